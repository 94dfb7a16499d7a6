import { expenseOf } from "../../cost/expense.ts";
import { timetableChart } from "../../documents/variables/report.ts";
import { refuseImpossible } from "../../ledger/replay.ts";
import { statementOf } from "../../ledger/statement.ts";
import { InputError } from "../../messages/problem.ts";
import type { Plan, PlanFile } from "../../plan/model.ts";
import { costTables } from "../../reports/tables/cost.ts";
import { statementTables } from "../../reports/tables/statement.ts";
import { cellText, type Tables } from "../../reports/tables/table.ts";
import { timelineTables } from "../../reports/tables/timeline.ts";
import { timelineOf } from "../../timeline/timeline.ts";
import type { Day } from "../../values/day.ts";
import { wanYuan } from "../../values/format.ts";
import type { Value } from "../edits.ts";
import type { Calculation, CostByYear, Figures, Refusal, Timetable } from "../protocol.ts";
import { gridOf } from "./grid.ts";
import { refusalOf } from "./notes.ts";
import { inFormWords } from "./wording.ts";

function shown({ caption, tables, notes }: Tables): Calculation {
  return {
    grids: tables.map(({ name, columns, rows }) =>
      gridOf(
        name,
        columns,
        Array.from(rows, (row) => row.map(cellText)),
      ),
    ),
    remarks: [...(caption ? [caption] : []), ...notes.map(({ zh }) => zh)],
  };
}

function timetableOf(plan: Plan): Timetable {
  refuseImpossible(plan);
  return { ...shown(timelineTables(plan, timelineOf(plan), "zh")), rows: timetableChart(plan).rows };
}

function costOf(plan: Plan, asOf: Day | undefined): CostByYear {
  const cost = expenseOf(plan, asOf);
  return {
    ...shown(costTables(plan, cost, "zh")),
    total: wanYuan(cost.total),
    years: [...cost.years].map(([year, amount]) => ({
      year,
      amount: Number(amount.toFixed(2)),
      shown: wanYuan(amount),
    })),
  };
}

function ledgerOf(plan: Plan, asOf: Day | undefined): Calculation {
  return shown(statementTables(statementOf(plan, { asOf }), "zh"));
}

export function figuresOf({ plan }: PlanFile, data: Value, asOf: Day | undefined): Figures {
  const attempt = <T extends Calculation>(calculate: (plan: Plan, asOf: Day | undefined) => T): T | Refusal => {
    try {
      const result = calculate(plan, asOf);
      return { ...result, remarks: result.remarks.map((remark) => inFormWords(remark, data)) };
    } catch (error) {
      if (error instanceof InputError) return refusalOf(error, data);
      throw error;
    }
  };
  return { timetable: attempt(timetableOf), cost: attempt(costOf), ledger: attempt(ledgerOf) };
}
