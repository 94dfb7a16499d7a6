import { openOutput } from "../disk/output/folder.ts";
import type { ManifestEntry } from "../disk/output/manifest.ts";
import { stageFile } from "../disk/output/stage.ts";
import { refuse } from "../messages/problem.ts";
import { listOf, sentences, text } from "../messages/text.ts";
import type { Plan, PlanFile } from "../plan/model.ts";
import { checkPlan } from "../rules/check.ts";
import type { FileReport } from "../rules/finding.ts";
import { type FileOptions, MERGED_AGREEMENTS, type PlannedFiles, planFiles } from "./build-files.ts";

export interface BuildOptions extends Omit<FileOptions, "findings"> {
  /** The output folder. */
  out: string;
  /** Build although a rule fails, with a mark on every page. */
  force?: boolean;
  /** Replace files that were edited since the last build. */
  overwrite?: boolean;
  onProgress?(done: number, total: number): void;
  /** Stops the build and leaves the folder as it was. */
  signal?: AbortSignal;
}

export interface BlankLeft {
  label: string;
  /** The field of the plan file that would fill it. */
  field: string | null;
  documents: string[];
}

export interface Built {
  report: FileReport;
  /** Undefined where a rule failed and nothing was written. */
  files: ManifestEntry[] | undefined;
  blanks: BlankLeft[];
}

/** How often the loop lets signals and other work in. */
const FILES_BETWEEN_PAUSES = 50;

function blanksLeft({ blanks }: PlannedFiles): BlankLeft[] {
  return [...blanks].map(([label, { field = null, documents }]) => ({ label, field, documents: [...documents] }));
}

/** Checks a plan and writes its documents. The folder changes all at once or not at all. */
export async function buildPlan(planFile: PlanFile, options: BuildOptions): Promise<Built> {
  const report = checkPlan(planFile, options);
  if (!options.force && report.findings.some(({ status }) => status === "fail"))
    return { report, files: undefined, blanks: [] };

  const planned = planFiles(planFile, { ...options, findings: report.findings });
  if (planned.files.length === 0) refuseEmpty(planFile.plan, options.event);
  const output = openOutput(options.out, { overwrite: options.overwrite ?? false });
  try {
    const files: ManifestEntry[] = [];
    for (const { render, ...entry } of planned.files) {
      files.push({ ...entry, sha256: stageFile(output.staging, entry.path, await render()) });
      options.onProgress?.(files.length, planned.files.length);
      if (files.length % FILES_BETWEEN_PAUSES === 0) await new Promise(setImmediate);
      options.signal?.throwIfAborted();
    }
    output.commit(files, (old) => isRebuilt(old, options));
    return { report, files, blanks: blanksLeft(planned) };
  } finally {
    output.abandon();
  }
}

/** Whether this build would have made such a file if the plan still called for it. Other old files are not stale. */
function isRebuilt({ document, path }: ManifestEntry, { only, event, formats }: BuildOptions): boolean {
  if (event !== undefined) return false;
  const id = document === MERGED_AGREEMENTS ? "agreement" : document;
  const inFormat = !formats || [...formats, "xlsx"].some((format) => path.endsWith(`.${format}`));
  return (only?.includes(id) ?? true) && inFormat;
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
