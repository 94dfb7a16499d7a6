import { notesSheet, statementCaption, statementSheets } from "../documents/statement-sheets.ts";
import type { Workbook } from "../documents/tree.ts";
import type { Statement } from "../ledger/statement.ts";
import type { Lang } from "../messages/text.ts";
import type { Plan } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { yuan } from "../values/format.ts";
import { oneLine } from "../writers/text.ts";
import { paragraphs, section } from "./columns.ts";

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

export function statementText(statement: Statement, lang: Lang): string {
  const tables = statementSheets(statement, lang).map(({ name, columns: header, rows }) =>
    section(
      name,
      header,
      rows.map((row) => row.map((cell) => (cell instanceof Exact ? yuan(cell) : cell))),
    ),
  );
  return paragraphs([
    statementCaption(statement, lang),
    ...tables,
    statement.notes.map((note) => oneLine(note[lang])).join("\n"),
  ]);
}

export function statementWorkbook(plan: Plan, statement: Statement, lang: Lang): Workbook {
  return {
    title: `${plan.company.shortName}${plan.plan.title}`,
    date: statement.asOf,
    sheets: [...statementSheets(statement, lang), notesSheet(statement, lang)],
  };
}
