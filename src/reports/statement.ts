import { statementCaption, statementSheets } from "../documents/statement-sheets.ts";
import { statementTables } from "../documents/statement-tables.ts";
import type { Workbook } from "../documents/tree.ts";
import type { Statement } from "../ledger/statement.ts";
import type { Lang } from "../messages/text.ts";
import type { Plan } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import { withCommas } from "../values/format.ts";
import { alignedLines, oneLine, type TerminalCell } from "./columns.ts";

export interface StatementData extends Omit<Statement, "steps" | "notes"> {
  steps?: { date: Day; award: string; grant: string; working: string }[];
  notes: string[];
}

export function statementData({ steps, notes, ...figures }: Statement, lang: Lang): StatementData {
  return {
    ...figures,
    steps: steps?.map((step) => ({ ...step, working: step.working[lang] })),
    notes: notes.map((note) => note[lang]),
  };
}

/** Both forms come in pieces: whole, a large plan's would be a hundred megabytes. */
export function* statementText(statement: Statement, lang: Lang): Generator<string> {
  yield `${statementCaption(statement, lang)}\n`;
  for (const { name, columns: header, rows } of statementTables(statement, lang)) {
    yield `\n${name}\n`;
    const table = function* (): Generator<readonly TerminalCell[]> {
      yield header;
      for (const row of rows) yield row.map((cell) => (typeof cell === "object" ? withCommas(cell.amount) : cell));
    };
    for (const line of alignedLines(table)) yield `${line}\n`;
  }
  if (statement.notes.length > 0) yield `\n${statement.notes.map((note) => oneLine(note[lang])).join("\n")}\n`;
}

export function* statementJson(statement: Statement, lang: Lang): Generator<string> {
  const fields = Object.entries(statementData(statement, lang)).filter(([, value]) => value !== undefined);
  for (const [position, [name, value]] of fields.entries()) {
    yield `${position === 0 ? "{" : ","}\n  "${name}": `;
    if (!Array.isArray(value) || value.length === 0) {
      yield JSON.stringify(value);
      continue;
    }
    for (const [index, item] of value.entries()) yield `${index === 0 ? "[" : ","}\n    ${JSON.stringify(item)}`;
    yield "\n  ]";
  }
  yield "\n}\n";
}

export function statementWorkbook(plan: Plan, statement: Statement, lang: Lang): Workbook {
  return {
    title: plan.company.shortName + plan.plan.title,
    date: statement.asOf,
    sheets: statementSheets(statement, lang),
  };
}
