import type { Statement } from "../ledger/statement.ts";
import type { Lang } from "../messages/text.ts";
import type { Plan } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import { tablesText } from "./columns.ts";
import { statementTables } from "./tables/statement.ts";
import { sheetsOf } from "./tables/table.ts";
import type { Workbook } from "./workbook.ts";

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

export function statementText(statement: Statement, lang: Lang): Generator<string> {
  return tablesText(statementTables(statement, lang), lang);
}

/** In pieces, like the text. */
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
    sheets: sheetsOf(statementTables(statement, lang), lang),
  };
}
