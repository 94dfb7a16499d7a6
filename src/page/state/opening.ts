import { batch, signal } from "@preact/signals";
import type { NewPlan, OpenedPlan } from "../../editor/protocol.ts";
import { decodeText } from "../../formats/decode.ts";
import { tabOf } from "../form/layout.ts";
import { conflict, inTurn, lastJudged, verdicts } from "./checking.ts";
import { imported } from "./imported.ts";
import { show, view } from "./navigation.ts";
import { announce } from "./notices.ts";
import { history, isUnsaved, plan, undone, workingCopy } from "./plan.ts";
import { type RequestOptions, request } from "./request.ts";

/** A file that the forms cannot show until its text is mended. */
export const unreadable = signal<OpenedPlan | undefined>(undefined);

/** The Word or PDF draft under review. */
export const draft = signal<File | undefined>(undefined);

const EMPTY_PLAN = `format: 1
company: {}
plan: {}
awards:
  - id: main
    grants:
      - id: first
        tranches:
          - {}
`;

export function closePlan(): void {
  batch(() => {
    plan.value = unreadable.value = verdicts.value = lastJudged.value = conflict.value = undefined;
    imported.value = undefined;
    history.value = undone.value = [];
    view.value = "start";
  });
}

function enter(opened: OpenedPlan, isNew = false): void {
  const { file, text, version, data } = opened;
  batch(() => {
    closePlan();
    plan.value =
      data === undefined ? undefined : { file, saved: { text, version }, contents: { text, edits: [], data } };
    unreadable.value = data === undefined ? opened : undefined;
    show(isNew ? tabOf(["company"]).id : "overview");
  });
}

/** False if the user would rather keep the unsaved plan. */
async function switchTo(opening: () => Promise<OpenedPlan>, { isNew = false } = {}): Promise<boolean> {
  if (isUnsaved.value && !confirm(`${plan.value?.file} 有未保存的修改。放弃这些修改吗？`)) return false;
  await inTurn(async () => enter(await opening(), isNew));
  return true;
}

export async function openPlan(file: string): Promise<void> {
  await switchTo(() => request("GET plan", { file }));
}

export function createPlan(wanted: NewPlan): Promise<boolean> {
  return switchTo(() => request("POST plan", wanted), { isNew: "text" in wanted && wanted.text === EMPTY_PLAN });
}

export function createEmptyPlan(name: string): Promise<boolean> {
  return createPlan({ file: `${name.trim().replace(/\.ya?ml$/i, "")}.yaml`, text: EMPTY_PLAN });
}

export async function importDraft(file: File, options: RequestOptions): Promise<void> {
  const read = await request("POST import", { file }, options);
  const wanted = { file: `${file.name.replace(/\.\w+$/, "")}.yaml`, text: read.text };
  if (await switchTo(() => request("POST plan", wanted), { isNew: true }))
    imported.value = { ...read, draftName: file.name };
}

export function saveAsCopy(): Promise<void> {
  return inTurn(async () => {
    const copy = workingCopy();
    const opened = await request("POST plan", { file: copy.file, text: (await request("POST check", copy)).text });
    enter(opened);
    announce(`已另存为 ${opened.file}`);
  });
}

export async function saveMended({ file, version }: OpenedPlan, text: string): Promise<void> {
  await request("PUT plan", { file, version, text, edits: [] });
  await openPlan(file);
}

/** A plan file is copied into the working folder. Anything else is taken for a draft. */
export async function takeFile(file: File): Promise<void> {
  if (/\.(?:csv|xlsx?|xlsm)$/i.test(file.name)) return announce("名册请在“授予与分配”的“名册文件”处上传。");
  if (/\.(?:ya?ml|json)$/i.test(file.name))
    return void (await createPlan({ file: file.name, text: await textIn(file) }));
  draft.value = file;
  show("review");
}

async function textIn(file: File): Promise<string> {
  return decodeText(new Uint8Array(await file.arrayBuffer()), file.name);
}
