import { Exact } from "../../values/exact.ts";
import { grouped, yuan } from "../../values/format.ts";
import type { Grid } from "../protocol.ts";

const MOST_ROWS = 500;

function cellText(cell: unknown): string {
  if (cell instanceof Exact) return yuan(cell);
  if (typeof cell === "boolean") return cell ? "是" : "否";
  return typeof cell === "number" ? grouped(cell) : String(cell ?? "");
}

export function gridOf(name: string, columns: readonly string[], rows: readonly (readonly unknown[])[]): Grid {
  const shown = rows.slice(0, MOST_ROWS).map((row) => row.map(cellText));
  return { name, columns, rows: shown, more: rows.length - shown.length };
}
