import type { BuildOptions } from "./actions/build.ts";
import { check as checkAction } from "./actions/check.ts";
import { cost as costAction } from "./actions/cost.ts";
import { diff as diffAction } from "./actions/diff.ts";
import { due as dueAction } from "./actions/due.ts";
import { type PricesOptions, prices as pricesAction } from "./actions/prices.ts";
import { report as reportAction } from "./actions/report.ts";
import { status as statusAction } from "./actions/status.ts";
import { timeline as timelineAction } from "./actions/timeline.ts";
import { DISK } from "./disk/host.ts";
import type { ManifestEntry } from "./disk/output/manifest.ts";
import { type SaveOptions, saveBuild } from "./disk/save-build.ts";
import type { BlankLeft } from "./documents/documents.ts";
import type { FileSource } from "./host/host.ts";
import type { PlanText } from "./plan/read/load.ts";
import { type ComparisonData, comparisonData } from "./reports/comparison.ts";
import { type CostData, costData } from "./reports/cost.ts";
import { type DueData, dueData } from "./reports/due.ts";
import { type PlainReport, plainReport } from "./reports/findings/json.ts";
import { type PeriodicReportData, periodicReportData } from "./reports/periodic-report.ts";
import { type PricesData, pricesData } from "./reports/prices.ts";
import { type StatementData, statementData } from "./reports/statement.ts";
import { type TimelineData, timelineData } from "./reports/timeline.ts";
import type { ImportedSource } from "./review/import.ts";
import type { Day } from "./values/day.ts";
import { requireDay } from "./values/parse.ts";

export { InputError } from "./messages/problem.ts";
export type { CostData as Cost } from "./reports/cost.ts";
export type { DueData as Due } from "./reports/due.ts";
export type { PlainFinding as Finding, PlainReport as Report } from "./reports/findings/json.ts";
export type { PeriodicReportData as PeriodicReport } from "./reports/periodic-report.ts";
export type { PricesData as Prices } from "./reports/prices.ts";
export type { StatementData as Status } from "./reports/statement.ts";
export type { TimelineData as Timeline } from "./reports/timeline.ts";

/** A plan file's path, or its text. */
export type Plan = string | PlanText;

export interface Options {
  /** The language of messages. English by default; documents are always Chinese. */
  lang?: "zh" | "en";
  /** A date such as `2026-06-30`. Nothing else brings in today's. */
  asOf?: string;
  /** A text file of further exchange closures, one date a line. */
  calendar?: string;
}

export interface Build {
  report: PlainReport;
  /** Null where a rule failed and nothing was written. */
  files: ManifestEntry[] | null;
  blanks: BlankLeft[];
}

const dayIn = (typed: string | undefined): Day | undefined => (typed === undefined ? undefined : requireDay(typed));

/** Checks a plan against the law. Like every function here, it rejects with an `InputError` on unusable input. */
export async function check(plan: Plan, { lang = "en", asOf, calendar }: Options = {}): Promise<PlainReport> {
  return plainReport(await checkAction(DISK, plan, { calendar, asOf: dayIn(asOf) }), lang);
}

/** The expense and its spread over the years, trued up if `asOf` is given. */
export async function cost(plan: Plan, { lang = "en", asOf, calendar }: Options = {}): Promise<CostData> {
  return costData((await costAction(DISK, plan, { calendar, asOf: dayIn(asOf) })).result, lang);
}

/** Deadlines, blackouts, the days for the grant and each tranche's window. */
export async function timeline(
  plan: Plan,
  { lang = "en", calendar }: Omit<Options, "asOf"> = {},
): Promise<TimelineData> {
  return timelineData((await timelineAction(DISK, plan, { calendar })).result, lang);
}

/** Everyone's position on a day. `from` adds the period's movements; `holder` narrows it and adds the working. */
export async function status(
  plan: Plan,
  { lang = "en", asOf, from, ...options }: Options & { from?: string; holder?: string } = {},
): Promise<StatementData> {
  const { result } = await statusAction(DISK, plan, { ...options, asOf: dayIn(asOf), from: dayIn(from) });
  return statementData(result, lang);
}

/** A period's movements, expense and journal, for a plan or a folder of them. It is whole only if `leftOut` is empty. */
export async function report(
  plans: Plan,
  { lang = "en", from, to, calendar }: Omit<Options, "asOf"> & { from: string; to: string },
): Promise<PeriodicReportData> {
  const result = await reportAction(DISK, plans, { calendar, from: requireDay(from), to: requireDay(to) });
  return periodicReportData(result, lang);
}

/** What is overdue and what comes next, under one plan or a folder of them. The list is whole only if `unreadable` is empty. */
export async function due(plans: Plan, { lang = "en", asOf, calendar }: Options & { asOf: string }): Promise<DueData> {
  return dueData(await dueAction(DISK, plans, { calendar, asOf: requireDay(asOf) }), lang);
}

/** What changed between two versions of a plan and who approves it, with the new version's findings. */
export async function diff(
  before: Plan,
  after: Plan,
  { lang = "en", asOf, calendar }: Options = {},
): Promise<PlainReport & ComparisonData> {
  const comparison = await diffAction(DISK, before, after, { calendar, asOf: dayIn(asOf) });
  return { ...plainReport(comparison.report, lang), ...comparisonData(comparison, lang) };
}

/** The new version's draft as a Word file, with its changes from the old version tracked. */
export async function revisedDraft(
  before: Plan,
  after: Plan,
  { asOf, calendar, templates }: Omit<Options, "lang"> & { templates?: string } = {},
): Promise<Uint8Array> {
  const options = { calendar, templates, asOf: dayIn(asOf) };
  const comparison = await diffAction(DISK, before, after, options);
  return (await import("./actions/revised-draft.ts")).revisedDraft(DISK, comparison, options);
}

/** The average prices and the volatility before a day, from a file of daily prices, by its path or its bytes. */
export async function prices(
  file: FileSource,
  { lang = "en", before, ...options }: Pick<Options, "lang"> & Omit<PricesOptions, "before"> & { before: string },
): Promise<PricesData> {
  return pricesData(await pricesAction(DISK, file, { ...options, before: requireDay(before) }), lang);
}

/** Checks a plan and writes its documents into `out`. */
export async function build(
  plan: Plan,
  { lang = "en", asOf, ...options }: Options & Omit<BuildOptions, "asOf"> & SaveOptions,
): Promise<Build> {
  const built = await (await import("./actions/build.ts")).build(DISK, plan, { ...options, asOf: dayIn(asOf) });
  const files = (await saveBuild(built, options)) ?? null;
  return { report: plainReport(built.report, lang), files, blanks: built.blanks() };
}

/** Reviews a draft in Word, PDF, Markdown or plain text, by its path or its bytes, against its plan if one is given. */
export async function review(
  draft: FileSource,
  { lang = "en", plan }: Pick<Options, "lang"> & { plan?: Plan } = {},
): Promise<PlainReport> {
  return plainReport((await (await import("./actions/review.ts")).review(DISK, draft, { plan })).report, lang);
}

/** The text of a plan file read from a draft, what the draft did not give, and where each value came from. */
export async function importDraft(
  draft: FileSource,
  { lang = "en" }: Pick<Options, "lang"> = {},
): Promise<{ text: string; missing: string[]; sources: ImportedSource[] }> {
  const { yaml, missing, sources } = await (await import("./actions/import.ts")).importPlan(DISK, draft);
  return { text: yaml, missing: missing.map((each) => each[lang]), sources };
}
