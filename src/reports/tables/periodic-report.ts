import { ACCOUNTS, type AccountName, PURPOSES } from "../../cost/journal/entry.ts";
import type { InPlan, PlanReport, Standing } from "../../cost/periodic-report.ts";
import { describeProblem, type Problem } from "../../messages/problem.ts";
import { type Lang, speaker, text } from "../../messages/text.ts";
import { addDays, type Period, partsOf } from "../../values/day.ts";
import { Exact } from "../../values/exact.ts";
import { figure, money, movementTables, shares } from "./statement.ts";
import { type Column, type Table, type Tables, table } from "./table.ts";

/** All of a company's plans over one period. */
export interface PeriodicReport extends Period, PlanReport {
  company: string;
  plans: { file: string; title: string }[];
  /** Plans that could not be read or calculated. While there is one, no total is the company's. */
  leftOut: { file: string; problems: readonly Problem[] }[];
  quarters: (Period & { expense: string })[];
  totalExpense: string;
}

const BASIS = text(
  "费用在每季度末按当时的情况修正：人员异动和终止计入发生的季度，年度考核结果计入该年第四季度。费用全部列为管理费用，入账时请按受益对象分配。分录不含所得税和代扣的个人所得税。",
  "The expense is trued up at each quarter's end: a leaver or a termination in its own quarter, a year's result in its fourth. All of it is shown as administrative; divide it by where the holders work. The entries leave out income tax and tax withheld.",
);

export function reportTables(report: PeriodicReport, lang: Lang): Tables {
  const say = speaker(lang);
  const { company, from, to, plans, leftOut, movements, officers, adjustments } = report;
  const grant: Column<InPlan>[] = [
    ...(plans.length > 1 ? [{ header: say("计划", "Plan"), cell: (line: InPlan) => line.plan }] : []),
    { header: say("授予", "Grant"), cell: (line) => say(line.label, `${line.award}/${line.grant}`) },
  ];
  const standing: Column<Standing>[] = [
    shares(say("期末已考核未行使", "Of which vested"), "vested"),
    figure(say("期末价格", "Closing price"), "price"),
  ];
  const problems = leftOut.flatMap(({ file, problems: own }) => own.map((problem) => ({ file, problem })));
  const incomplete = say(
    `。不完整：有 ${leftOut.length} 个文件未计入`,
    `. INCOMPLETE: ${leftOut.length} of the files left out`,
  );
  return {
    caption:
      say(`${company} ${from} 至 ${to}`, `${company}, ${from} to ${to}`) + (leftOut.length > 0 ? incomplete : ""),
    tables: [
      ...table(say("未计入的文件", "Left out"), problems, [
        { header: say("文件", "File"), cell: (line) => line.file },
        { header: say("原因", "Why"), cell: (line) => describeProblem(line.problem, lang) },
      ]),
      ...table(say("所含计划", "Plans"), plans, [
        { header: say("计划", "Plan"), cell: (line) => line.title },
        { header: say("文件", "File"), cell: (line) => line.file },
      ]),
      ...movementTables<InPlan, Standing>(
        { grants: movements, officers, adjustments },
        grant,
        lang,
        standing,
        say("合计", "all"),
      ),
      ...expenseTables(report, grant, lang),
      ...journalTables(report, grant, lang),
    ],
    notes: [...report.notes, BASIS],
  };
}

function quarterName({ from, to }: Period, lang: Lang): string {
  const startsQuarter = (day: Period["from"]): boolean => /-(?:01|04|07|10)-01$/.test(day);
  if (!startsQuarter(from) || !startsQuarter(addDays(to, 1))) return text(`${from} 至 ${to}`, `${from} to ${to}`)[lang];
  const { year, month } = partsOf(to);
  return text(`${year} 年第${"一二三四"[month / 3 - 1]}季度`, `${year} Q${month / 3}`)[lang];
}

function expenseTables({ quarters, expense }: PeriodicReport, grant: Column<InPlan>[], lang: Lang): Table[] {
  const say = speaker(lang);
  const byQuarter = quarters.map(
    (quarter, index): Column<PlanReport["expense"][number]> => ({
      header: quarterName(quarter, lang),
      cell: (line) => ({ amount: line.quarters[index] ?? "0.00" }),
      total: () => ({ amount: quarter.expense }),
    }),
  );
  const columns = [...grant, ...byQuarter, money(say("本期合计", "Period"), "total")];
  return table(say("各季度费用（元）", "Expense by quarter (yuan)"), expense, columns, say("合计", "all"));
}

function journalTables({ journal }: PeriodicReport, grant: Column<InPlan>[], lang: Lang): Table[] {
  const say = speaker(lang);
  const lines = journal.flatMap((voucher, index) =>
    voucher.lines.map((line) => ({ ...voucher, ...line, number: index + 1 })),
  );
  const account: Column<{ account: AccountName }> = {
    header: say("科目", "Account"),
    cell: (line) => ACCOUNTS[line.account][lang],
  };
  const sides = [money(say("借方", "Debit"), "debit"), money(say("贷方", "Credit"), "credit")];
  const byAccount = (Object.keys(ACCOUNTS) as AccountName[]).flatMap((name) => {
    const own = lines.filter((line) => line.account === name);
    const sum = (side: "debit" | "credit"): string =>
      Exact.sum(own.map((line) => Exact.of(line[side] ?? 0))).toFixed(2);
    return own.length > 0 ? [{ account: name, debit: sum("debit"), credit: sum("credit") }] : [];
  });
  return [
    ...table(
      say("会计分录（元）", "Journal (yuan)"),
      lines,
      [
        { header: say("序号", "No."), cell: (line) => String(line.number) },
        { header: say("日期", "Date"), cell: (line) => line.date },
        ...grant,
        { header: say("摘要", "For"), cell: (line) => PURPOSES[line.purpose][lang] },
        { header: say("股数", "Shares"), cell: (line) => line.shares ?? undefined },
        account,
        ...sides,
      ],
      say("合计", "all"),
    ),
    ...table(say("科目发生额（元）", "By account (yuan)"), byAccount, [account, ...sides], say("合计", "all")),
  ];
}
