// Terms that are noticed but not imported. Without a note, the plan file would look complete.

import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import type { Draft } from "../draft/model.ts";
import { firstMatch } from "../draft/spots.ts";
import { UNIT_NAME } from "../statements/levels.ts";
import { VEST } from "../statements/payouts.ts";
import { type Doubt, type Fields, subtree } from "./sourced.ts";

interface Term {
  path: Path;
  sign: RegExp;
  says: Text;
  /** The plan file then holds the term after all. */
  unless?: Path;
}

const UNIT = `(?:${UNIT_NAME}|子公司)`;

const TERMS: Term[] = [
  {
    path: ["performance", "unitRatings"],
    unless: ["performance", "unitRatings"],
    sign: new RegExp(`^.{0,12}${UNIT}[^，。]{0,4}层面[^，。]{0,8}考核|×[^×，。]{0,8}${UNIT}[^×，。]{0,8}(?:比例|系数)`),
    says: text(
      "另有业务单元层面的考核，其等级未导入：请补填，或在每次考核的 unitPayouts 中给出比例",
      "business units are appraised too, and no scale was imported: add one, or give unitPayouts in each assessment",
    ),
  },
  {
    path: ["plan", "averages"],
    unless: ["plan", "averages"],
    sign: /交易(?:均价|总量）)[^。；]{0,30}的\d\d%/,
    says: text(
      "草案只给出了打折后的价格，不能当作交易均价填入；请从行情取得均价",
      "the draft prints only discounted prices, which must not be typed as averages: take those from the daily prices",
    ),
  },
  {
    path: ["performance", "grantTarget"],
    sign: /(?<![前后内]|首次|预留|部分)授予[时的]{0,2}(?:业绩|考核)+(?:条件|目标)(?:[为：]|如下|$)|授予前一个?(?:会计|财务)年度/,
    says: text("授予的业绩条件未导入", "the target for the grant itself was left out"),
  },
  {
    path: ["performance", "targets"],
    sign: new RegExp(`公司层面可?${VEST}比例[^。]{0,40}(?:四舍五入|取整(?!数股)|保留[^，。]{0,6}位)`),
    says: text(
      "草案对公司层面比例作了取整，equiplan 按未取整的比例计算",
      "the draft rounds the company's payout, and equiplan calculates with the exact one",
    ),
  },
  {
    path: ["performance", "targets"],
    sign: /预留[^。]{0,80}(?:累计|合计)[^。]{0,16}(?:不低于|达到)/,
    says: text(
      "预留部分的目标写在正文中，未导入：请核对，与首次授予不同的，填入各期的 target",
      "the reserve's targets stand in a sentence and were left out: where they differ, give each tranche its own target",
    ),
  },
  {
    path: ["performance", "ratings"],
    sign: new RegExp(
      `连续[两二三23][个次]?(?:考核)?年?度?[^。]{0,12}(?:考核|绩效|为)[^。]{0,30}(?:注销|不得${VEST}|处理|取消)|(?:处分|廉洁)[^。]{0,40}(?:不得${VEST}|系数为0|方可)`,
    ),
    says: text(
      "个人考核另有条件，未导入：请写入 wording.extraConditions",
      "a further condition on each person was left out: put it in wording.extraConditions",
    ),
  },
  {
    path: ["performance", "ratings"],
    sign: new RegExp(
      `(?:销售|营销|经理层|领导班子)(?:岗位|人员|序列|成员|类)[^。]{0,80}(?:可${VEST}|比例|系数)[^。]{0,12}\\d|价值观[^。]{0,20}不得${VEST}`,
    ),
    says: text(
      "部分人员另有考核标准，未导入：请为其单列一次授予，并填写 ratings",
      "some people have a scale of their own, which was left out: give them a grant with its own ratings",
    ),
  },
  {
    path: ["awards"],
    sign: /预留[^。；]{0,40}报告?披露日?（含[^）]{0,4}）之?前授/,
    says: text(
      "草案把报告披露当日算作较早授予，而 lateTranches.after 自披露日起适用；披露日确定后请改填该日期",
      "the draft counts the day of the report as early, but lateTranches.after applies from that day: once it is known, give the date instead",
    ),
  },
  {
    path: ["awards"],
    sign: /额外(?:限售|锁定)期|自愿[^。]{0,30}(?:锁定|不转让|不减持)|解除限售后不得自行出售/,
    says: text("额外的锁定安排未导入：请填写 extraLock", "an extra lock-up was left out: add extraLock"),
  },
  {
    path: ["awards"],
    sign: /授予日[^。]{0,20}为基准，最终确定(?:行权|授予)价格/,
    says: text(
      "导入的价格只是下限，最终价格在授予时确定",
      "the imported price is only the lowest: the final one is set at the grant",
    ),
  },
];

export function unimportedIn({ body }: Draft, plan: Fields): Doubt[] {
  const prose = body.filter(({ isRow }) => !isRow);
  return TERMS.flatMap(({ path, sign, says, unless }) => {
    const at = !(unless && subtree(plan, unless)) && firstMatch(prose, sign);
    return at ? [{ path, says, at }] : [];
  });
}
