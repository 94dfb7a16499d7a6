import type { BlankLeft, BuildOptions } from "./actions/build.ts";
import { expenseOf } from "./cost/expense.ts";
import type { ManifestEntry } from "./disk/output/manifest.ts";
import { readInput } from "./disk/read.ts";
import { statementOf } from "./ledger/statement.ts";
import { loadPlan } from "./plan/read/load.ts";
import { within } from "./plan/read/parse.ts";
import { type CostData, costData } from "./reports/cost.ts";
import { type PlainReport, plainReport } from "./reports/findings/json.ts";
import { type StatementData, statementData } from "./reports/statement.ts";
import { type TimelineData, timelineData } from "./reports/timeline.ts";
import { checkPlan } from "./rules/check.ts";
import { soundTimeline } from "./timeline/sound-timeline.ts";
import type { Day } from "./values/day.ts";
import { requireDay } from "./values/parse.ts";

export { InputError } from "./messages/problem.ts";
export type { CostData as Cost } from "./reports/cost.ts";
export type { PlainFinding as Finding, PlainReport as Report } from "./reports/findings/json.ts";
export type { StatementData as Status } from "./reports/statement.ts";
export type { TimelineData as Timeline } from "./reports/timeline.ts";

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

/** Checks a plan file against the law. Like every function here, it rejects with an `InputError` on unusable input. */
export async function check(file: string, options: Options = {}): Promise<PlainReport> {
  return plainReport(checkPlan(await loadPlan(file, options), { asOf: dayIn(options.asOf) }), options.lang ?? "en");
}

/** The expense and its spread over the years, trued up if `asOf` is given. */
export async function cost(file: string, options: Omit<Options, "lang"> = {}): Promise<CostData> {
  const planFile = await loadPlan(file, options);
  return costData(within(planFile, () => expenseOf(planFile.plan, dayIn(options.asOf))));
}

/** Deadlines, blackouts, the days for the grant and each tranche's window. */
export async function timeline(file: string, options: Omit<Options, "asOf"> = {}): Promise<TimelineData> {
  return timelineData(soundTimeline(await loadPlan(file, options)), options.lang ?? "en");
}

/** Everyone's position on a day. `from` adds the period's movements; `holder` narrows it and adds the working. */
export async function status(
  file: string,
  options: Options & { from?: string; holder?: string } = {},
): Promise<StatementData> {
  const planFile = await loadPlan(file, options);
  const statement = within(planFile, () =>
    statementOf(planFile.plan, { asOf: dayIn(options.asOf), from: dayIn(options.from), holder: options.holder }),
  );
  return statementData(statement, options.lang ?? "en");
}

/** Checks a plan and writes its documents into `out`. */
export async function build(file: string, options: Options & Omit<BuildOptions, "asOf">): Promise<Build> {
  const { buildPlan } = await import("./actions/build.ts");
  const {
    report,
    files = null,
    blanks,
  } = await buildPlan(await loadPlan(file, options), { ...options, asOf: dayIn(options.asOf) });
  return { report: plainReport(report, options.lang ?? "en"), files, blanks };
}

/** Reviews a draft in Word, PDF, Markdown or plain text, against its plan file if one is given. */
export async function review(
  draft: string,
  options: Pick<Options, "lang"> & { plan?: string } = {},
): Promise<PlainReport> {
  const { reviewDraft } = await import("./review/review.ts");
  const plan = options.plan === undefined ? undefined : await loadPlan(options.plan);
  return plainReport(
    (await reviewDraft({ file: draft, bytes: readInput(draft) }, { plan })).report,
    options.lang ?? "en",
  );
}
