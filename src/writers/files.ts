import type { Job, PaperStep, TextJob } from "../documents/jobs/job.ts";
import type { DocumentTree } from "../documents/tree.ts";
import { safePaths } from "../host/file-names.ts";
import { InputError, type Path } from "../messages/problem.ts";
import type { PlanFile } from "../plan/model.ts";
import { within } from "../plan/read/parse.ts";
import { type Format, openWriter } from "./formats.ts";
import { MissingGlyphError } from "./pdf/missing-glyph.ts";
import type { Writer, WriterOptions } from "./writer.ts";

/** One file of a build, not yet made. */
export interface PlannedFile {
  /** Relative to the output folder, and safe there. */
  path: string;
  document: string;
  holder: string | null;
  step: PaperStep;
  render(): Promise<Uint8Array>;
}

export interface FileOptions extends WriterOptions {
  /** By default the company's documents are written as DOCX and PDF, and personal ones as PDF. */
  formats?: readonly Format[];
  /** Also write all agreements into one PDF, for printing. */
  merge?: boolean;
}

export const MERGED_AGREEMENTS = "merged-agreements";

type Unplaced = Omit<PlannedFile, "path"> & { name: readonly string[]; extension: string };

/** Lists a plan's files in a fixed order. Nothing is composed until a file is rendered. */
export function planFiles(planFile: PlanFile, jobs: readonly Job[], options: FileOptions): PlannedFile[] {
  const writers = new Map<Format, Promise<Writer>>();
  const writerFor = (format: Format): Promise<Writer> => {
    const writer = writers.get(format) ?? openWriter(format, options);
    writers.set(format, writer);
    return writer;
  };
  const composed = <T>(job: { compose(): T }): T => within(planFile, job.compose);

  // A document's formats follow each other, so to keep the last tree is to compose each once.
  let last: { job: TextJob; tree: DocumentTree } | undefined;
  const treesOf = async (job: TextJob): Promise<Parameters<Writer["write"]>> => {
    if (last?.job !== job) last = { job, tree: composed(job) };
    return [last.tree, job.anonymousCopy?.()];
  };

  const unplaced = jobs.flatMap((job): Unplaced[] => {
    const { document, name, step, holder = null } = job;
    if (job.kind === "workbook")
      return [
        {
          document,
          name,
          step,
          holder,
          extension: "xlsx",
          render: async () => (await import("./xlsx.ts")).writeWorkbook(composed(job)),
        },
      ];
    const formats = options.formats ?? (holder === null ? (["docx", "pdf"] as const) : (["pdf"] as const));
    return [...new Set(formats)].map((format) => ({
      document,
      name,
      step,
      holder,
      extension: format,
      async render() {
        // The first document is composed while the writer's fonts are read.
        const [writer, trees] = await Promise.all([writerFor(format), treesOf(job)]);
        return writer.write(...trees);
      },
    }));
  });

  const agreements = jobs.filter((job): job is TextJob => job.document === "agreement");
  if (options.merge && agreements[0]) {
    const title = "协议书（合并打印用）";
    const trees = function* (): Generator<DocumentTree> {
      for (const job of agreements) yield composed(job);
    };
    const render = async (): Promise<Uint8Array> =>
      (await (await import("./pdf/writer.ts")).openPdfWriter(options)).writeMerged(trees(), title);
    unplaced.push({
      document: MERGED_AGREEMENTS,
      name: [title],
      step: agreements[0].step,
      holder: null,
      extension: "pdf",
      render,
    });
  }

  const paths = safePaths(unplaced);
  return unplaced.map(({ document, holder, step, render }, index) => ({
    path: paths[index] ?? "",
    document,
    holder,
    step,
    render: () => render().catch((error) => Promise.reject(placeGlyph(planFile, error))),
  }));
}

/** A writer knows the character that it lacks, but not the row that the user must look at. */
function placeGlyph({ plan, locate }: PlanFile, error: unknown): unknown {
  if (!(error instanceof MissingGlyphError)) return error;
  const seen = new Set<unknown>();
  const search = (value: unknown, path: Path): Path | undefined => {
    if (typeof value === "string") return value.includes(error.character) ? path : undefined;
    if (typeof value !== "object" || value === null || seen.has(value)) return undefined;
    seen.add(value);
    const own = "path" in value && Array.isArray(value.path) ? value.path : path;
    for (const [key, inner] of Object.entries(value)) {
      const found = search(inner, [...own, Array.isArray(value) ? Number(key) : key]);
      if (found) return found;
    }
    return undefined;
  };
  const path = search(plan, []);
  if (!path) return error;
  const placed = new InputError(error.problems.map((problem) => ({ ...problem, path, location: locate(path) })));
  return Object.assign(placed, { cause: error });
}
