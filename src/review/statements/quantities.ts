import { isHolding } from "../draft/figures.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { after, leadOf, sentenceBefore } from "../draft/spots.ts";
import { ALL_PLANS, isAboutOtherMatters } from "./other-matters.ts";
import { type Context, classIn, instrumentAt, instrumentsIn, type Part, partIn } from "./scope.ts";
import type { Statement } from "./statement.ts";
import { ONE_CLASS, SHARE_CAPITAL } from "./words.ts";

const AS_A_WHOLE = /^）?(?:的|比例)/;
const AS_A_BASE = /^为基数/;
const CAPITAL = new RegExp(`(?:${SHARE_CAPITAL.source})(?:总[数额]|约?为|即|的|[：\t（]|共计?|数量?)*$`);
const PLAN_SIZE = /假设$|授予|授出|预留|涉及|持有|受让|规模|认购|份[额数]|过户|数量|总[量数计]/;
const ADDED_TO_OTHERS =
  /^(?:加上|连同|因)本(?:次?(?:激励)?计划|次)(?:拟(?:向激励对象)?授[予出])?的?(?:权益|股票期权|限制性股票)?(?:数量)?为?$/;
const SOME_GRANTEES =
  /董事(?!会)|监事|高级管理|高管|其他(?:员工|参|激励|人员|持有)|核心|骨干|控制人|关联|外籍|研发|向其(?!他)|[A-D]类|先生|女士|单[个一]|任[何一]|每[一名人个期]|人均/;
const SOME_SHARES =
  /第[一二三][批次]|以(?:回购股份|定向发行)[^，]{0,4}授予|[个次期批](?:解|行权|归属)|已(?:授予|行权|解除|归属)|作废|注销|剩余|余额|来[源自]于|[（，]其中.*(?:回购|发行)/;
const MINIMUM = /整数倍|起点|最低|不低于|不少于/;
export const SUBSET = new RegExp([SOME_GRANTEES, SOME_SHARES, MINIMUM].map(({ source }) => source).join("|"));
/** A clause of these words alone has the subject of the clause before. */
const NO_SUBJECT = /^(?:约?为|即|[共合总]计?|数量为|每[股份]|不超过|约|人民币)*$/;
const CONVERTS = /^(?:对应|涉及|折合)/;
const CONTINUES = /^(?:对应|认购|合计|拟认购)/;
const BARE_GRANT = /^(?:[合共]计)?拟?(?:授予|获授)(?:的?(?:股票期权|限制性股票))?(?:数量)?(?:[合共]计)?为?$/;
const ENDS_IN_PEOPLE = /(?:\d[人名]|先生|女士)$/;
const ASSUMES = /假设|假定/;
const RESERVE_ASIDE = /^（不?(?:含|包[含括])预留/;
const OF_THIS_DRAFT = /本次?(?:激励|员工持股)?计划|草案/;
const SUMS = /[合累共总]计|总数|之和/;
const WITH_THIS_PLAN = /加上|连同|[与及和]本/;
const CHANGES = /(?<!前)后|变[更为]|增[加至]/;
const AFTERWARDS = /(?:完成|实施|转增)后，[^，]*$/;
const WORKFORCE = /占|截[至止]|公司|全体|在册/;
const PART_OF_WORKFORCE = /参[与加]|核心|其他|外籍|骨干|籍员工/;
const SOME_PEOPLE =
  /其中(?!.{0,6}(?:期权|限制性股票)的?激励对象)|除.{2,12}外|同时获授|外籍|其他|其余|[A-D一二三]类(?:激励对象|持有人)|董事(?!会)|高级管理/;
const GRANTS_TO = /(?:授予|计划)[^，]{0,4}$|向$/;
const SHARE_OF_PLAN = /^，约?占[^，。；股]{0,14}(?:总份额|授予总[量数额]|权益总[量数额])的(?:比例为)?\d{1,2}[.%]/;
const HEAD_COUNT =
  /(?:激励对象|参[与加]对象|持有人|参[与加].{0,16}(?:员工|人员|人)|总人数)(?:总?人数|总数|数量|的|[共合总]计|共|[约拟]|预计|为|不超过|上限|最多|[：\t])*$/;
const STAFF = /(?:员工|职工)(?:的?总?人?数|总量)?(?:约?为|共计?|的|[：\t（])*$/;
/** Smaller numbers of shares are examples in a formula. */
const SMALLEST_HOLDING = 11;

function isCapital(figure: Figure): boolean {
  return figure.unit === "shares" && CAPITAL.test(leadOf(figure));
}

/** "占授予总量 300 万股的 5%" names a whole, of which something else is the part. */
export function isBase(figure: Figure): boolean {
  return isCapital(figure) || (/占/.test(leadOf(figure)) && AS_A_WHOLE.test(after(figure)));
}

/** "，共 570 万股" and "，即 100 万股" take their subject from the clause before. */
export function subjectOf(figure: Figure): string {
  const lead = leadOf(figure);
  if (!NO_SUBJECT.test(lead)) return lead;
  const sentence = sentenceBefore(figure);
  return leadOf({ ...figure, start: figure.start - (sentence.length - sentence.search(/[，；][^，；]*$|$/)) }) + lead;
}

/** Undefined where the words name no part, and so speak of the whole or of whichever part the reader knows. */
function partOf(figure: Figure, lead: string): Part | undefined {
  const named = partIn(lead + (RESERVE_ASIDE.exec(after(figure))?.[0] ?? ""));
  const inherits = CONVERTS.test(lead) || ASSUMES.test(sentenceBefore(figure));
  return named ?? (inherits ? partIn(sentenceBefore(figure)) : undefined);
}

/** "其他激励对象 132 人，授予 166 万股", or "外籍员工甲先生，拟获授 6 万股". */
function isOfSomePeople(figure: Figure): boolean {
  const clause =
    sentenceBefore(figure)
      .split(/[，；]/)
      .at(-2) ?? "";
  return (
    (ENDS_IN_PEOPLE.test(clause) && SUBSET.test(clause)) || (/\d[人名]$/.test(clause) && classIn(clause) !== undefined)
  );
}

function holdingStatement(context: Context, figure: Figure): Statement | undefined {
  const lead = subjectOf(figure);
  if (isCapital(figure) && ONE_CLASS.test(lead.slice(-16))) return undefined;
  if (isAboutOtherMatters(context, figure) && !ADDED_TO_OTHERS.test(lead)) {
    if (isCapital(figure) && OF_THIS_DRAFT.test(lead)) return { topic: "capital", figure };
    const sentence = sentenceBefore(figure);
    const isSum = SUMS.test(lead) && (WITH_THIS_PLAN.test(sentence) || ALL_PLANS.test(sentence));
    return isSum && !SOME_GRANTEES.test(sentence) ? { topic: "allPlans", figure } : undefined;
  }
  if (isCapital(figure)) {
    const isOfAnotherDay =
      AS_A_BASE.test(after(figure)) || CHANGES.test(lead) || AFTERWARDS.test(sentenceBefore(figure));
    return isOfAnotherDay ? undefined : { topic: "capital", figure };
  }
  const words = isBase(figure) ? lead.slice(lead.lastIndexOf("占")) : lead;
  const ofSubset =
    SUBSET.test(words) ||
    classIn(
      sentenceBefore(figure)
        .split(/[，；]/)
        .at(-1),
    ) ||
    (BARE_GRANT.test(lead) && isOfSomePeople(figure)) ||
    (CONTINUES.test(lead) && SUBSET.test(sentenceBefore(figure)));
  if (ofSubset || !(PLAN_SIZE.test(words) || ADDED_TO_OTHERS.test(words))) return undefined;
  const topic = figure.unit === "units" && context.instruments[0] === "esop" ? "units" : "quantity";
  // Whatever is a share of the plan, and is not its first grant or reserve, is not the plan.
  const isShare = context.instruments.length === 1 && !isBase(figure) && SHARE_OF_PLAN.test(after(figure));
  if (isShare && (partOf(figure, words) ?? "whole") === "whole") return undefined;
  const instrument =
    ADDED_TO_OTHERS.test(words) && context.instruments.length > 1
      ? instrumentsIn(words + after(figure).split(/[，。；、]/, 1), context.instruments)[0]
      : instrumentAt(context, figure);
  return { topic, instrument, part: partOf(figure, words), figure };
}

function peopleStatement(context: Context, figure: Figure): Statement | undefined {
  const lead = subjectOf(figure);
  if (isAboutOtherMatters(context, figure)) return undefined;
  if (STAFF.test(lead) && !PART_OF_WORKFORCE.test(lead) && WORKFORCE.test(lead)) {
    return { topic: "staff", figure };
  }
  const isSubset = SOME_PEOPLE.test(lead) || partIn(lead) === "reserve";
  const precedesGrantees = GRANTS_TO.test(lead) && /^激励对象/.test(after(figure));
  if (isSubset || !(HEAD_COUNT.test(lead) || precedesGrantees)) return undefined;
  return { topic: "people", instrument: instrumentAt(context, figure), figure };
}

/** Shares, units and people, as prose and tables of key terms give them. */
export function findQuantities(context: Context, prose: readonly Passage[]): Statement[] {
  return prose
    .flatMap(({ figures }) => figures)
    .flatMap((figure) => {
      if (figure.unit === "people") return (figure.value.gt(1) && peopleStatement(context, figure)) || [];
      return (isHolding(figure) && figure.value.gte(SMALLEST_HOLDING) && holdingStatement(context, figure)) || [];
    });
}
