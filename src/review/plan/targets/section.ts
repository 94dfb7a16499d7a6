import { Exact } from "../../../values/exact.ts";
import { statedRatio } from "../../../values/format.ts";
import { theOnly } from "../../../values/group.ts";
import type { Draft, Figure, Passage } from "../../draft/model.ts";
import { above, cellsOf, figuresWithin, firstMatch, type Match, matchesIn, textOf } from "../../draft/spots.ts";
import { headingOver } from "../../draft/tables.ts";
import type { TargetTable } from "../../statements/targets.ts";
import { readAmount } from "./amounts.ts";
import { linesOf } from "./cells.ts";
import { readMeasure, stated } from "./measure.ts";
import type { Amount, Joiner, Measure } from "./model.ts";
import { readBands, type Tranche } from "./payout-table.ts";
import type { PayoutRules } from "./rungs.ts";
import * as WORDS from "./words.ts";

const MOST_ABOVE = 8;
const MOST_BELOW = 45;
const LONGEST_TITLE = 30;
const SECTION_TITLE = /^[^“”]{0,30}(?:考核|业绩)[^“”]*$/;
const NOTE_STYLES: ReadonlySet<string> = new Set(["1、", "（1）", "1）", "①"]);
/** "未满足任一目标" may mean any one or every one, so it decides nothing. */
const ABOUT_OTHER_THINGS =
  /未(?:满足|达[到成])[^，]{0,6}任[意何]?一|下列情形|任一情形|任何一[名方]|市[场价]|回购价格|授予价格/;
const ABOUT_TARGETS = /目标|条件[一1]|指标|考核|比例|系数|达标|两[项个者]|[A-Z][mn\d]/;
const WEIGHTED_SUM = /权重|[=\t][^。\t]*[×*][^。\t]*\+[^。\t]*[×*]/;

function opensSection({ marker, isRow, text }: Passage): boolean {
  return Boolean(marker) && !isRow && SECTION_TITLE.test(text);
}

/** Notes are numbered too, so only a heading of the outer kinds, or one about another level of appraisal, ends it. */
function endsSection({ isRow, text, marker }: Passage, { headings }: Passage): boolean {
  if (isRow) return false;
  const isOuter =
    marker && !NOTE_STYLES.has(marker.style) && headings.some((open) => open.marker?.style === marker.style);
  return (
    isOuter ||
    ((marker !== undefined || text.length < LONGEST_TITLE) && WORDS.OTHER_LEVEL.test(text.split(/[，。]/)[0] ?? ""))
  );
}

/** What stands around a table of targets under the same heading, without the tranches' own rows. */
export function sectionOf(draft: Draft, table: TargetTable, tables: readonly TargetTable[]): Passage[] {
  const first = table.rows[0]?.year.passage as Passage;
  const rows = new Set(tables.flatMap((one) => one.rows.flatMap((row) => linesOf(draft, row))));
  const upward = above(draft, first, MOST_ABOVE);
  const below = draft.passages.slice(first.index, first.index + MOST_BELOW);
  const [opening, end] = [upward.findIndex(opensSection), below.findIndex((passage) => endsSection(passage, first))];
  const section = [
    ...upward.slice(0, opening < 0 ? undefined : opening + 1).reverse(),
    ...below.slice(0, end < 0 ? undefined : end),
  ];
  return section.filter((passage) => !rows.has(passage));
}

/** Whether a table stands under the heading of a subsidiary's, a unit's or a person's appraisal. */
export function isOfOtherLevel(draft: Draft, { rows }: TargetTable): boolean {
  const heading = above(draft, rows[0]?.year.passage as Passage, MOST_ABOVE).find(opensSection)?.text ?? "";
  return heading.length < LONGEST_TITLE && WORDS.OTHER_LEVEL.test(heading) && !/(?<!子)公司|激励对象/.test(heading);
}

/** By a phrase that is understood, or else the one earlier year that is named nearby, where a base is spoken of. */
function baseAround(prose: readonly Passage[], nearby: readonly Passage[], firstYear: number): Measure["base"] {
  const phrases = matchesIn(prose, new RegExp(WORDS.AS_BASE, "g"));
  const read = phrases.map((at) => readMeasure(textOf(at))?.base);
  if (read.some(Boolean)) return theOnly(read);
  const words = nearby.map(({ text }) => text).join();
  const year = theOnly((words.match(/20\d\d/g) ?? []).map(Number).filter((one) => one < firstYear));
  return year && WORDS.SPEAKS_OF_A_BASE.test(words) && !WORDS.MEAN.test(words) && !/[上前]一?年/.test(words)
    ? [year]
    : undefined;
}

/** For a table that names no metric: the one beside the bands of its payout table, or else the one that the introduction names. */
function metricAround(rows: readonly Passage[], introduction: readonly Passage[]): Measure {
  const beside = rows
    .flatMap(cellsOf)
    .map(textOf)
    .filter((words) => WORDS.NAMES_A_METRIC.test(words));
  const lettered = beside.length === 1 ? readMeasure(beside[0] ?? "") : undefined;
  if (lettered?.symbol && lettered.names?.length === 1) return lettered;
  const isOne = theOnly(matchesIn(introduction, new RegExp(WORDS.NAMES_A_METRIC, "g")).map(textOf));
  const name = isOne && theOnly(matchesIn(introduction, WORDS.GROWTH_OF_A_METRIC).map(({ groups }) => groups[0]));
  return name ? { names: [name], growth: "simple" } : {};
}

/** What is said once for the whole table: its metric, its base year, and the unit of its bare figures. */
export function measureAround(section: readonly Passage[], { index, table }: Passage, firstYear: number): Measure {
  const prose = section.filter(({ isRow }) => !isRow);
  const introduction = prose.filter((passage) => passage.index < index);
  const rowsBelow = section.filter((passage) => passage.isRow && passage.index > index);
  const namesOwn = table?.rows.some((row) => row.index <= index && WORDS.NAMES_A_METRIC.test(row.text)) ?? true;
  return {
    ...stated({
      base: baseAround(prose, [...introduction, ...rowsBelow], firstYear),
      unit: WORDS.UNIT.exec(`（${table?.unitLine?.text.replace(/[（）]/g, "")}）`)?.groups?.unit,
    }),
    ...(!namesOwn && metricAround(rowsBelow, introduction)),
  };
}

function asWeight(figure: Figure): Amount | [] {
  return readAmount(statedRatio(figure.value), figure) ?? [];
}

function weightsIn(section: readonly Passage[]): Amount[] {
  const lists = section
    .filter(({ text }) => WEIGHTED_SUM.test(text) && !/[A-Z]n/.test(text))
    .map((passage) =>
      figuresWithin({ passage, start: 0, end: passage.text.length })
        .filter(({ unit, value }) => (unit === "ratio" || unit === "none") && value.gt(0) && value.lt(1))
        .flatMap(asWeight),
    );
  const mean = firstMatch(section, WORDS.MEAN_OF_TWO);
  const half = mean && readAmount("50%", mean);
  if (half) return [half, half];
  const inColumn = section
    .flatMap(({ figures }) => figures)
    .filter((figure) => figure.unit === "ratio" && WORDS.WEIGHT_COLUMN.test(headingOver(figure)));
  return (
    [...lists, inColumn.flatMap(asWeight)].find(
      (list) => list.length > 1 && Exact.sum(list.map(({ value }) => value)).eq(1),
    ) ?? []
  );
}

/** The sentences that say how several metrics count together. */
function joiningWords(section: readonly Passage[]): string {
  return section
    .flatMap(({ text }) => text.split("。"))
    .filter((sentence) => ABOUT_TARGETS.test(sentence) && !ABOUT_OTHER_THINGS.test(sentence))
    .join("。");
}

/** Conditions that are merely listed must all hold, unless something nearby speaks of another way. */
export function listJoinerIn(section: readonly Passage[]): Joiner | undefined {
  const words = joiningWords(section);
  const [first, second] = WORDS.joinersIn(words);
  if (first) return second ? undefined : first;
  return WORDS.NOT_ALL_NEEDED.test(words) ? undefined : "all";
}

/** Whether nothing around the table offers a choice among its targets. */
export function offersNoChoice(section: readonly Passage[]): boolean {
  const words = joiningWords(section).replace(WORDS.ONE_OF_THE_CONDITIONS, "");
  return !WORDS.MAY_OFFER_CHOICE.test(words) && !WORDS.NOT_ALL_NEEDED.test(words);
}

export function definesCompletion(section: readonly Passage[]): boolean {
  return section.some(({ text }) => WORDS.DEFINES_COMPLETION.test(text) || WORDS.OVER_TARGET.test(text));
}

function shareIn(at: Match | undefined): Amount | undefined {
  return at && readAmount(at.groups[0] ?? "", at);
}

export function payoutRulesIn(section: readonly Passage[], tranche: Tranche): PayoutRules {
  const definition = firstMatch(section, WORDS.DEFINES_COMPLETION);
  const formula = definition?.groups[0] ?? "";
  const [actual = ""] = formula.split(/[/÷]/);
  const isByAmount = /1\+|按目标增长率计算/.test(formula) || (/收入|利润/.test(actual) && !WORDS.GROWTH.test(actual));
  return {
    bands: readBands(section, tranche),
    joiner: WORDS.joinerIn(joiningWords(section)),
    weights: weightsIn(section),
    byAmount: isByAmount ? definition : undefined,
    triggerShare: shareIn(firstMatch(section, WORDS.TRIGGER_AS_SHARE)),
    gate: firstMatch(section, WORDS.GATE),
    cap: firstMatch(section, WORDS.CAPS_COMPLETION),
  };
}
