import { type BlankLeft, type DocumentOptions, documentsFor } from "../documents/documents.ts";
import { loadTemplates } from "../documents/templates/template-files.ts";
import { type Host, readNamed } from "../host/host.ts";
import { refuse } from "../messages/problem.ts";
import { listOf, sentences, text } from "../messages/text.ts";
import type { Plan, PlanFile } from "../plan/model.ts";
import { type LoadOptions, loadPlan, type PlanSource } from "../plan/read/load.ts";
import { within } from "../plan/read/parse.ts";
import { checkPlan } from "../rules/check.ts";
import type { FileReport } from "../rules/finding.ts";
import { type FileOptions, MERGED_AGREEMENTS, type PlannedFile, planFiles } from "../writers/files.ts";

export interface BuildOptions
  extends LoadOptions,
    Omit<DocumentOptions, "findings" | "templates">,
    Pick<FileOptions, "formats" | "merge"> {
  /** Build although a rule fails, with a mark on every page. */
  force?: boolean;
  /** A choice that fits no document is no error: some steps have no paper. */
  mayBeEmpty?: boolean;
  /** A folder of the firm's own templates. */
  templates?: string;
  /** A font file for characters that the shipped font lacks. */
  fallbackFont?: string;
}

/** A plan's files, ready to be rendered one by one. Whoever asked decides where they go. */
export interface Build {
  planFile: PlanFile;
  report: FileReport;
  /** Undefined where a rule fails and the build was not forced. */
  files: PlannedFile[] | undefined;
  /** The blanks in the files that have been rendered so far. */
  blanks(): BlankLeft[];
  /** Whether this build would have made such a file if the plan still called for it. Other old files are not stale. */
  replaces(old: Pick<PlannedFile, "document" | "path">): boolean;
}

/** Checks a plan and lists its documents. */
export async function build(host: Host, source: PlanSource, options: BuildOptions): Promise<Build> {
  const planFile = await loadPlan(host.folder, source, options);
  const report = checkPlan(planFile, options);
  const { findings } = report;
  const checked = { planFile, report, replaces: replacedBy(options) };
  if (!options.force && findings.some(({ status }) => status === "fail"))
    return { ...checked, files: undefined, blanks: () => [] };

  const templates = await loadTemplates(host, options.templates);
  const { jobs, blanks } = within(planFile, () => documentsFor(planFile.plan, { ...options, findings, templates }));
  if (jobs.length === 0 && !options.mayBeEmpty) refuseEmpty(planFile.plan, options.event);
  const fallbackFont =
    options.fallbackFont === undefined ? undefined : await readNamed(host.folder, options.fallbackFont);
  return {
    ...checked,
    files: planFiles(planFile, jobs, { ...options, host, fallbackFont }),
    blanks,
  };
}

function replacedBy({ only, event, formats }: BuildOptions): Build["replaces"] {
  return ({ document, path }) => {
    if (event !== undefined) return false;
    const id = document === MERGED_AGREEMENTS ? "agreement" : document;
    const inFormat = !formats || [...formats, "xlsx"].some((format) => path.endsWith(`.${format}`));
    return (only?.includes(id) ?? true) && inFormat;
  };
}

function refuseEmpty({ events }: Plan, event: string | undefined): never {
  const days = listOf([...new Set(events.map(({ date }) => date))], 20);
  return refuse(
    sentences(
      text("本计划没有符合 --only 或 --event 的文件可生成。", "This plan has no document that fits --only or --event."),
      event !== undefined && events.length > 0 && text(`有事件的日期：${days.zh}。`, `Its events are on ${days.en}.`),
    ),
  );
}
