import { Exact } from "../../../values/exact.ts";
import type { Passage, Spot } from "../../draft/model.ts";
import { firstMatch, matchesIn, textOf } from "../../draft/spots.ts";
import { type Fields, Sourced, type Tree } from "../sourced.ts";
import { sourced } from "./amounts.ts";
import { type Condition, isTest, type Test, unsure } from "./model.ts";
import * as WORDS from "./words.ts";

/** Metrics by name, in the order in which they were met. */
export type Metrics = Map<string, { key: string; fields: Fields }>;

export interface Assessment {
  year: number;
  /** Its notes define the terms. */
  section: readonly Passage[];
  metrics: Metrics;
  /** The tests of the table's first row. */
  firstRow: readonly Test[];
  /** Where 累计增长率 had no formula, by whether it was taken for a sum of rates. */
  guessed: Map<boolean, Spot>;
}

function unitOf({ threshold, measure }: Test): string | undefined {
  return threshold?.amount.unit ?? measure.unit;
}

/** The sentence under the table that defines a metric. One that defines several goes with the first. */
function noteOn(name: string, { section, metrics }: Assessment): Sourced | undefined {
  const sentences = matchesIn(
    section.filter(({ isRow }) => !isRow),
    WORDS.SENTENCE_OF_A_NOTE,
  );
  const at = sentences.find((one) => WORDS.DEFINES_A_METRIC.test(textOf(one).split(name).slice(1).join(name)));
  const words = at && `${textOf(at).replace(WORDS.OPENS_A_NOTE, "")}。`;
  const isTaken = [...metrics.values()].some(
    ({ fields }) => fields.note instanceof Sourced && fields.note.value === words,
  );
  return at && words && !isTaken ? new Sourced(words, at) : undefined;
}

function metricKey(test: Test, assessment: Assessment): string {
  const { metrics } = assessment;
  const { measure, at, threshold } = test;
  const [name = unsure(at)] = measure.names ?? [];
  const unit = unitOf(test);
  // A percentage of an amount is some growth or share whose words were missed, and growth is always a percentage.
  const isRate = Boolean(measure.growth) || WORDS.RATIO_NAME.test(name);
  if (unit === "%" ? !isRate : measure.growth && threshold && !threshold.amount.value.isZero()) unsure(at);
  const metric = metrics.get(name) ?? {
    key: `metric${metrics.size + 1}`,
    fields: { name: new Sourced(name, at), note: noteOn(name, assessment) },
  };
  if (unit && !measure.growth) metric.fields.unit ??= new Sourced(unit, at);
  metrics.set(name, metric);
  return metric.key;
}

/**
 * 累计增长率 is either the growth of a sum or the sum of the yearly rates. Where the draft has no formula, it is
 * the first, unless that would let the years' mean fall below the first year's target.
 */
function sumsGrowth(test: Test, { section, firstRow, guessed }: Assessment): boolean {
  const { measure, at, threshold } = test;
  const { total, years = [] } = measure;
  if (total === "sum-of-growth" || firstMatch(section, WORDS.GROWTHS_ADDED)) return true;
  if (firstMatch(section, WORDS.SUM_OVER_BASE)) return false;
  // Under the literal reading, a lower threshold would be met by a business that shrinks.
  if (total === "sum") return !threshold || threshold.amount.value.gte(years.length - 1) ? false : unsure(at);
  const first = firstRow.find((one) => one.measure.growth && String(one.measure.names) === String(measure.names));
  if (!threshold || !first?.threshold) return unsure(at);
  const meanIfLiteral = threshold.amount.value.plus(1).over(years.length);
  const isOfRates = meanIfLiteral.lt(first.threshold.amount.value.plus(1));
  guessed.set(isOfRates, at);
  return guessed.size > 1 ? unsure(at) : isOfRates;
}

function periodOf(test: Test, assessment: Assessment): Fields {
  const { year } = assessment;
  const {
    measure: { total, growth, base, years = [year] },
    at,
  } = test;
  const [first = year, last = year] = [years[0], years.at(-1)];
  if (!total && years.length === 1 && first <= year) return first < year ? { year: new Sourced(first, at) } : {};
  const isRunUpToYear = test.measure.years && last === year && years.length === last - first + 1;
  // A compound rate may name the years that it runs over.
  if (!total && isRunUpToYear && growth === "compound" && String(base) === String(first - 1)) return {};
  if (!total || !isRunUpToYear || growth === "compound") return unsure(at);
  if (first === year) return {};
  const from = new Sourced(first, at);
  if (total === "mean") return { averageFrom: from };
  return { sumFrom: from, sumOf: growth && sumsGrowth(test, assessment) ? new Sourced("growth", at) : undefined };
}

function growthOf({ measure: { growth, base, names = [] }, at, terms }: Test, { year, section }: Assessment): Fields {
  if (!growth) return {};
  const years = base === "previous" ? [year - 1] : (base ?? unsure(at));
  if (years.some((one) => one >= year) || (growth === "compound" && years.length > 1)) unsure(at);
  const [only, ...more] = years.map((one) => new Sourced(one, at));
  const over: Tree = more.length > 0 ? [only, ...more] : only;
  if (growth === "compound") return { cagrOver: over };
  const definition = matchesIn(section, WORDS.GROWTH_OVER_LOSS).find((note) => textOf(note).includes(names.join()));
  const overLoss = growth === "of-loss" ? at : !terms?.ratioOf && definition;
  return { growthOver: over, negativeBase: overLoss ? new Sourced("absolute", overLoss) : undefined };
}

/** A condition as a plan file holds it. */
export function fieldsOf(condition: Condition, assessment: Assessment, isWeighted = false): Fields {
  const weight = isWeighted ? sourced(condition.weight) : undefined;
  if (!isTest(condition)) {
    const { joiner, parts, terms } = condition;
    const weights = parts.map((part) => part.weight?.value ?? Exact.ZERO);
    const first = (one: Condition): Test => (isTest(one) ? one : first(one.parts[0] as Condition));
    if (joiner === "weighted" && !Exact.sum(weights).eq(1)) unsure(first(condition).at);
    return { [joiner]: parts.map((part) => fieldsOf(part, assessment, joiner === "weighted")), ...terms, weight };
  }
  const { threshold, terms, measure } = condition;
  if (measure.total === "each") {
    const inYear = (year: number): Test => ({ ...condition, measure: { ...measure, total: undefined, years: [year] } });
    return { all: (measure.years ?? []).map((year) => fieldsOf(inYear(year), assessment)), weight };
  }
  return {
    metric: metricKey(condition, assessment),
    ...periodOf(condition, assessment),
    ...growthOf(condition, assessment),
    ...(threshold && { [threshold.comparison]: sourced(threshold.amount) }),
    ...terms,
    weight,
  };
}
