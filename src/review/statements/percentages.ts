import type { Instrument } from "../../plan/model.ts";
import { isHolding, sumOf } from "../draft/figures.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { after, leadOf, sentenceBefore } from "../draft/spots.ts";
import { isAboutOtherMatters, THIS_PLAN } from "./other-matters.ts";
import { isBase, SUBSET } from "./quantities.ts";
import { type Context, instrumentAt, type Part, partIn } from "./scope.ts";
import { ONE_CLASS, SHARE_CAPITAL } from "./words.ts";

/** "…，占 [base] 的 [percent]" in prose. */
export interface Percentage {
  percent: Figure;
  of: "capital" | "plan" | "staff";
  /** The number just before, which is nearly always what the percentage describes. */
  amount?: Figure;
  /** What else it may describe: an earlier number of the same list, or the list's sum. */
  alternatives: Figure[];
  /** The whole, where the same clause prints it. */
  base?: Figure;
  /** What the clause names before 占. */
  part?: Part;
  instrument?: Instrument;
  /** It may rest on the capital of another day, or on a sum that is not printed, so it can agree but not disagree. */
  isUndated: boolean;
  isOfOneClass: boolean;
}

const IN_PARALLEL = /分别约?$/;
const KEY_TERM = /(?:数量|人数)$/;
const WITH_THIS_PLAN = /加上本次/;
const LIMIT = /[不未]得?(?:超过|超出|高于|低于|少于)|上限/;
const IS_BOUND = /^[以（]?[上下含]/;
const STAFF = /(?:员工|职工)(?!持股)/;
const SOME_STAFF = /研发|激励(?!计划)|参[与加]|核心|技术|外籍/;
const PLAN_SIZE = /授予|授出|总量|总数|份额|权益|计划/;
const OTHER_WHOLE = /均价|收入|利润|薪酬|人数/;
const IN_ASIDE = /（(?:其中|首次|不?含|包[括含])[^（）]*$/;
const SUMS = /[合共累总]计|总[量数]/;
const JOINS = /[与及和同]/;
const HOLDING = /\d万?[股份]/;
const AFTERWARDS = /(?:完成|实施|完毕)后，/;
const OTHER_CAPITAL = /[扣剔]除|当时|完成后/;

function wholeNamed(words: string): Percentage["of"] | undefined {
  if (SHARE_CAPITAL.test(words) || ONE_CLASS.test(words)) return "capital";
  if (STAFF.test(words)) return SOME_STAFF.test(words) ? undefined : "staff";
  return PLAN_SIZE.test(words) && !OTHER_WHOLE.test(words) ? "plan" : undefined;
}

/** "250 万股（其中预留 50 万股），占…" is about the number before the brackets. */
function isAside(figure: Figure, pivotAt: number): boolean {
  const isClosed = figure.passage.text.slice(figure.end, pivotAt).includes("）");
  return isClosed && IN_ASIDE.test(sentenceBefore(figure));
}

/** "…，与前期计划合计占…" speaks of a sum whose terms its clause does not list. */
function isOfUnprintedSum(subject: string, amounts: readonly Figure[], alternatives: readonly Figure[]): boolean {
  const hasUnlistedTerms = JOINS.test(subject) || (amounts.length > 1 && alternatives.length === 0);
  return SUMS.test(subject) && !HOLDING.test(subject) && hasUnlistedTerms;
}

/** The numbers since the last percentage, each alone and all from each one on together. */
function alternativesTo(amounts: readonly Figure[]): Figure[] {
  const last = amounts.at(-1);
  const listed = amounts.filter(({ passage, end }) => !passage.text.slice(end, last?.start).includes("%"));
  const others = listed.slice(0, -1);
  return [...others, ...others.map((first, index) => sumOf(first, listed.slice(index + 1)))];
}

function percentageAt(context: Context, percent: Figure, earlier: readonly Figure[]): Percentage | undefined {
  const lead = leadOf(percent);
  const pivot = lead.lastIndexOf("占");
  // In "占股本总额的 1% 和 A 股股本的 2%", one 占 serves two wholes.
  const words =
    lead
      .slice(pivot)
      .split(/%[和及、]/)
      .at(-1) ?? "";
  const of = pivot < 0 ? undefined : wholeNamed(words);
  if (!of || LIMIT.test(words) || /分别|%/.test(words) || IS_BOUND.test(after(percent))) return undefined;
  if (IN_PARALLEL.test(lead.slice(0, pivot))) return undefined;
  const pivotAt = percent.passage.text.lastIndexOf("占", percent.start);
  const wholeAt = Math.max(pivotAt, percent.passage.text.lastIndexOf("%", percent.start));
  const sentenceAt = percent.start - sentenceBefore(percent).length;
  const fits = (figure: Figure): boolean =>
    of === "staff" ? figure.unit === "people" : isHolding(figure) && figure.value.gt(1);
  const base = earlier.findLast((figure) => figure.start > wholeAt && fits(figure));
  const amounts = earlier.filter(
    (figure) =>
      figure.start >= sentenceAt &&
      figure.start < pivotAt &&
      fits(figure) &&
      !isBase(figure) &&
      !isAside(figure, pivotAt) &&
      !/占/.test(leadOf(figure)),
  );
  const [amount, alternatives] = [amounts.at(-1), alternativesTo(amounts)];
  // A table of key terms names the whole plan, or everyone in it, and gives the number on another row.
  const isKeyTerm = !amount && percent.passage.isRow && KEY_TERM.test(lead.slice(0, pivot));
  const part = partIn(lead.slice(0, pivot)) ?? (isKeyTerm ? "whole" : undefined);
  if (!amount && !isKeyTerm && (!part || of === "staff")) return undefined;
  const isOfAnotherDay =
    isAboutOtherMatters(context, percent) &&
    !/草案/.test(words) &&
    !THIS_PLAN.test(sentenceBefore(percent)) &&
    !WITH_THIS_PLAN.test(sentenceBefore(percent));
  const isUndated =
    isOfUnprintedSum(lead.slice(0, pivot), amounts, alternatives) ||
    (!part && SUBSET.test(lead.slice(0, pivot)) && (amount?.end ?? 0) < percent.start - lead.length) ||
    (!base &&
      (isOfAnotherDay ||
        AFTERWARDS.test(sentenceBefore(percent)) ||
        OTHER_CAPITAL.test(words) ||
        (/回购/.test(sentenceBefore(percent)) && isAboutOtherMatters(context, percent))));
  return {
    percent,
    of,
    amount,
    alternatives,
    base,
    part,
    instrument: instrumentAt(context, amount ?? percent),
    isUndated,
    isOfOneClass: ONE_CLASS.test(words),
  };
}

export function findPercentages(context: Context, prose: readonly Passage[]): Percentage[] {
  return prose.flatMap(({ figures }) =>
    figures.flatMap((figure, index) => {
      const earlier = figures.slice(Math.max(0, index - 12), index);
      return (figure.unit === "ratio" && percentageAt(context, figure, earlier)) || [];
    }),
  );
}
