import type { Instrument } from "../../plan/model.ts";
import { isHolding } from "../draft/figures.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { after, leadOf, sentenceBefore } from "../draft/spots.ts";
import { isBase, ONE_CLASS } from "./quantities.ts";
import {
  type Context,
  instrumentAt,
  isAboutOtherMatters,
  type Part,
  partIn,
  SHARE_CAPITAL,
  THIS_PLAN,
} from "./scope.ts";

/** "…，占 [base] 的 [percent]" in prose. */
export interface Percentage {
  percent: Figure;
  of: "capital" | "plan" | "staff";
  /** The number just before, which is nearly always what the percentage describes. */
  amount?: Figure;
  /** The whole, where the same clause prints it. */
  base?: Figure;
  /** What the clause names before 占. */
  part?: Part;
  instrument?: Instrument;
  /** It may rest on the capital of another day, or on a sum that is not printed, so it can agree but not disagree. */
  isUndated: boolean;
  isOfOneClass: boolean;
}

const LIMIT = /[不未]得?(?:超过|超出|高于|低于|少于)|上限/;

function wholeNamed(words: string): Percentage["of"] | undefined {
  if (SHARE_CAPITAL.test(words) || ONE_CLASS.test(words)) return "capital";
  if (/(?:员工|职工)(?!持股)/.test(words))
    return /研发|激励(?!计划)|参[与加]|核心|技术|外籍/.test(words) ? undefined : "staff";
  return /授予|授出|总量|总数|份额|权益|计划/.test(words) && !/均价|收入|利润|薪酬|人数/.test(words)
    ? "plan"
    : undefined;
}

/** "250 万股（其中预留 50 万股），占…" is about the number before the brackets. */
function isAside(figure: Figure, pivotAt: number): boolean {
  const isClosed = figure.passage.text.slice(figure.end, pivotAt).includes("）");
  return isClosed && /（(?:其中|不?含|包[括含])[^（）]*$/.test(sentenceBefore(figure));
}

/** "…，合计占…" speaks of a sum that its clause does not print. */
function isOfUnprintedSum(percent: Figure, subject: string): boolean {
  const amounts =
    sentenceBefore(percent)
      .slice(0, -leadOf(percent).length)
      .match(/\d万?[股份]/g) ?? [];
  return (
    /[合共累总]计|总[量数]/.test(subject) &&
    !/\d万?[股份]/.test(subject) &&
    (amounts.length > 1 || /[与及和同]/.test(subject))
  );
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
  if (!of || LIMIT.test(words) || /分别|%/.test(words) || /^[以（]?[上下含]/.test(after(percent))) return undefined;
  if (/分别约?$/.test(lead.slice(0, pivot))) return undefined;
  const pivotAt = percent.passage.text.lastIndexOf("占", percent.start);
  const wholeAt = Math.max(pivotAt, percent.passage.text.lastIndexOf("%", percent.start));
  const sentenceAt = percent.start - sentenceBefore(percent).length;
  const fits = (figure: Figure): boolean =>
    of === "staff" ? figure.unit === "people" : isHolding(figure) && figure.value.gt(1);
  const base = earlier.findLast((figure) => figure.start > wholeAt && fits(figure));
  const amount = earlier.findLast(
    (figure) =>
      figure.start >= sentenceAt &&
      figure.start < pivotAt &&
      fits(figure) &&
      !isBase(figure) &&
      !isAside(figure, pivotAt) &&
      !/占/.test(leadOf(figure)),
  );
  // A table of key terms names the whole plan, or everyone in it, and gives the number on another row.
  const isKeyTerm = !amount && percent.passage.isRow && /(?:数量|人数)$/.test(lead.slice(0, pivot));
  const part = partIn(lead.slice(0, pivot)) ?? (isKeyTerm ? "whole" : undefined);
  if (!amount && !isKeyTerm && (!part || of === "staff")) return undefined;
  const isOfAnotherDay =
    isAboutOtherMatters(context, percent) &&
    !/草案/.test(words) &&
    !THIS_PLAN.test(sentenceBefore(percent)) &&
    !/加上本次/.test(sentenceBefore(percent));
  const isUndated =
    isOfUnprintedSum(percent, lead.slice(0, pivot)) ||
    (!base &&
      (isOfAnotherDay ||
        /(?:完成|实施|完毕)后，/.test(sentenceBefore(percent)) ||
        /[扣剔]除|当时|完成后/.test(words) ||
        (/回购/.test(sentenceBefore(percent)) && isAboutOtherMatters(context, percent))));
  return {
    percent,
    of,
    amount,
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
