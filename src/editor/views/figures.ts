import type { Cost } from "../../cost/cost.ts";
import { expenseOf } from "../../cost/expense.ts";
import { statementCaption, statementSheets } from "../../documents/statement-sheets.ts";
import { timetableChart } from "../../documents/variables/report.ts";
import { refuseImpossible } from "../../ledger/replay.ts";
import { statementOf } from "../../ledger/statement.ts";
import { InputError } from "../../messages/problem.ts";
import { grantsOf } from "../../plan/grants.ts";
import type { Plan, PlanFile } from "../../plan/model.ts";
import { grantLabel, INSTRUMENT_LABELS } from "../../plan/names.ts";
import { DISCLOSURE_LABELS } from "../../timeline/blackouts.ts";
import { timelineOf } from "../../timeline/timeline.ts";
import type { Day } from "../../values/day.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio, wanYuan } from "../../values/format.ts";
import type { Value } from "../edits.ts";
import type { Calculation, CostByYear, Figures, Refusal, Timetable } from "../protocol.ts";
import { gridOf } from "./grid.ts";
import { refusalOf } from "./notes.ts";
import { inFormWords } from "./wording.ts";

function timetableOf(plan: Plan): Timetable {
  refuseImpossible(plan);
  const { milestones, blackouts, grantDays, windows, notes } = timelineOf(plan);
  const mark = (provisional: boolean): string => (provisional ? "暂定：该年休市安排未知" : "");
  return {
    rows: timetableChart(plan).rows,
    grids: [
      gridOf(
        "日期与期限",
        ["日期", "事项"],
        milestones.map(({ date, label }) => [date, label.zh]),
      ),
      gridOf(
        "敏感期",
        ["起", "止", "事由"],
        blackouts.map(({ from, to, disclosure }) => [from, to, DISCLOSURE_LABELS[disclosure.type].zh]),
      ),
      gridOf(
        "可以首次授予的交易日（登记也须在期限内完成）",
        ["起", "止", "激励工具", "备注"],
        grantDays.map((run) => [run.from, run.to, INSTRUMENT_LABELS[run.award.instrument].zh, mark(run.provisional)]),
      ),
      gridOf(
        "各期窗口",
        ["起", "止", "授予", "期", "备注"],
        windows.map((each) => [
          each.opens,
          each.closes,
          grantLabel(plan, each.grant).zh,
          each.tranche,
          mark(each.provisional),
        ]),
      ),
    ],
    remarks: notes.map(({ zh }) => zh),
  };
}

function costOf(plan: Plan, asOf: Day | undefined): CostByYear {
  const cost = expenseOf(plan, asOf);
  const years = [...cost.years.keys()];
  const row = (name: string, part: Pick<Cost, "total" | "years">): string[] => [
    name,
    ...[part.total, ...years.map((year) => part.years.get(year) ?? Exact.ZERO)].map(wanYuan),
  ];
  const byGrant = cost.grants.map((each) => row(grantLabel(plan, each.grant).zh, each));
  const byTranche = cost.grants.flatMap(({ grant, tranches }) =>
    tranches.map(({ tranche, unitValue, cost: amount }, index) => [
      grantLabel(plan, grant).zh,
      index + 1,
      tranche.from,
      statedRatio(tranche.share),
      unitValue.round(4),
      wanYuan(amount),
    ]),
  );
  return {
    total: wanYuan(cost.total),
    years: [...cost.years].map(([year, amount]) => ({
      year,
      amount: Number(amount.toFixed(2)),
      shown: wanYuan(amount),
    })),
    grids: [
      gridOf(
        "各年摊销（万元）",
        ["授予", "总额", ...years.map(String)],
        [...byGrant, ...(byGrant.length > 1 ? [row("合计", cost)] : [])],
      ),
      gridOf("各期价值", ["授予", "期", "月数", "比例", "单位价值（元）", "成本（万元）"], byTranche),
    ],
    remarks: [
      ...(asOf ? [`已按截至 ${asOf} 的考核结果、人员异动和终止修正；此后年度为预计数。`] : []),
      ...cost.unvalued.map((grant) => `${grantLabel(plan, grant).zh}没有费用测算参数，未计入。`),
    ],
  };
}

function ledgerOf(plan: Plan, asOf: Day | undefined): Calculation {
  const statement = statementOf(plan, { asOf });
  const labels = new Map(grantsOf(plan).map((grant) => [`${grant.award.id}/${grant.id}`, grantLabel(plan, grant).zh]));
  const labelled = (cell: unknown): unknown =>
    typeof cell === "string" ? cell.replace(/\S+\/\S+/g, (ids) => labels.get(ids) ?? ids) : cell;
  return {
    grids: statementSheets(statement, "zh").map(({ name, columns, rows }) =>
      gridOf(
        name,
        columns,
        rows.map((row) => row.map(labelled)),
      ),
    ),
    remarks: [statementCaption(statement, "zh"), ...statement.notes.map(({ zh }) => zh)],
  };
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
