import { TRANCHE_LABEL } from "../../draft/markers.ts";
import type { Draft, Spot } from "../../draft/model.ts";
import { before, keyOf, textOf, whole } from "../../draft/spots.ts";
import { labelsIn } from "../../statements/schedules.ts";
import type { TargetRow } from "../../statements/targets.ts";
import { readAmount, shareOf } from "./amounts.ts";
import { byLevel, type Cell, cellOf, cellsDown, cellsIn, headingsOf, linesOf, mended } from "./cells.ts";
import { readCondition, statesCondition } from "./clauses.ts";
import { readMeasure } from "./measure.ts";
import {
  type Amount,
  attempt,
  type Condition,
  type Joiner,
  type Measure,
  mapTests,
  subjectOf,
  type Test,
  testsOf,
  Unsure,
  unsure,
} from "./model.ts";
import { lowerBoundIn } from "./payout-table.ts";
import { numberOf } from "./wording.ts";
import * as WORDS from "./words.ts";

/** One cell's condition, with what its row and column say of it. */
export interface Entry {
  condition: Condition;
  /** The small letter of its column's symbol: `m` for Am. */
  level: string;
  /** Where the heading or the row says what meeting it pays. */
  payout?: Amount;
  /** Where a cell of its row is only "或" or "且". */
  joiner?: Joiner;
  at: Spot;
}

const LABEL_BEFORE_WORDS = new RegExp(
  `^(?:.{0,20}?${TRANCHE_LABEL.source}(?:（[^）]*）)?[：，]?)(?:[及和与/、]预留.{0,12}?${TRANCHE_LABEL.source})?`,
);

/** Each tier has a row of its own, and all share the cells that say what is measured. */
function withWholeSubjects(line: readonly Cell[], whole: readonly Cell[]): Cell[] {
  return line.map((cell) => {
    const shared = whole.find(({ headings }) => headings === cell.headings);
    return shared && !statesCondition(cell.words) && !statesCondition(shared.words) ? shared : cell;
  });
}

function isRatioUnder(heading: RegExp, { words, headings }: Cell): boolean {
  const over = headings.join("");
  return heading.test(over) && !WORDS.PAYOUT_IN_HEADING.test(over) && /^(?:[A-Z]=)?[\d./]+%?$/.test(words);
}

function levelOf(headings: readonly string[]): string {
  const [over, last = ""] = [headings.join("\t"), headings.at(-1)];
  const rank = WORDS.RANK.exec(last)?.[0];
  return (
    WORDS.LEVEL_SYMBOL.exec(over)?.[2] ??
    (rank && String(numberOf(rank))) ??
    (WORDS.TRIGGER_COLUMN.test(last) ? "n" : WORDS.STRETCH_COLUMN.test(last) ? "1" : "m")
  );
}

function ratioIn(cell: Cell | undefined): Amount | undefined {
  return cell && readAmount(cell.words.replace(/^[A-Z]=/, ""), cell.spots[0]);
}

/** A bare figure means only what its heading says, so then the heading must be understood. */
function headingMeasure(heading: string, { words, spots }: Cell): Measure {
  if (WORDS.PAYOUT_IN_HEADING.test(heading)) return {};
  const { years, ...measure } =
    readMeasure(heading.replace(WORDS.WEIGHT, "")) ?? (WORDS.AMOUNT.test(words) ? unsure(spots[0]) : {});
  // A heading may name all of the table's years.
  return years && (measure.total || years.length === 1) ? { ...measure, years } : measure;
}

/** What a cell measures, by its column and else by the cells of its row that state no threshold. */
function measureFor(cell: Cell, subjects: readonly Cell[], around: Measure): Measure {
  const ofColumn: Measure = Object.assign({}, ...cell.headings.map((heading) => headingMeasure(heading, cell)));
  const ofRow = subjects.map(({ words, spots }) => {
    const measure = readMeasure(words);
    if (ofColumn.names) return measure?.names ? {} : measure;
    return measure ?? unsure(spots[0]);
  });
  return Object.assign({}, around, ...ofRow, ofColumn);
}

function namesTranche({ spots }: Cell): boolean {
  const words = spots.map(textOf).join("");
  return WORDS.GRANT_CELL.test(words) || /^第.{1,2}个$/.test(words) || words.search(TRANCHE_LABEL) >= 0;
}

function isRedundant({ headings, words }: Cell, line: readonly Cell[]): boolean {
  const restates =
    headings.some((heading) => WORDS.RESTATING_COLUMN.test(heading)) &&
    /^[\d.]+%$/.test(words) &&
    line.some(
      (other) =>
        WORDS.AMOUNT.test(other.words) &&
        !/%|^20\d\d$/.test(other.words) &&
        other.headings.every((heading) => /目标值|收入|利润|考核/.test(heading)),
    );
  const worksOut =
    WORDS.RESTATING_AMOUNT.test(headings.at(-1) ?? "") &&
    line.some((other) => /^[\d.]+%$/.test(other.words) && /增长率/.test(other.headings.join()));
  return restates || worksOut || WORDS.SERIAL_COLUMN.test(headings.join());
}

/** A trigger may be given as a share of the target in the cell before it. */
function atShareOf(target: Entry, share: Amount): Condition {
  return mapTests(target.condition, ({ measure, threshold }) => ({
    measure,
    at: { ...share.at },
    threshold: threshold ? { ...threshold, amount: shareOf(threshold.amount, share.value) } : unsure(share.at),
  }));
}

export function withTriggers(entries: readonly Entry[], share: Amount | undefined): readonly Entry[] {
  if (!share || entries.some(({ level }) => level !== "m")) return entries;
  return [...entries, ...entries.map((entry) => ({ ...entry, condition: atShareOf(entry, share), level: "n" }))];
}

/** A cell may open with the word that joins it to the cell on its left, or end with the one that joins it to the next. */
function withConjunctionApart(cell: Cell, index: number, line: readonly Cell[]): Cell[] {
  const followsOne = statesCondition(line[index - 1]?.words ?? "");
  const parts = (followsOne && /^(或者?|且)(.+)$/.exec(cell.words)) || /^(.+?)[，；]?(或者?|且)$/.exec(cell.words);
  return parts ? parts.slice(1).map((words) => ({ ...cell, words })) : [cell];
}

function entriesIn(line: readonly Cell[], around: Measure, joiner: Joiner | undefined, isTier: boolean): Entry[] {
  const payoutCell = line.find((cell) => isRatioUnder(WORDS.PAYOUT_COLUMN, cell));
  const weightCell = line.find((cell) => isRatioUnder(WORDS.WEIGHT_COLUMN, cell));
  const payout = isTier ? ratioIn(payoutCell) : undefined;
  if (payout?.value.isZero()) return [];
  const cells = line
    .filter((cell) => cell !== payoutCell && cell !== weightCell && !isRedundant(cell, line))
    .map((cell) => ({ ...cell, words: cell.words.replace(LABEL_BEFORE_WORDS, "") }))
    .flatMap(byLevel)
    .flatMap(withConjunctionApart)
    .filter(({ words }) => !WORDS.NOT_APPLICABLE.test(words));
  const subjects = cells.filter(
    (cell) => !statesCondition(cell.words) && !namesTranche(cell) && !WORDS.JOINER_CELL.test(cell.words),
  );
  const [conjunction, contrary] = new Set(cells.flatMap(({ words }) => (WORDS.JOINER_CELL.test(words) ? words : [])));
  if (contrary) unsure((cells[0] as Cell).spots[0]);
  const levelCell = subjects.find(({ words }) => WORDS.LEVEL_CELL.test(words));
  const partOfYear = cells.find(({ words }) => WORDS.PART_OF_A_YEAR.test(words));
  if (partOfYear) unsure(partOfYear.spots[0]);
  const entries: Entry[] = [];
  for (const cell of cells.filter(({ words }) => statesCondition(words))) {
    const { spots, words, headings } = cell;
    const [at, over] = [spots[0], headings.join("\t")];
    if (WORDS.CLASS_COLUMN.test(headings.at(-1) ?? "") && entries.length > 0) unsure(at);
    const inHeading = (sign: RegExp): Amount | undefined => readAmount(sign.exec(over)?.[1] ?? "", at);
    const share = readAmount(WORDS.SHARE_OF_TARGET.exec(words)?.[1] ?? "", at);
    const pays = inHeading(WORDS.PAYOUT_IN_HEADING) ?? payout;
    if (pays?.value.isZero()) continue;
    const condition = share
      ? atShareOf(entries.at(-1) ?? unsure(at), share)
      : readCondition((pays && lowerBoundIn(words, pays)) || words, {
          cells: spots,
          measure: measureFor(cell, subjects, around),
          joiner: WORDS.joinerIn(over) ?? joiner,
        });
    entries.push({
      condition: { ...condition, weight: inHeading(WORDS.WEIGHT) ?? ratioIn(weightCell) ?? condition.weight },
      level: levelOf(levelCell ? [levelCell.words] : headings),
      payout: pays,
      joiner: conjunction ? (conjunction.startsWith("或") ? "any" : "all") : undefined,
      at,
    });
  }
  return entries;
}

function someOf(entries: Entry[], at: Spot): Entry[] {
  return entries.length > 0 ? entries : unsure(at);
}

export function readEntries(draft: Draft, row: TargetRow, around: Measure, joiner: Joiner | undefined): Entry[] {
  if (row.column !== undefined)
    return someOf(entriesIn(cellsDown(draft, row.passages, row.column), around, joiner, false), row.year);
  const lines = linesOf(draft, row);
  const [first = unsure(row.year), ...rest] = lines;
  // One row may serve a tranche of the first grant and an earlier one of the reserve.
  const labels = labelsIn(lines).filter((label) => !WORDS.RESERVES_LABEL_TOO.test(before(label)));
  if (new Set(labels.map(({ number }) => number)).size > 1) unsure(whole(first));
  if (!lines.every(({ isRow }) => isRow)) {
    return entriesIn([cellOf(draft, [whole(first), ...rest.map(whole)], [], "；")], around, joiner, false);
  }
  const headings = headingsOf(draft, first);
  const cells = lines.map((line) => cellsIn(draft, line, headings));
  const payouts = cells.flatMap((line) => line.find((cell) => isRatioUnder(WORDS.PAYOUT_COLUMN, cell))?.words ?? []);
  const isTier = new Set(payouts).size > 1;
  const byLine = attempt(() => {
    const entries = cells.flatMap((line) =>
      entriesIn(isTier ? withWholeSubjects(line, mended(draft, lines, headings)) : line, around, joiner, isTier),
    );
    const isCut = cells.some(
      (line, index) =>
        !isTier &&
        !entries.some(({ at }) => at.passage === lines[index]) &&
        line.some(({ words, spots }) => words && spots[0].passage === lines[index]),
    );
    return isCut && lines.length > 1 ? unsure(whole(first)) : entries;
  });
  if (byLine instanceof Unsure && (rest.length === 0 || isTier)) throw byLine;
  const entries = byLine instanceof Unsure ? entriesIn(mended(draft, lines, headings), around, joiner, false) : byLine;
  // A cell that spans several rows is one condition.
  const distinct = new Map(entries.map((entry) => [keyOf(entry.at) + entry.level, entry]));
  return someOf(isTier ? entries : [...distinct.values()], whole(first));
}

/** The same test at another level, such as its trigger. */
export function atLevel(test: Test, level: string, entries: readonly Entry[]): Test | undefined {
  const peersAt = (wanted: (entry: Entry) => boolean): Test[] =>
    entries
      .filter(wanted)
      .flatMap(({ condition }) => testsOf(condition))
      .filter((other) => subjectOf(other) === subjectOf(test));
  const own = entries.find(({ condition }) => testsOf(condition).some(({ at }) => at === test.at));
  const position = peersAt((entry) => entry.level === own?.level).findIndex(({ at }) => at === test.at);
  return peersAt((entry) => entry.level === level)[position];
}
