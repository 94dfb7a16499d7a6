import { LIMITS } from "../../formats/limits.ts";
import { type Fragment, fragmentsOf, type Rule, type Sheet, TOUCHING } from "./pdf-sheets.ts";

export interface Cell {
  left: number;
  right: number;
  top: number;
  bottom: number;
  lines: Fragment[];
}

/** A ruled table. A merged cell belongs to the row in which it starts. */
export interface Grid {
  top: number;
  rows: { page: number; cells: Cell[] }[];
}

/** A page with more rules than this holds a drawing. */
const MOST_RULES = 600;

function reaches({ from, to }: Rule, at: number): boolean {
  return at >= from - TOUCHING && at <= to + TOUCHING;
}

/** Ascending, and with near neighbours taken as one. */
export function distinct(places: readonly number[]): number[] {
  return places.toSorted((a, b) => a - b).filter((at, index, all) => at - (all[index - 1] ?? -Infinity) > 2 * TOUCHING);
}

/** The sets of rules that cross each other. */
function latticesOn({ level, upright }: Sheet): Pick<Sheet, "level" | "upright">[] {
  let lattices = upright.map((rule) => ({ level: [] as Rule[], upright: [rule] }));
  for (const rule of level) {
    const met = lattices.filter((one) =>
      one.upright.some((other) => reaches(rule, other.at) && reaches(other, rule.at)),
    );
    if (met.length === 0) continue;
    const joined = { level: [rule, ...met.flatMap((one) => one.level)], upright: met.flatMap((one) => one.upright) };
    lattices = [...lattices.filter((one) => !met.includes(one)), joined];
  }
  return lattices.filter((one) => one.level.length > 0);
}

/** The rules' ends count as edges, since many tables have no sides, and a page break may leave one open. */
function edgesOf(along: readonly Rule[], across: readonly Rule[]): number[] {
  return distinct([
    ...along.map(({ at }) => at),
    Math.min(...across.map(({ from }) => from)),
    Math.max(...across.map(({ to }) => to)),
  ]);
}

function isRuled(rules: readonly Rule[], at: number, from: number, to: number): boolean {
  return rules.some((rule) => Math.abs(rule.at - at) <= 2 * TOUCHING && reaches(rule, (from + to) / 2));
}

function cellsOf({ level, upright }: Pick<Sheet, "level" | "upright">): Cell[][] {
  const [xs, ys] = [edgesOf(upright, level), edgesOf(level, upright).reverse()];
  if (xs.length < 2 || xs.length > LIMITS.tableColumns) return [];
  let above: Cell[] = [];
  return ys.slice(1).map((bottom, row) => {
    const top = ys[row] ?? bottom;
    const sides = xs.filter((x, index) => index === 0 || index === xs.length - 1 || isRuled(upright, x, bottom, top));
    above = sides.slice(1).map((right, column) => {
      const left = sides[column] ?? right;
      const merged = above.find(
        (cell) => cell.left === left && cell.right === right && !isRuled(level, top, left, right),
      );
      return merged ? Object.assign(merged, { bottom }) : { left, right, top, bottom, lines: [] };
    });
    return above.filter((cell) => cell.top === top);
  });
}

function holds({ left, right, top, bottom }: Cell, character: Fragment): boolean {
  const [x, y] = [(character.left + character.right) / 2, character.baseline + 0.5 * character.size];
  return x >= left && x < right && y >= bottom && y < top;
}

/** Sorts a sheet's text into the cells of its ruled tables, and what is left. */
export function findGrids(sheet: Sheet): { grids: Grid[]; rest: Fragment[] } {
  const lattices = sheet.level.length + sheet.upright.length > MOST_RULES ? [] : latticesOn(sheet).map(cellsOf);
  // A box round some text is layout, not data.
  const tables = lattices.filter((rows) => new Set(rows.flat().map(({ left }) => left)).size > 1);
  const cells = tables.flat(2).sort((a, b) => a.right - a.left - (b.right - b.left));
  const rest: Fragment[] = [];
  for (const character of sheet.characters)
    (cells.find((cell) => holds(cell, character))?.lines ?? rest).push(character);
  for (const cell of cells) cell.lines = fragmentsOf(cell.lines);
  const grids = tables.map((rows) => ({
    top: rows[0]?.[0]?.top ?? 0,
    rows: rows.map((row) => ({ page: sheet.page, cells: row })),
  }));
  return { grids: grids.sort((a, b) => b.top - a.top), rest: fragmentsOf(rest) };
}
