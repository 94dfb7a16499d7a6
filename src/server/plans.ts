import { sha256 } from "../disk/output/stage.ts";
import { writeAtomically } from "../disk/write.ts";
import type { OpenedPlan, SavedPlan, SaveRequest, Version, WorkingCopy } from "../editor/protocol.ts";
import { problemNote } from "../editor/views/notes.ts";
import { dataIn, editSource } from "../editor/yaml/edit-source.ts";
import { decodeText } from "../formats/decode.ts";
import { LIMITS, refuseOversize } from "../formats/limits.ts";
import { InputError, refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { hasPlanName, looksLikePlan, possiblePlans } from "../plan/read/plan-files.ts";
import { isRecord } from "../plan/schema.ts";
import type { WorkingFolder } from "./folder.ts";

function planName(file: string): string {
  if (hasPlanName(file)) return file;
  return refuse(text("计划文件须以 .yaml、.yml 或 .json 结尾。", "A plan file ends in .yaml, .yml or .json."));
}

export function plansIn(folder: WorkingFolder): string[] {
  return possiblePlans(folder.files()).filter((file) => {
    try {
      return looksLikePlan(decodeText(folder.read(file), file));
    } catch (error) {
      if (error instanceof InputError) return false;
      throw error;
    }
  });
}

export function versionOf(folder: WorkingFolder, file: string): Version {
  return folder.has(planName(file)) ? sha256(folder.read(file)) : null;
}

export function openPlan(folder: WorkingFolder, file: string): OpenedPlan {
  const bytes = folder.read(planName(file));
  refuseOversize(file, bytes.length, LIMITS.planBytes);
  const opened = { file, text: decodeText(bytes, file), version: sha256(bytes) };
  try {
    const data = dataIn(opened.text, file);
    if (!isRecord(data)) refuse(text("这不是计划文件。", "This is not a plan file."));
    return { ...opened, data, problems: [] };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { ...opened, problems: error.problems.map((each) => ({ ...problemNote(each), line: each.location?.line })) };
  }
}

export function addPlan(folder: WorkingFolder, file: string, source: string): string {
  return folder.add(planName(file), source);
}

export function editedText({ file, text: source, edits }: WorkingCopy): string {
  return edits.reduce((edited, edit) => editSource(edited, edit, file), source);
}

/** Saves as UTF-8 with the line ends that the file had. Writes nothing if the file is not the version expected. */
export function savePlan(folder: WorkingFolder, request: SaveRequest): SavedPlan | undefined {
  const { file } = request;
  const source = editedText(request);
  const old = folder.has(planName(file)) ? folder.read(file) : undefined;
  if ((old ? sha256(old) : null) !== request.version) return undefined;
  const written = old?.includes(0x0d) ? source.replaceAll("\n", "\r\n") : source;
  writeAtomically(folder.pathOf(file), written);
  return { text: source, version: sha256(written) };
}
