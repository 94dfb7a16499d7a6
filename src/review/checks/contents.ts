import { ESOP_CONTENTS, onBoard } from "../../law/esop.ts";
import { PLAN_CONTENTS } from "../../law/measures.ts";
import { type Text, text } from "../../messages/text.ts";
import { firstMatch, whole } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

/** Each pattern must be found somewhere in the text. */
type Item = [name: Text, ...signs: RegExp[]];

const INCENTIVE_ITEMS: Item[] = [
  [text("股权激励的目的", "the purpose"), /目的|宗旨|为了?进一步[^。]{0,200}制[定订]本/],
  [
    text("激励对象的确定依据和范围", "how grantees are chosen, and their scope"),
    /确定的?(?:法律|职务)?依据|确定原则|激励对象的?范围/,
  ],
  [
    text("权益数量、股票来源及占股本的比例", "the quantity, source of shares and share of capital"),
    /来源/,
    /股本总额|总股本/,
  ],
  [
    text("激励对象的获授数量及比例", "the allocation among grantees"),
    /分配(?:情况|如下)|获授的?[^，。]{0,12}数量[^。]{0,30}(?:\t|比例)|(?:姓名|职务)\t/,
  ],
  [text("有效期和各期安排", "the term and the timetable"), /有效期/, /(?:限售|解锁|行权|归属)(?:安排|期)/],
  [
    text("价格及其确定方法", "the price and how it is set"),
    /(?:授予|行权)价格/,
    /确定(?:方法|方式|依据|原则)|定价|[较孰]高者/,
  ],
  [
    text("获授和行使权益的条件", "the conditions of grant and of exercise"),
    /(?:授予|获授)[^，。]{0,8}条件/,
    /业绩考核|业绩条件|考核(?:目标|要求)/,
  ],
  [text("授出和行使权益的程序", "the procedure for grant and exercise"), /(?:授予|授出|实施)[^。]{0,16}程序/],
  [text("数量和价格的调整方法和程序", "how quantity and price are adjusted"), /调整(?:的)?(?:方法|方式)|[PQ]=/],
  [text("会计处理和对业绩的影响", "the accounting and its effect on results"), /会计处理|会计准则/, /公允价值|摊销/],
  [
    text("计划的变更和终止", "amendment and termination"),
    /变更[^。]{0,12}(?:程序|终止)|(?:计划|方案)的?(?:变更|修[订改])|变更本/,
    /终止/,
  ],
  [text("控制权变更、合并、分立时的处理", "what happens on a change of control, merger or division"), /控制权/, /分立/],
  [text("激励对象离职时的处理", "what happens when a grantee leaves"), /离职|辞职/],
  [text("激励对象死亡时的处理", "what happens when a grantee dies"), /死亡|身故|去世/],
  [text("争议解决机制", "dispute resolution"), /争议|纠纷/],
  [text("公司与激励对象的其他权利义务", "the other rights and duties of both sides"), /权利[与和及、]?义务/],
];

const ESOP_ITEMS: Item[] = [
  [text("参加对象及确定标准", "the participants and how they are chosen"), /确定(?:的)?(?:依据|标准)|参[加与]对象/],
  [text("资金和股票来源", "the sources of money and shares"), /资金来源/, /股票来源|股份来源/],
  [
    text("锁定期、存续期和管理模式", "the lock-up, duration and management"),
    /锁定期/,
    /存续期/,
    /管理(?:模式|机构|方式)|自行管理/,
  ],
  [
    text("持有人会议的召集和表决", "how holders' meetings are called and vote"),
    /持有人会议[^。]{0,40}召集|召集[^。]{0,20}持有人会议/,
    /表决/,
  ],
  [text("持有人代表或机构的选任", "the choice of the holders' representative"), /选举|选任/],
  [text("公司融资时的参与方式", "taking part in the company's financings"), /配股[^。]{0,30}融资|融资时/],
  [text("变更和终止", "amendment and termination"), /变更/, /终止/],
  [
    text("持有人离职、退休或死亡时权益的处置", "what happens on departure, retirement or death"),
    /离职|辞职|劳动(?:合同|关系)/,
    /退休/,
    /死亡|身故/,
  ],
  [text("期满后股份的处置", "the shares at expiry"), /(?:期满|届满)[^。]{0,60}(?:处置|清算)/],
];

const HOLDERS_SHARES: Item = [
  text("董事、高级管理人员和其他员工的份额及比例", "the units of directors, officers and other staff"),
  /高级管理人员|高管/,
  /份额[^。]{0,40}比例|比例[^。]{0,40}份额/,
];
const HOLDERS_RIGHTS: Item = [
  text("持有人对股份权益的占有、使用、收益和处分安排", "the holders' rights to use and dispose of their interest"),
  /收益|分红/,
  /处分|转让/,
];

/** What an exchange adds to the guidance. An item that applies only if there is such a thing, as a manager's fee does, is left out. */
const ESOP_BOARD_ITEMS: Partial<Record<string, Item[]>> = {
  "sse-main": [HOLDERS_SHARES, HOLDERS_RIGHTS],
  chinext: [
    [text("实施目的", "the purpose"), /目的|宗旨|旨在/],
    [text("规模及占股本总额的比例", "the size and share of capital"), /股本总额|总股本/],
    HOLDERS_SHARES,
    [text("是否提供财务资助或担保", "whether the company lends or guarantees"), /财务资助|垫资|借贷/],
    [text("定价依据和会计处理", "the basis of the price and the accounting"), /定价|价格/, /会计处理|会计准则/],
    [text("展期的程序", "how the term is extended"), /展期|延长/],
    [text("所持股份对应的股东权利", "the shareholder rights of the plan's shares"), /股东权利|表决权/],
    [text("不得买卖股票的期间", "when the plan may not deal"), /不得买卖|敏感期/],
    [text("关联关系和一致行动关系", "related and concert parties"), /关联关系/, /一致行动/],
    [
      text("第三方是否提供奖励、资助、补贴或兜底", "whether a third party rewards, funds or underwrites"),
      /第三方|兜底/,
    ],
    HOLDERS_RIGHTS,
  ],
};

export function checkContents({ draft: { body }, identity, instruments }: Analysis): Verdict[] {
  const [opening] = body;
  if (!opening) return [];
  const isEsop = instruments[0] === "esop";
  const guideline = onBoard(ESOP_CONTENTS, identity.board?.value ?? "").history.at(-1)?.citation;
  const citation = isEsop ? guideline : PLAN_CONTENTS.history[0].citation;
  const items = isEsop ? [...ESOP_ITEMS, ...(ESOP_BOARD_ITEMS[identity.board?.value ?? ""] ?? [])] : INCENTIVE_ITEMS;
  return items.map(([name, ...signs]) => {
    if (signs.every((sign) => firstMatch(body, sign))) return verdict("draft-contents", []);
    const objection = warning(
      `未找到应当载明的事项：${name.zh}。`,
      `A required item was not found: ${name.en}.`,
      citation,
    );
    return verdict("draft-contents", [identity.title?.at ?? whole(opening)], objection);
  });
}
