import { doubtAbout, identifierText, lacksResult, storedText } from "../../formats/tables/cells.ts";
import type { Cell } from "../../formats/tables/grid.ts";
import type { Layout } from "../../formats/tables/layout.ts";
import { readTable, type Table, type TableRow } from "../../formats/tables/table.ts";
import { type Location, type Problem, refuseAny } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import { once } from "../../values/memoised.ts";
import { parseNumber, Unreadable } from "../../values/parse.ts";
import type { Rating } from "../generated/types.ts";
import type { Attached, Attachment } from "./attachments.ts";
import { chooseResultColumn, mayBeOfYear, RESULT_COLUMN, resultColumns } from "./ratings-column.ts";
import { labelOfOtherYear, otherYearNotes, refuseOtherYear, yearsIn, yearsOf } from "./ratings-year.ts";
import { ID_COLUMN, NAME_COLUMN } from "./roster-columns.ts";

export interface WantedRatings {
  year: number;
  bands: readonly Rating[];
  /** Each holder's name, by id. */
  names: ReadonlyMap<string, string>;
  /** The ids of those whose result counts. HR may well have struck out the others, or failed to look them up. */
  assessed(): ReadonlySet<string>;
}

const COLUMNS = {
  id: ID_COLUMN,
  name: NAME_COLUMN,
  rating: RESULT_COLUMN,
  year: { headers: ["考核年度", "考核年份", "绩效年度", "年度", "年份", "year"] },
};
const FIELDS = ["id", "name", "rating", "year"] as const;

type RatingsTable = Table<keyof typeof COLUMNS>;

/** Bands that start no higher than this are fractions, such as 0.8, and not points. */
const HIGHEST_FRACTION = 2;

const plainName = (name: string): string =>
  name
    .normalize("NFKC")
    .replace(/\(.*\)|[\s·•.・]/g, "")
    .toLowerCase();

/** HR's list of grades or scores. In a file that covers several years, the assessed year's are taken. */
export async function readRatings(input: Attachment, wanted: WantedRatings): Promise<Attached<Map<string, string>>> {
  const { year, bands, names, assessed } = wanted;
  const table = await readTable(input, COLUMNS, (layout) => suitsYear(layout, year));
  const rows = table.rows.filter((row) => row.kind === "person" && !isOfOtherYear(table.cell(row, "year"), year));
  const column = chooseResultColumn(
    table.layout,
    rows.map(({ cells }) => cells),
    wanted,
  );
  table.choose("rating", column.index);
  const otherYear = labelOfOtherYear(table.layout, year);
  if (otherYear && yearsOf(column).length === 0 && !table.headerOf("year")) refuseOtherYear(otherYear, year);

  const ratings = new Map<string, string>();
  const lines = new Map<string, number>();
  const problems: Problem[] = [];
  const notes = otherYearNotes(input.file, table.layout, year);
  for (const row of rows) {
    const idCell = table.cell(row, "id");
    const rating = table.cell(row, "rating");
    const id = idCell
      ? identifierText(idCell, table.headerOf("id"))
      : new Unreadable("工号是空的。请补填。", "The id is empty. Fill it in.");
    const doubt = doubtIn(row, table, bands);
    if (doubt) {
      const idIsClear = typeof id === "string" && !lacksResult(idCell) && idCell?.struck !== "part";
      if (!idIsClear || assessed().has(id)) problems.push(doubt);
      continue;
    }
    if (id instanceof Unreadable || lines.has(id)) {
      const message =
        id instanceof Unreadable
          ? id.message
          : text(
              `工号 ${id} 已在第 ${lines.get(id)} 行出现。请删去其一。`,
              `The id ${id} is also in row ${lines.get(id)}. Remove one.`,
            );
      problems.push({ message, location: table.locate(row.line, "id") });
      continue;
    }
    const [name, known] = [table.cell(row, "name")?.text, names.get(id)];
    if (name && known && name !== known && plainName(name) !== plainName(known))
      problems.push({
        message: text(
          `工号 ${id} 在名册中是${known}，此处却是${name}。请核对是否错行。`,
          `The id ${id} is ${known} in the roster, but ${name} here. Look for a row that has slipped.`,
        ),
        location: table.locate(row.line, "name"),
      });
    lines.set(id, row.line);
    if (!rating) continue;
    ratings.set(id, storedText(rating));
    if (known && roundsIntoAnotherBand(rating, bands)) notes.push(roundingNote(input.file, id, rating));
  }
  refuseAny(problems);
  return {
    content: ratings,
    notes: [...notes, ...table.notes()],
    locate: ratingLocator([...lines.keys()], [...lines.values()], table.locate),
  };
}

function suitsYear(layout: Layout, year: number): boolean {
  const columns = resultColumns(layout).filter((column) => mayBeOfYear(column, year));
  return columns.some((column) => yearsOf(column).length > 0 || !labelOfOtherYear(layout, year));
}

function isOfOtherYear(cell: Cell | undefined, year: number): boolean {
  if (!cell || lacksResult(cell) || cell.struck === "part") return false;
  const typed = cell.date ?? cell.text.normalize("NFKC");
  return !typed.includes(String(year)) && !yearsIn(typed).includes(year);
}

function doubtIn(row: TableRow, table: RatingsTable, bands: readonly Rating[]): Problem | undefined {
  for (const field of FIELDS) {
    const cell = table.cell(row, field);
    const doubt = doubtAbout(cell) ?? (field === "rating" && cell && percentageDoubt(cell, bands));
    if (doubt) return { message: doubt.message, location: table.locate(row.line, field) };
  }
  return undefined;
}

function percentageDoubt(cell: Cell, bands: readonly Rating[]): Unreadable | undefined {
  const { text: shown, number } = cell;
  if (!number || !/[%％]/.test(shown) || !bands.some(({ minScore }) => minScore?.gt(HIGHEST_FRACTION)))
    return undefined;
  // A format can also just add the sign to a number of points.
  const points = Number.parseFloat(shown);
  if (Math.abs(points - number) < Math.abs(points - number * 100)) return undefined;
  return new Unreadable(
    `单元格显示 ${shown}，实际存的是 ${storedText(cell)}，可能是 ${points} 分，也可能是 ${storedText(cell)} 分。请取消百分比格式，直接填分数。`,
    `The cell shows ${shown} and holds ${storedText(cell)}, so the score could be ${points} or ${storedText(cell)}. Remove the percentage format and enter the points.`,
  );
}

function roundsIntoAnotherBand(cell: Cell, bands: readonly Rating[]): boolean {
  if (cell.text === storedText(cell)) return false;
  const [shown, stored] = [cell.text, storedText(cell)].map(parseNumber);
  if (!(shown instanceof Exact && stored instanceof Exact)) return false;
  return bands.some(({ minScore }) => minScore?.lte(shown) !== minScore?.lte(stored));
}

function roundingNote(file: string, id: string, cell: Cell): Text {
  return text(
    `${file}：${id} 的分数显示为 ${cell.text}，实际是 ${storedText(cell)}，两者不在同一档。已按 ${storedText(cell)} 计算。`,
    `${file}: the score of ${id} shows as ${cell.text} but is ${storedText(cell)}, which is in another band. ${storedText(cell)} was used.`,
  );
}

/** It outlives the table and is seldom called, so until then it keeps two lists, in half the memory of a map. */
function ratingLocator(
  ids: readonly string[],
  lines: readonly number[],
  locate: (line: number, field: "rating") => Location,
): Attached<unknown>["locate"] {
  const byId = once(() => new Map(ids.map((id, index) => [id, lines[index]])));
  return ([id]) => {
    const line = byId().get(String(id));
    return line === undefined ? undefined : locate(line, "rating");
  };
}
