import { ACCOUNTS } from "../cost/journal/entry.ts";
import type { Voucher } from "../cost/periodic-report.ts";
import { describeProblem } from "../messages/problem.ts";
import type { Lang } from "../messages/text.ts";
import { tablesText } from "./columns.ts";
import { type PeriodicReport, reportTables } from "./tables/periodic-report.ts";
import { sheetsOf } from "./tables/table.ts";
import type { Workbook } from "./workbook.ts";

export interface PeriodicReportData extends Omit<PeriodicReport, "leftOut" | "journal" | "notes"> {
  leftOut: { file: string; problems: string[] }[];
  journal: (Omit<Voucher, "lines"> & { lines: (Voucher["lines"][number] & { name: string })[] })[];
  notes: string[];
}

export function periodicReportData(report: PeriodicReport, lang: Lang): PeriodicReportData {
  return {
    ...report,
    leftOut: report.leftOut.map(({ file, problems }) => ({
      file,
      problems: problems.map((problem) => describeProblem(problem, lang)),
    })),
    journal: report.journal.map((voucher) => ({
      ...voucher,
      lines: voucher.lines.map((line) => ({ ...line, name: ACCOUNTS[line.account][lang] })),
    })),
    notes: reportTables(report, lang).notes.map((note) => note[lang]),
  };
}

export function periodicReportText(report: PeriodicReport, lang: Lang): Generator<string> {
  return tablesText(reportTables(report, lang), lang);
}

export function periodicReportWorkbook(report: PeriodicReport, lang: Lang): Workbook {
  return { title: report.company, date: report.to, sheets: sheetsOf(reportTables(report, lang), lang) };
}
