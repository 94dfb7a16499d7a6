import type { Passage, Spot } from "../draft/model.ts";
import { above, before, sentenceBefore, sentenceOf } from "../draft/spots.ts";
import type { Context } from "./scope.ts";

export const THIS_PLAN = /本[次期]?(?:股权|限制性股票|股票期权)?(?:激励|员工持股|持股)?计划|本次授予/;
export const PLAN_NAME =
  /(?:20\d\d年度?|第[一二三四五六七八九十]{1,3}期|首期)(?:A股|第[一二三四五六七八九十]{1,3}期|股票期权|限制性股票|股权|员工持股|[与和及]){0,6}(?:激励)?(?<!年|年度)计划/g;
const ORDINAL = /第.{1,3}期|首期/;
const ANY_PLAN = /(?:激励|持股)计划/;
const EARLIER_PLAN = /前[一次期]+(?:股权)?(?:激励|持股)?计划/;
const PLAN_JUST_NAMED = /^(?:该|上述)[次期]?(?:激励|员工持股|持股)?计划/;
const DATED_ACT = /于(20\d\d)年|(20\d\d)年[^，。]{0,10}股东大?会/;
const ACCOUNTING_STANDARD = /会计准则|财政部/;
export const ALL_PLANS = /(?:全部|所有)(?:在|处于|尚在)?有效|有效期内的?(?:全部|所有|股权激励计划)/;
const LIVE_PLANS = /尚在|仍在|尚处于|正在实施|其他(?:股权)?激励计划|增值权|修订前/;
const BUYBACK =
  /[累已实际计]{1,4}回购|完成(?:股份)?回购|回购(?:了|公司股份[\d数]|股份的?(?:数量|方案|期限|总))|账户中?(?:[现共已]{1,2}持?|持)有|集中竞价|成交/;
const OWN_SHARES = /(?:控股股东|控制人|先生|女士)(?:合计)?持[有股]|[直间]接持有/;
const OTHER_MATTERS = [ALL_PLANS, LIVE_PLANS, BUYBACK, OWN_SHARES];
const LIST_ITEM = /^（?1|①/;
const INTRODUCTION = 12;
const LONGEST_INTRODUCTION = 300;
const LONGEST_HEADING = 40;

export function namesThisPlan({ identity: { title, dated }, instruments }: Context, name: string): boolean {
  const own = title?.value ?? "";
  const year = /20\d\d/.exec(own)?.[0] ?? dated?.value.from.slice(0, 4);
  const ordinal = ORDINAL.exec(name)?.[0];
  const isSameKind =
    /持股/.test(name) === (instruments[0] === "esop") && (!/期权/.test(name) || instruments.includes("option"));
  const isSameStock = !/限制性/.test(name) || instruments.some((instrument) => instrument.startsWith("restricted"));
  return (
    isSameKind && isSameStock && (!/^20/.test(name) || name.slice(0, 4) === year) && (!ordinal || own.includes(ordinal))
  );
}

function namesAnotherPlan(context: Context, words: string): boolean {
  const year = context.identity.dated?.value.from.slice(0, 4) ?? "";
  const act = ACCOUNTING_STANDARD.test(words) ? undefined : DATED_ACT.exec(words);
  const past = act?.slice(1).find(Boolean) ?? year;
  return (
    past < year ||
    EARLIER_PLAN.test(words) ||
    (words.match(PLAN_NAME) ?? []).some((name) => !namesThisPlan(context, name))
  );
}

/** Whether the words speak of an earlier plan, of all plans together, of a buy-back or of someone's own shares. */
export function isAboutOtherMatters(context: Context, spot: Spot): boolean {
  const sentence = sentenceBefore(spot);
  if (OTHER_MATTERS.some((words) => words.test(sentence)) || namesAnotherPlan(context, sentenceOf(spot))) return true;
  // A paragraph that has turned to another plan stays with it until it names this one.
  const turn = before(spot)
    .split("。")
    .findLast((earlier) => THIS_PLAN.test(earlier) || namesAnotherPlan(context, earlier));
  return turn === undefined ? isUnderAnotherPlan(context, spot) : namesAnotherPlan(context, turn);
}

/** What stands under a heading about another plan, or follows "前期激励计划的情况如下：" up to the next heading or mention of this plan. */
function isUnderAnotherPlan(context: Context, spot: Spot): boolean {
  const { passage } = spot;
  if (THIS_PLAN.test(passage.text)) return false;
  const isAboutAnother = ({ text }: Passage): boolean =>
    text.length <= LONGEST_HEADING &&
    !THIS_PLAN.test(text) &&
    (namesAnotherPlan(context, text) || LIVE_PLANS.test(text));
  if (passage.headings.some(isAboutAnother)) return true;
  const upward = above(context.draft, passage, INTRODUCTION);
  const turn = upward.findIndex(({ text }) => THIS_PLAN.test(text) || /：$/.test(text) || ANY_PLAN.test(text));
  const opening = upward[turn];
  if (
    !opening ||
    opening.text.length > LONGEST_INTRODUCTION ||
    !namesAnotherPlan(context, opening.text.split("。").findLast(Boolean) ?? "")
  )
    return false;
  if (PLAN_JUST_NAMED.test(passage.text)) return turn === 0;
  const isListed = [passage, ...upward.slice(0, turn)].every(
    ({ marker, isRow }) =>
      isRow || (marker ? LIST_ITEM.test(marker.style) && marker.style !== opening.marker?.style : turn === 0),
  );
  return isListed && /：$/.test(opening.text) && !THIS_PLAN.test(opening.text);
}
