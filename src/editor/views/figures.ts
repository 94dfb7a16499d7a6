import { cost } from "../../actions/cost.ts";
import { status } from "../../actions/status.ts";
import { timeline } from "../../actions/timeline.ts";
import { timetableChart } from "../../documents/variables/report.ts";
import type { Host } from "../../host/host.ts";
import { InputError } from "../../messages/problem.ts";
import type { PlanFile } from "../../plan/model.ts";
import { costTables } from "../../reports/tables/cost.ts";
import { statementTables } from "../../reports/tables/statement.ts";
import { cellText, type Tables } from "../../reports/tables/table.ts";
import { timelineTables } from "../../reports/tables/timeline.ts";
import type { Day } from "../../values/day.ts";
import { wanYuan } from "../../values/format.ts";
import type { Value } from "../edits.ts";
import type { Calculation, CostByYear, Figures, Refusal, Timetable } from "../protocol.ts";
import { gridOf } from "./grid.ts";
import { refusalOf } from "./notes.ts";
import { inPageWords } from "./wording.ts";

export function shown({ caption, tables, notes }: Tables): Calculation {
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

export async function figuresOf(host: Host, planFile: PlanFile, data: Value, asOf: Day | undefined): Promise<Figures> {
  const { plan } = planFile;
  const attempt = async <T extends Calculation>(calculate: () => Promise<T>): Promise<T | Refusal> => {
    try {
      const result = await calculate();
      return { ...result, remarks: result.remarks.map((remark) => inPageWords(remark, data)) };
    } catch (error) {
      if (error instanceof InputError) return refusalOf(error, data);
      throw error;
    }
  };
  return {
    timetable: await attempt(async (): Promise<Timetable> => {
      const { result } = await timeline(host, planFile, {});
      return { ...shown(timelineTables(plan, result, "zh")), rows: timetableChart(plan).rows };
    }),
    cost: await attempt(async (): Promise<CostByYear> => {
      const { result } = await cost(host, planFile, { asOf });
      return {
        ...shown(costTables(plan, result, "zh")),
        total: wanYuan(result.total),
        years: [...result.years].map(([year, amount]) => ({
          year,
          amount: Number(amount.toFixed(2)),
          shown: wanYuan(amount),
        })),
      };
    }),
    ledger: await attempt(async () => shown(statementTables((await status(host, planFile, { asOf })).result, "zh"))),
  };
}
