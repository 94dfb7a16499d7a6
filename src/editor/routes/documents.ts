import { Zip, ZipPassThrough } from "fflate";
import * as v from "valibot";
import { type Build, build } from "../../actions/build.ts";
import { blobOf } from "../../formats/bytes.ts";
import type { Host } from "../../host/host.ts";
import { baseName } from "../../host/paths.ts";
import { InputError, refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { blocks } from "../../rules/finding.ts";
import { MERGED_AGREEMENTS, type PlannedFile } from "../../writers/files.ts";
import { MissingGlyphError } from "../../writers/pdf/missing-glyph.ts";
import type { Value } from "../edits.ts";
import type { BuildRequest, BuildResult, DocumentListing } from "../protocol.ts";
import { Refused } from "../refused.ts";
import { blanksOfStep } from "../steps/blanks.ts";
import { bySteps } from "../views/document-steps.ts";
import { refusalOf } from "../views/notes.ts";
import { HOUSE_STYLE, WORKING_COPY } from "./inputs.ts";
import { type ReportProgress, route, type Workspace } from "./route.ts";
import { type LoadedCopy, withPlan } from "./working-copy.ts";

/** A ZIP is put together in memory, and without the 64-bit extension. */
const MOST_IN_ZIP = { files: 65_535, bytes: 1024 ** 3 };
const TOO_MUCH = text(
  "文件太多，无法打成一个压缩包。请按步骤或按组分别下载。",
  "There is too much for one ZIP. Download one step or group at a time.",
);
const FAILING = text(
  "有规则不符合，未生成文件。请修改计划，或选择下载带标记的版本。",
  "A rule fails, so nothing was made. Mend the plan, or ask for the marked version.",
);

function nameOf({ path }: PlannedFile): string {
  return path.slice(0, path.lastIndexOf("."));
}

async function listDocuments(host: Host, { planFile, asOf }: LoadedCopy): Promise<DocumentListing> {
  return listingOf(await build(host, planFile, { asOf, formats: ["html"], force: true }));
}

export function listingOf({ report, files = [] }: Build): DocumentListing {
  return {
    failing: report.findings.some((finding) => blocks(finding, false)),
    documents: bySteps(files).flatMap(({ title, files: ofStep }) =>
      ofStep.map((file) => ({
        name: nameOf(file),
        step: title,
        isWorkbook: file.path.endsWith(".xlsx"),
        isPersonal: file.holder !== null,
        canMerge: file.document === "agreement",
      })),
    ),
  };
}

function chosenFiles({ files = [] }: Build, { only, step, merge }: BuildRequest): PlannedFile[] {
  if (merge) return files.filter(({ document }) => document === MERGED_AGREEMENTS);
  if (step) return bySteps(files).find(({ title }) => title === step)?.files ?? [];
  return files.filter((file) => !only || nameOf(file) === only || file.path.startsWith(`${only}/`));
}

/** The page answers a missing character by offering to add a font. */
function offerFont(error: unknown, data: Value): never {
  if (!(error instanceof InputError) || !((error.cause ?? error) instanceof MissingGlyphError)) throw error;
  const { problems } = refusalOf(error, data);
  throw new Refused({
    problems: problems.map((note) => ({ ...note, message: note.message.replace(/；如无误.*/, "。"), remedy: "font" })),
  });
}

/** Makes one document, or a ZIP of several. */
async function buildDocuments(
  workspace: Workspace,
  { planFile, asOf }: LoadedCopy,
  order: BuildRequest,
  report: ReportProgress,
): Promise<BuildResult> {
  const { only, step, event, format, marked, merge, templates, fallbackFont } = order;
  const options = { asOf, event, merge, templates, fallbackFont, formats: format && [format], force: true };
  const planned = await build(workspace, planFile, options);
  const { findings } = planned.report;
  const files = chosenFiles(planned, order);
  const [first] = files;
  if (!first) refuse(text("本计划没有这份文件。", "This plan has no such document."));
  const isSingle = files.length === 1 && (merge || nameOf(first) === only);
  const isPreview = isSingle && first.path.endsWith(".html");
  if (!isPreview && !marked && findings.some((finding) => blocks(finding, false))) refuse(FAILING);

  const { company, plan } = planFile.plan;
  const zipName = only ?? [company.shortName + plan.title, step ?? event].filter(Boolean).join("_");
  const result = isSingle
    ? { name: baseName(first.path), content: blobOf(await first.render()) }
    : { name: `${zipName}.zip`, content: await zipped(files, report) };
  const day = event ?? /^\d{4}-\d\d-\d\d/.exec(only ?? "")?.[0];
  const blanks = blanksOfStep(planned.blanks(), planFile.plan, day);
  return { ...(await workspace.offer(result)), blanks };
}

async function zipped(files: readonly PlannedFile[], report: ReportProgress): Promise<Blob> {
  if (files.length > MOST_IN_ZIP.files) refuse(TOO_MUCH);
  const chunks: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    chunks.push(chunk);
  });
  let size = 0;
  for (const [index, { path, render }] of files.entries()) {
    await report({ done: index, total: files.length });
    const bytes = await render();
    size += bytes.length;
    if (size > MOST_IN_ZIP.bytes) refuse(TOO_MUCH);
    const entry = new ZipPassThrough(path);
    zip.add(entry);
    entry.push(bytes, true);
  }
  zip.end();
  return blobOf(...chunks);
}

export const DOCUMENT_ROUTES = {
  "POST documents": route(v.object(WORKING_COPY), (copy, host) =>
    withPlan(host, copy, (loaded) => listDocuments(host, loaded)),
  ),

  "POST build": route(
    v.object({
      ...WORKING_COPY,
      ...HOUSE_STYLE,
      step: v.optional(v.string()),
      merge: v.optional(v.boolean()),
      only: v.optional(v.string()),
      event: v.optional(v.string()),
      format: v.optional(v.picklist(["pdf", "docx", "html"])),
      marked: v.optional(v.boolean()),
    }),
    (order, workspace, report) =>
      withPlan(workspace, order, (loaded) =>
        buildDocuments(workspace, loaded, order, report).catch((error) => offerFont(error, loaded.data)),
      ),
    { reportsProgress: true },
  ),
};
