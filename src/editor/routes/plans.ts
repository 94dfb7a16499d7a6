import * as v from "valibot";
import { utf8 } from "../../formats/bytes.ts";
import { decodeText } from "../../formats/decode.ts";
import { LIMITS, refuseOversize } from "../../formats/limits.ts";
import { InputError, refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { hasPlanName } from "../../plan/read/plan-files.ts";
import { isRecord } from "../../plan/schema.ts";
import type { NewPlan, OpenedPlan, SavedPlan, SaveRequest } from "../protocol.ts";
import { Refused } from "../refused.ts";
import { problemNote } from "../views/notes.ts";
import { addFile, versionOf, type WorkingFolder } from "../working-folder.ts";
import { dataIn } from "../yaml/edit-source.ts";
import { copyExample } from "./examples.ts";
import { WORKING_COPY } from "./inputs.ts";
import { route, type Workspace } from "./route.ts";
import { editedText } from "./working-copy.ts";

export function planName(file: string): string {
  if (hasPlanName(file)) return file;
  return refuse(text("计划文件须以 .yaml、.yml 或 .json 结尾。", "A plan file ends in .yaml, .yml or .json."));
}

async function openPlan(folder: WorkingFolder, file: string): Promise<OpenedPlan> {
  const bytes = await folder.read(planName(file));
  refuseOversize(file, bytes.length, LIMITS.planBytes);
  const opened = { file, text: decodeText(bytes, file), version: await versionOf(bytes) };
  try {
    const data = dataIn(opened.text, file);
    if (!isRecord(data)) refuse(text("这不是计划文件。", "This is not a plan file."));
    return { ...opened, data, problems: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...opened, problems: error.problems.map((each) => ({ ...problemNote(each), line: each.location?.line })) };
  }
}

async function createPlan(wanted: NewPlan, workspace: Workspace): Promise<OpenedPlan> {
  const file =
    "example" in wanted
      ? await copyExample(workspace, wanted.example)
      : await addFile(workspace.folder, planName(wanted.file), utf8(wanted.text));
  return openPlan(workspace.folder, file);
}

/** Saves as UTF-8 with the line ends that the file had. */
async function savePlan(request: SaveRequest, { folder }: Workspace): Promise<SavedPlan> {
  const file = planName(request.file);
  const source = editedText(request);
  const hadReturns = (await folder.has(file)) && (await folder.read(file)).includes(0x0d);
  const bytes = utf8(hadReturns ? source.replaceAll("\n", "\r\n") : source);
  if (!(await folder.write(file, bytes, request.version))) throw new Refused("文件已被其他程序改动，未予覆盖。", 409);
  return { text: source, version: await versionOf(bytes) };
}

export const PLAN_ROUTES = {
  "GET plan": route(v.object({ file: v.string() }), ({ file }, { folder }) => openPlan(folder, file)),

  "POST plan": route(
    v.union([v.object({ example: v.string() }), v.object({ file: v.string(), text: v.string() })]),
    (wanted, workspace) => createPlan(wanted, workspace),
    { status: 201 },
  ),

  "PUT plan": route(v.object({ ...WORKING_COPY, version: v.nullable(v.string()) }), (request, workspace) =>
    savePlan(request, workspace),
  ),
};
