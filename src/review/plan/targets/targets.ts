import { type Text, text } from "../../../messages/text.ts";
import type { Passage, Spot } from "../../draft/model.ts";
import { firstMatch, textOf } from "../../draft/spots.ts";
import type { Analysis } from "../../statements/analysis.ts";
import type { TargetRow, TargetTable } from "../../statements/targets.ts";
import { type Doubt, type Fields, spelling } from "../sourced.ts";
import { fieldsOf, type Metrics } from "./fields.ts";
import { conditionOf } from "./grading.ts";
import { type Entry, readEntries } from "./grid.ts";
import { canPayInFull, furtherConditionsIn, partialPayoutIn, unusedShareIn } from "./left-over.ts";
import { lettered, oneForEachMetric } from "./letters.ts";
import { attempt, mapTests, type Test, testsOf, Unsure, unsure } from "./model.ts";
import { readBands } from "./payout-table.ts";
import {
  definesCompletion,
  isOfOtherLevel,
  listJoinerIn,
  measureAround,
  offersNoChoice,
  payoutRulesIn,
  sectionOf,
} from "./section.ts";
import * as WORDS from "./words.ts";

export interface Targets {
  metrics?: Fields;
  targets?: Fields;
  /** By the year in a tranche's row, where its target is not the one that `targets` has for that year. */
  own: Map<Spot, Fields>;
  doubts: Doubt[];
}

type Reading = { table: TargetTable; conditions: Fields[] | Unsure };

/** In passages: further than two tables of one chapter stand. */
const FAR_APART = 60;
const NEXT_TO = 12;
const PATH = ["performance", "targets"];
const NOT_UNDERSTOOD = text("未能确定含义，各年目标均未导入", "not understood, so no year's target was imported");
const RESERVE_NOT_UNDERSTOOD = text(
  "预留部分的目标未能确定含义，未导入",
  "the reserve's targets were not understood, and were left out",
);
const TWO_TABLES = text(
  "同一年度有不同的目标，未能确定各自适用于谁，均未导入",
  "one year has two targets, and whom each is for is unclear, so none was imported",
);
const OF_OTHER_LEVEL = text(
  "子公司、业务单元或个人的目标未导入，请确认公司目标是否也适用于这些人员",
  "the targets of a subsidiary, unit or person were left out: confirm that the company's also apply to those people",
);
const FURTHER_CONDITION = text(
  "表外另有条件，未导入：请核对，并用 all 加到各年目标中",
  "a condition that stands outside the table was left out: check it, and add it to each year's target under all",
);
const COMPLETION_UNDEFINED = text(
  "草案未定义增长率目标的完成率。已按“实际增长率÷目标增长率”导入；如按金额计算，请加 ratioOf: amount",
  "the draft does not define completion of a growth target. It was imported as growth ÷ target growth; if it is by amounts, add ratioOf: amount",
);

function cumulativeGrowthTaken(isOfRates: boolean): Text {
  const [ofRates, ofSum] = [
    text("各年增长率之和（sumOf: growth）", "the sum of the yearly rates (sumOf: growth)"),
    text("累计值相对基数的增长率（不填 sumOf）", "the growth of the sum over the base (no sumOf)"),
  ];
  const [taken, other] = isOfRates ? [ofRates, ofSum] : [ofSum, ofRates];
  return text(
    `草案未定义“累计增长率”。已依各年目标的走势按${taken.zh}导入，也可能指${other.zh}，请确认`,
    `the draft does not define 累计增长率. By the trend of the targets it was imported as ${taken.en}; confirm that it is not ${other.en}`,
  );
}

function yearOf({ year }: TargetRow): number {
  return Number(year.printed.slice(0, 4));
}

/** A sum in a heading names no years. It runs from the first that the plan assesses. */
function withSummedYears(entry: Entry, firstYear: number, year: number): Entry {
  const years = Array.from({ length: year - firstYear + 1 }, (_, index) => firstYear + index);
  const condition = mapTests(entry.condition, (test) => {
    const { measure, at } = test;
    const isUndated = measure.total === "sum" && (measure.years?.length ?? 1) === 1 && !WORDS.YEARS.test(textOf(at));
    return isUndated ? { ...test, measure: { ...measure, years } } : test;
  });
  return { ...entry, condition };
}

function isWholeClause({ at, payout }: Entry): boolean {
  return !payout && !WORDS.AMOUNT.test(textOf(at));
}

function saysWhatItPays({ payout, condition }: Entry): boolean {
  return Boolean(payout) || testsOf(condition).some(({ terms }) => terms?.tiers || terms?.trigger);
}

function readTable(
  analysis: Analysis,
  table: TargetTable,
  section: readonly Passage[],
  metrics: Metrics,
  doubts: Doubt[],
): Fields[] {
  const score = firstMatch(analysis.draft.body, WORDS.SCORES_COMPLETION);
  const firstYear = Math.min(...analysis.targets.flatMap(({ rows }) => rows.map(yearOf)));
  const entriesOf = (row: TargetRow): Entry[] =>
    readEntries(analysis.draft, row, measureAround(section, row.year.passage, firstYear), listJoinerIn(section));
  const neighbours = analysis.targets.filter(
    (other) => isSameGrant(table, other) && Math.abs(distance(table, other)) <= NEXT_TO,
  );
  for (const at of furtherConditionsIn(section)) doubts.push({ path: PATH, says: FURTHER_CONDITION, at });
  const guessed = new Map<boolean, Spot>();
  let firstRow: Test[] | undefined;
  const conditions = table.rows.map((row, index) => {
    const year = yearOf(row);
    const tables = neighbours.map(({ rows }) => attempt(() => entriesOf(rows[index] as TargetRow)));
    const { entries, letters } = lettered(oneForEachMetric(tables) ?? entriesOf(row));
    const stated = payoutRulesIn(section, { year, letters });
    const mustAllHold = stated.bands.length === 0 && offersNoChoice(section) && entries.every(isWholeClause);
    const rules = { ...stated, joiner: stated.joiner ?? (mustAllHold ? "all" : undefined), score };
    const vagueBand = definesCompletion(section)
      ? undefined
      : rules.bands.find(({ bounds }) => bounds.flat().some(({ isBare }) => isBare));
    // Where a partial payout is set apart from the table, a row alone would read as all or nothing.
    const partial = rules.bands.length === 0 && !score && !entries.some(saysWhatItPays) && partialPayoutIn(section);
    if (partial) unsure(partial);
    const condition = conditionOf(
      entries.map((entry) => withSummedYears(entry, firstYear, year)),
      rules,
    );
    const isOfGrowth = testsOf(condition).some(({ measure }) => measure.growth);
    if (vagueBand && isOfGrowth && !doubts.some(({ says }) => says === COMPLETION_UNDEFINED))
      doubts.push({ path: PATH, says: COMPLETION_UNDEFINED, at: vagueBand.at });
    firstRow ??= testsOf(condition);
    const fields = fieldsOf(condition, { year, section, metrics, firstRow, guessed });
    return canPayInFull(fields) ? fields : unsure(row.year);
  });
  for (const [isOfRates, at] of guessed) doubts.push({ path: PATH, says: cumulativeGrowthTaken(isOfRates), at });
  const below = section.filter(({ index }) => index > (table.rows[0]?.year.passage.index ?? 0));
  const unused = table.part !== "reserve" && unusedShareIn(below, conditions);
  return unused ? unsure(unused) : conditions;
}

function isSameGrant(one: TargetTable, other: TargetTable): boolean {
  const years = ({ rows }: TargetTable): string => rows.map(yearOf).join();
  const isReserve = ({ part }: TargetTable): boolean => part === "reserve";
  return (
    (one.instrument ?? other.instrument) === other.instrument &&
    isReserve(one) === isReserve(other) &&
    years(one) === years(other)
  );
}

function distance(one: TargetTable, other: TargetTable): number {
  const [from = 0, to = 0] = [one, other].map(({ rows }) => rows[0]?.year.passage.index);
  return to - from;
}

function readAll(analysis: Analysis, metrics: Metrics, doubts: Doubt[]): Reading[] {
  const { draft, targets: tables } = analysis;
  const sections = new Map(tables.map((table) => [table, sectionOf(draft, table, tables)]));
  const saysHowItPays = (section: readonly Passage[]): boolean => {
    const bands = attempt(() => readBands(section));
    return bands instanceof Unsure || bands.length > 0;
  };
  const withPayouts = [...sections.values()].findLast(saysHowItPays);
  const readings = tables.map((table) => {
    // The key points repeat a table without all that its chapter says around it.
    const inChapter = tables.find((other) => isSameGrant(table, other) && distance(table, other) > FAR_APART) ?? table;
    const own = sections.get(inChapter) ?? [];
    // A reserve's table, or a second instrument's, relies on the payout table and the notes of the first.
    const first = table.part === "reserve" && tables.findLast(({ part }) => part !== "reserve");
    const shared = saysHowItPays(own) ? [] : (withPayouts ?? (first ? sections.get(first) : []) ?? []);
    return {
      table,
      conditions: attempt(() => readTable(analysis, table, [...new Set([...own, ...shared])], metrics, doubts)),
    };
  });
  // A page break may have cut one printing of a table and spared the other.
  return readings.map(({ table, conditions }) => {
    const reprint = readings.find(
      (other) =>
        !(other.conditions instanceof Unsure) &&
        isSameGrant(table, other.table) &&
        Math.abs(distance(table, other.table)) > FAR_APART,
    );
    return { table, conditions: conditions instanceof Unsure ? (reprint?.conditions ?? conditions) : conditions };
  });
}

/** All of the first grant's years or none, since a plan with some targets would look complete. */
export function targetsOf(given: Analysis): Targets {
  const ofOthers = given.targets.filter((table, index) => index > 0 && isOfOtherLevel(given.draft, table));
  const analysis = { ...given, targets: given.targets.filter((table) => !ofOthers.includes(table)) };
  const metrics: Metrics = new Map();
  const doubts: Doubt[] = [];
  const readings = readAll(analysis, metrics, doubts).sort(
    (a, b) => Number(a.table.part === "reserve") - Number(b.table.part === "reserve"),
  );
  const [byYear, own] = [new Map<number, Fields>(), new Map<Spot, Fields>()];
  const byOwner = new Map<string, string>();
  const none = (says: Doubt["says"], at: Spot): Targets => ({ own: new Map(), doubts: [{ path: PATH, says, at }] });
  for (const { table, conditions } of readings) {
    const isReserve = table.part === "reserve";
    if (conditions instanceof Unsure) {
      if (!isReserve) return none(NOT_UNDERSTOOD, conditions.at);
      doubts.push({ path: PATH, says: RESERVE_NOT_UNDERSTOOD, at: conditions.at });
      continue;
    }
    for (const [index, row] of table.rows.entries()) {
      const [year, condition = {}] = [yearOf(row), conditions[index]];
      const owner = [table.instrument, isReserve && table.rows[0]?.year.printed.slice(0, 4), year].join();
      if ((byOwner.get(owner) ?? spelling(condition)) !== spelling(condition)) return none(TWO_TABLES, row.year);
      byOwner.set(owner, spelling(condition));
      if (!byYear.has(year)) byYear.set(year, condition);
      else if (spelling(byYear.get(year)) !== spelling(condition)) own.set(row.year, condition);
    }
  }
  for (const { rows } of ofOthers) doubts.push({ path: PATH, says: OF_OTHER_LEVEL, at: rows[0]?.year });
  const used = spelling([...byYear.values(), ...own.values()]);
  return {
    metrics: Object.fromEntries(
      [...metrics.values()].filter(({ key }) => used.includes(`"${key}"`)).map(({ key, fields }) => [key, fields]),
    ),
    targets: Object.fromEntries(byYear),
    own,
    doubts,
  };
}
