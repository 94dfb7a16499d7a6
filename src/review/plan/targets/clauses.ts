import { Exact } from "../../../values/exact.ts";
import type { Spot } from "../../draft/model.ts";
import { wholeNumber } from "../../draft/numerals.ts";
import { textOf } from "../../draft/spots.ts";
import { type Fields, Sourced } from "../sourced.ts";
import { readAmount, sourced } from "./amounts.ts";
import { readBenchmarks } from "./benchmarks.ts";
import { baseIn, readMeasure, yearsIn } from "./measure.ts";
import { type Amount, type Condition, type Joiner, joined, type Measure, mapTests, testsOf, unsure } from "./model.ts";
import * as WORDS from "./words.ts";

/** What a cell's clauses may leave unsaid. */
export interface Surroundings {
  /** The cells that the words came from: more than one after a page break. */
  cells: [Spot, ...Spot[]];
  /** From the headings and the row's other cells. */
  measure: Measure;
  /** How a list is joined that does not say so itself. Undefined where that is in doubt. */
  joiner: Joiner | undefined;
}

interface Reading extends Surroundings {
  /** Of the clauses before, each once. */
  earlier: Measure[];
}

const STOPS = /^[，；。]+|[，；。]+$/g;
const OPENING = new RegExp(`^(?:(${WORDS.OR})|${WORDS.AND})，?`);
const CLOSING = new RegExp(`[，；。]*(?:(${WORDS.OR})|${WORDS.AND})$`);
/** From the loosest to the tightest. A conjunction stays with the clause that it opens. */
const SEPARATORS = [
  WORDS.ITEM_NUMBER.source,
  "[；。]",
  `，(?=${WORDS.OR}|${WORDS.AND})`,
  `(?=${WORDS.OR})`,
  `(?=${WORDS.AND})`,
  "[，、]",
].map((source) => new RegExp(source, "g"));
const LONGEST_CELL = 1200;
const MOST_TO_CHOOSE_FROM = 4;

function spotOf(words: string, { cells }: Surroundings): Spot {
  const cell = cells.find((one) => textOf(one).includes(words));
  const start = cell ? cell.start + textOf(cell).indexOf(words) : 0;
  return cell ? { ...cell, start, end: start + words.length } : { ...cells[0] };
}

function isWhole(clause: string): boolean {
  const words = clause.replace(WORDS.ASIDE, "").replace(STOPS, "");
  const predicates = [WORDS.COMPARES, WORDS.ABOVE_ZERO, WORDS.NOT_NEGATIVE, WORDS.GROWS, WORDS.SET_BY_OTHERS];
  const { scale, unit } = WORDS.ENDS_IN_AMOUNT.exec(words)?.groups ?? {};
  return predicates.some((predicate) => predicate.test(words)) || Boolean(scale || unit);
}

export function statesCondition(words: string): boolean {
  return isWhole(words) || (WORDS.AMOUNT.test(words) && !WORDS.YEAR_CELL.test(words));
}

/** Splits outside brackets, and only between whole clauses: 营业收入或净利润 is one subject. */
function split(words: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let from = 0;
  for (const { index, 0: mark } of words.matchAll(separator)) {
    const [head, tail] = [words.slice(from, index), words.slice(index + mark.length)];
    const isBracketed = head.split(/[[（]/).length > head.split(/[\]）]/).length;
    if (index === from && mark) from += mark.length;
    const isItem = isWhole(head) || (mark.replace(/[，、]/, "") && WORDS.MILESTONE.test(head.replace(STOPS, "")));
    if (isBracketed || !isItem || WORDS.CONTINUES_CLAUSE.test(tail.replace(OPENING, ""))) continue;
    pieces.push(head);
    from = index + mark.length;
  }
  return [...pieces, words.slice(from)].map((piece) => piece.replace(STOPS, "")).filter(Boolean);
}

/** Where one clause goes on to say what each level pays. */
function gradedTerms(words: string, at: Spot): { terms: Fields; unit?: string } | undefined {
  const amount = (printed: string | undefined): Amount | undefined =>
    printed ? (readAmount(printed, at) ?? unsure(at)) : undefined;
  const { target, trigger, start } = WORDS.SLIDES_IN_CLAUSE.exec(words)?.groups ?? {};
  if (target) {
    const [from, to, payout] = [trigger, target, start].map((one) => sourced(amount(one)));
    return { terms: { trigger: from, target: to, triggerPayout: payout }, unit: amount(target)?.unit };
  }
  if (!WORDS.ENDS_TIERS.test(words)) return undefined;
  const levels = [...`不低于${words}`.matchAll(WORDS.TIER_IN_CLAUSE)];
  const tiers = levels.map(([, least, payout]) => ({
    atLeast: sourced(amount(least)),
    payout: sourced(amount(payout)),
  }));
  return { terms: { tiers }, unit: amount(levels[0]?.[1])?.unit };
}

/** Says in figures what 扭亏为盈 and the like say in words. */
function inFigures(clause: string): string {
  return clause
    .replace(WORDS.GROWS, "增长率>0%")
    .replace(WORDS.ABOVE_ZERO, ">0")
    .replace(WORDS.NOT_NEGATIVE, "≥0")
    .replace(/(?<=\d%?)（[A-Z][mn\d]?）$/, "");
}

function measureOf(subject: string, reading: Reading, at: Spot): Measure {
  const earlierYears = reading.earlier.at(-1)?.years;
  const refersBack =
    earlierYears &&
    (WORDS.THOSE_YEARS.test(subject) || (WORDS.SUM_OF_GROWTH.test(subject) && !WORDS.YEARS.test(subject)));
  const stated = readMeasure(refersBack ? subject.replace(WORDS.THOSE_YEARS, "") : subject) ?? unsure(at);
  const read = refersBack ? { years: earlierYears, ...stated } : stated;
  const isEach = (read.years?.length ?? 0) > 1 && !read.total && WORDS.EACH_YEAR.test(subject);
  const own: Measure = isEach ? { ...read, total: "each" } : read;
  const [around, last] = [reading.measure, reading.earlier.at(-1)];
  if (last && !own.names && !own.growth) return { ...last, ...own };
  // In "两年累计营业收入不低于……或净利润不低于……" the second may be a sum too.
  if (last?.total && !own.total && !own.years) unsure(at);
  const isAnother = own.names && String(own.names) !== String(around.names);
  const inherited: Measure = isAnother ? { base: around.base, years: around.years, symbol: around.symbol } : around;
  return { ...inherited, ...(last && { names: last.names, base: last.base ?? inherited.base }), ...own };
}

function standardsOf(object: string, comparator: string, measure: Measure, at: Spot): Condition {
  const [comparison = "atLeast"] = WORDS.COMPARISONS.find(([, words]) => words.test(comparator)) ?? [];
  const amount = readAmount(object, at, measure.unit);
  if (amount) {
    // In "增长率不低于10%且不低于1000万元" the second threshold is of the amount itself.
    const isOfAmount = amount.unit !== "%" && (amount.unit !== "" || /[万亿]/.test(amount.written));
    return { measure: isOfAmount ? { ...measure, growth: undefined } : measure, at, threshold: { comparison, amount } };
  }
  if (comparison !== "atLeast") return unsure(at);
  const graded = gradedTerms(object, at);
  if (graded) return { measure: { ...measure, unit: graded.unit }, at, terms: graded.terms };
  const peers = readBenchmarks(object, at);
  if (peers)
    return joined(
      peers.joiner,
      peers.benchmarks.map((terms) => ({ measure, at, terms })),
    );
  const { years, name, share = "100" } = WORDS.EARLIER_RESULT.exec(object)?.groups ?? {};
  const isMean = WORDS.MEAN.test(name ?? "");
  const own = name?.replace(WORDS.MEAN, "").replace(/的$/, "");
  const isSameName = (!own || own === measure.names?.join()) && isMean === yearsIn(years ?? "").length > 1;
  if (!years || measure.growth || measure.total || !isSameName) return unsure(at);
  const change = readAmount(`${Exact.of(share).minus(100)}%`, at) ?? unsure(at);
  const growth = change.value.isZero() ? "of-loss" : "simple";
  return { measure: { ...measure, growth, base: baseIn(years) }, at, threshold: { comparison, amount: change } };
}

/** What 该指标 or 上述两项指标 stands for. */
function aforesaid(subject: string, { earlier }: Reading, at: Spot): Measure[] | undefined {
  const said = WORDS.AFORESAID.exec(subject);
  if (!said) return undefined;
  const { count, each, items } = said.groups ?? {};
  if (items) return (items.match(/[①-⑨]/g) ?? []).map((item) => earlier["①②③④⑤⑥⑦⑧⑨".indexOf(item)] ?? unsure(at));
  const isOne = /^[该此]/.test(subject) || (earlier.length === 1 && !each);
  const wanted = isOne ? 1 : count === "三" ? 3 : 2;
  const isSure = isOne || count ? earlier.length >= wanted : earlier.length === wanted;
  return isSure ? earlier.slice(-wanted) : unsure(at);
}

function readClause(clause: string, reading: Reading): Condition {
  const at = spotOf(clause, reading);
  const words = inFigures(clause.replace(WORDS.ASIDE, ""));
  const met = { met: new Sourced(true, at) };
  const milestone = !isWhole(words) && WORDS.MILESTONE.exec(words)?.[1];
  if (milestone) return { measure: { names: [milestone] }, at, terms: met };
  const setByOthers = WORDS.SET_BY_OTHERS.exec(words);
  const verb = setByOthers ?? WORDS.COMPARES.exec(words);
  const implied = verb ? undefined : (WORDS.ENDS_IN_AMOUNT.exec(words) ?? unsure(at));
  const subject = words.slice(0, (verb ?? implied)?.index);
  // With no subject, the words themselves say what is to be met.
  if (setByOthers && !readMeasure(subject)?.names && reading.earlier.length > 0)
    return { measure: { names: [setByOthers[0]] }, at, terms: met };
  const object = implied?.groups?.amount ?? words.slice(subject.length + (verb?.[0].length ?? 0));
  if (reading.earlier.length > 0 && WORDS.TRIGGER_COLUMN.test(subject)) unsure(at);
  const measures = aforesaid(subject, reading, at) ?? [measureOf(subject, reading, at)];
  const conditionOn = (measure: Measure): Condition => {
    const standards = setByOthers ? { measure, at, terms: met } : standardsOf(object, verb?.[0] ?? "", measure, at);
    if (WORDS.GROWTH.test(subject) && !testsOf(standards)[0]?.measure.growth) unsure(at);
    const forName = (name: string): Condition =>
      mapTests(standards, (test) => ({ ...test, measure: { ...test.measure, names: [name] } }));
    return joined(measure.namesJoiner ?? "all", (measure.names ?? unsure(at)).map(forName));
  };
  const [own, another] = measures;
  if (own && !another && JSON.stringify(own) !== JSON.stringify(reading.earlier.at(-1))) reading.earlier.push(own);
  return joined("all", measures.map(conditionOn));
}

function conjunctionsOf(pieces: readonly string[]): Set<Joiner> {
  const found = pieces.flatMap((piece) => [OPENING.exec(piece), CLOSING.exec(piece)]);
  return new Set(found.flatMap((match) => (match ? [match[1] ? "any" : "all"] : [])));
}

function choices<T>(items: readonly T[], count: number): T[][] {
  if (count === 0) return [[]];
  return items.flatMap((item, index) => choices(items.slice(index + 1), count - 1).map((rest) => [item, ...rest]));
}

/** Any two of three is any of the three pairs. */
function someOf(parts: readonly Condition[], count: number, at: Spot): Condition {
  if (count > parts.length || parts.length > MOST_TO_CHOOSE_FROM) unsure(at);
  return joined(
    "any",
    choices(parts, count).map((chosen) => joined("all", chosen)),
  );
}

function readList(words: string, reading: Reading, announced?: Joiner): Condition {
  const at = spotOf(words, reading);
  const [preamble] = WORDS.PREAMBLE.exec(words) ?? [];
  if (preamble) {
    const { base = reading.measure.base } = readMeasure(preamble) ?? unsure(at);
    return readList(words.slice(preamble.length), { ...reading, measure: { ...reading.measure, base } }, announced);
  }
  const [first = "", further, another] = words.split(WORDS.AND_A_LIST);
  if (
    further &&
    !another &&
    isWhole(first) &&
    !WORDS.LEAD_IN.test(first) &&
    !/或/.test(first.split(WORDS.COMPARES)[1] ?? "")
  )
    return joined("all", [readList(first, reading), readList(further, reading)]);
  const weight = /（权重([\d.]+%)）$/.exec(words);
  const lead = WORDS.LEAD_IN.exec(words)?.[0] ?? "";
  const closing = WORDS.CLOSING_WORDS.exec(words)?.[0] ?? "";
  const isOwnClosing =
    closing && !(closing.startsWith("（") && WORDS.ENDS_IN_BENCHMARK.test(words.slice(0, -closing.length)));
  const listed = words.slice(lead.length, isOwnClosing ? -closing.length : undefined).replace(STOPS, "");
  const inner = lead ? listed.replace(/^\[(.*)\](?:（权重[\d.]+%）)?$/, "$1") : listed;
  const around = lead + (isOwnClosing ? closing : "");
  const joiner = WORDS.joinerIn(around) ?? announced;
  const needed = WORDS.SOME_OF.exec(around)?.[1];
  if (!WORDS.joinerIn(around) && isOwnClosing && !needed) unsure(at);
  const pieces = SEPARATORS.map((separator) => split(inner, separator)).find(({ length }) => length > 1);
  if (!pieces) {
    const clause = readClause(split(inner, SEPARATORS[0] as RegExp)[0] ?? "", reading);
    return { ...clause, weight: weight?.[1] ? readAmount(weight[1], at) : undefined };
  }
  const [said, contrary] = conjunctionsOf(pieces);
  if (contrary) unsure(at);
  const parts = pieces.map((piece) => readList(piece.replace(OPENING, "").replace(CLOSING, ""), reading));
  if (needed) return said ? unsure(at) : someOf(parts, wholeNumber(needed), at);
  const list = joined(said ?? joiner ?? reading.joiner ?? unsure(at), parts);
  return lead && inner.length < words.length - lead.length && weight?.[1] && words.includes("]（权重")
    ? { ...list, weight: readAmount(weight[1], at) }
    : list;
}

/** The condition that a cell states. Every word of it must be understood. */
export function readCondition(words: string, surroundings: Surroundings): Condition {
  if (words.length > LONGEST_CELL) unsure(surroundings.cells[0]);
  return readList(words.replace(WORDS.INDIVIDUAL_ITEM, "").replace(WORDS.RESTATEMENT, ""), {
    ...surroundings,
    earlier: [],
  });
}
