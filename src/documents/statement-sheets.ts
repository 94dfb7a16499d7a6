import type { Statement } from "../ledger/statement.ts";
import { type Lang, text } from "../messages/text.ts";
import { Exact } from "../values/exact.ts";
import { statementTables } from "./statement-tables.ts";
import type { Sheet } from "./tree.ts";

export function statementCaption({ asOf, movements }: Statement, lang: Lang): string {
  return text(
    `截至 ${asOf}${movements ? `；本期自 ${movements.from} 起` : ""}`,
    `As of ${asOf}${movements ? `; the period starts on ${movements.from}` : ""}`,
  )[lang];
}

/** The tables, then a sheet with the date and the notes. */
export function statementSheets(statement: Statement, lang: Lang): Sheet[] {
  const name = text("说明", "Notes")[lang];
  const notes = [statementCaption(statement, lang), ...statement.notes.map((note) => note[lang])];
  const sheets = statementTables(statement, lang).map(({ rows, ...sheet }) => ({
    ...sheet,
    rows: Array.from(rows, (row) => row.map((cell) => (typeof cell === "object" ? Exact.of(cell.amount) : cell))),
  }));
  return [...sheets, { name, columns: [name], rows: notes.map((note) => [note]) }];
}
