import { text } from "../../../messages/text.ts";
import type { Passage, Spot } from "../../draft/model.ts";
import { firstMatch, textOf } from "../../draft/spots.ts";
import type { Analysis } from "../../statements/analysis.ts";
import type { TargetRow, TargetTable } from "../../statements/targets.ts";
import { type Doubt, type Fields, spelling } from "../sourced.ts";
import { fieldsOf, type Metrics } from "./fields.ts";
import { conditionOf } from "./grading.ts";
import { type Entry, readEntries } from "./grid.ts";
import { attempt, mapTests, testsOf, Unsure, unsure } from "./model.ts";
import { readBands } from "./payout-table.ts";
import { definesCompletion, listJoinerIn, measureAround, payoutRulesIn, sectionOf } from "./section.ts";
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
const COMPLETION_UNDEFINED = text(
  "草案未定义增长率目标的完成率。已按“实际增长率÷目标增长率”导入；如按金额计算，请加 ratioOf: amount",
  "the draft does not define completion of a growth target. It was imported as growth ÷ target growth; if it is by amounts, add ratioOf: amount",
);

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
  const rules = payoutRulesIn(section);
  const firstYear = Math.min(...analysis.targets.flatMap(({ rows }) => rows.map(yearOf)));
  const vagueBand = definesCompletion(section)
    ? undefined
    : rules.bands.find(({ bounds }) => bounds.flat().some(({ isBare }) => isBare));
  return table.rows.map((row) => {
    const year = yearOf(row);
    const entries = readEntries(analysis.draft, row, measureAround(section), listJoinerIn(section));
    // Where a partial payout is set apart from the table, a row alone would read as all or nothing.
    const partial =
      rules.bands.length === 0 && !entries.some(saysWhatItPays) && firstMatch(section, WORDS.PAYS_IN_PART);
    if (partial) unsure(partial);
    const condition = conditionOf(
      entries.map((entry) => withSummedYears(entry, firstYear, year)),
      rules,
    );
    const isOfGrowth = testsOf(condition).some(({ measure }) => measure.growth);
    if (vagueBand && isOfGrowth && doubts.length === 0)
      doubts.push({ path: PATH, says: COMPLETION_UNDEFINED, at: vagueBand.at });
    return fieldsOf(condition, { year, section, metrics });
  });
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
export function targetsOf(analysis: Analysis): Targets {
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
