import { batch, signal } from "@preact/signals";
import type { Note, OpenedPlan, Verdicts, Version } from "../../editor/protocol.ts";
import { Refused } from "../../editor/refused.ts";
import { chosenFolder } from "./chosen-folder.ts";
import { announce } from "./notices.ts";
import { change, held, isUnsaved, plan, remember, settle, workingCopy } from "./plan.ts";
import { problemsOf, request } from "./request.ts";
import { heldAsAmendment, heldAsCorrection, onceConfirmed } from "./terms.ts";
import { today } from "./time.ts";

export const verdicts = signal<Verdicts | undefined>(undefined);

/** The last verdicts for which the plan could be read. Half-typed values come and go, and these stay. */
export const lastJudged = signal<Verdicts | undefined>(undefined);

/** The findings on the plan without its held changes. */
const standing = signal<readonly Note[]>([]);

/** Those of a changed plan's objections that the open plan does not have already. */
export function newAmong(objections: readonly Note[]): Note[] {
  return objections.filter(
    ({ status, message }) => !standing.value.some((note) => note.status === status && note.message === message),
  );
}

/** The version now on disk, where it is not the one that was opened. */
export const conflict = signal<{ version: Version } | undefined>(undefined);

/** Counts the user's returns to this window, after which a roster may have changed. */
export const returns = signal(0);

let queue: Promise<unknown> = Promise.resolve();

/** A check that overtook a save would take the saved file for someone else's change. */
export function inTurn<T>(task: () => Promise<T>): Promise<T> {
  const turn = queue.then(task);
  queue = turn.catch(() => undefined);
  return turn;
}

/** The forms show the held changes, so their verdicts must be about them. */
function checkWithHeld(): Promise<Verdicts> {
  const copy = workingCopy();
  const edits = heldAsCorrection() ?? heldAsAmendment({ date: today() });
  return request("POST check", { ...copy, edits: [...copy.edits, ...edits] });
}

async function checkNow(): Promise<void> {
  if (!plan.value) return;
  const sent = workingCopy();
  const { text, version, ...result } = await request("POST check", sent);
  const isChanged = version !== plan.value?.saved.version;
  const shown = held.value.length > 0 ? await checkWithHeld() : result;
  const fresh = isChanged && version !== null ? await request("GET plan", { file: sent.file }) : undefined;
  batch(() => {
    settle(sent, text);
    verdicts.value = shown;
    standing.value = result.notes;
    if (shown.gauges) lastJudged.value = shown;
    conflict.value = isChanged ? { version } : undefined;
    if (fresh?.data && !isUnsaved.value) takeFromDisk(fresh);
  });
}

export function check(): Promise<void> {
  return inTurn(checkNow).catch((error) => {
    verdicts.value = { notes: problemsOf(error), remarks: [] };
  });
}

function takeFromDisk({ text, version, data, problems }: OpenedPlan): void {
  if (data === undefined) throw new Refused({ problems });
  remember();
  change({ saved: { text, version }, contents: { text, edits: [], data } });
  conflict.value = undefined;
  announce("已载入磁盘上的新版本。");
}

export function reload(): Promise<void> {
  return inTurn(async () => takeFromDisk(await request("GET plan", { file: workingCopy().file })));
}

/** False where the file has changed meanwhile, which `conflict` then says. */
async function writePlan(version: Version): Promise<boolean> {
  const sent = workingCopy();
  try {
    const saved = await request("PUT plan", { ...sent, version });
    batch(() => {
      settle(sent, saved.text);
      change({ saved });
      conflict.value = undefined;
    });
    return true;
  } catch (error) {
    if (!(error instanceof Refused && error.status === 409)) throw error;
    announce("未能保存：文件已被其他程序改动。");
    await checkNow();
    return false;
  }
}

/** Writes the open plan and, where the folder is a ZIP, downloads it. `over` is a version that the user has chosen to replace. */
export function save(over?: { version: Version }): Promise<void> {
  return onceConfirmed(() =>
    inTurn(async () => {
      const open = plan.value;
      if (open && !(await writePlan((over ?? open.saved).version))) return;
      const { folder, zip } = chosenFolder.value ?? {};
      if (zip && (open || zip.isChanged.value)) {
        await zip.download();
        announce(`已开始下载 ${folder?.name}。下次请打开最新下载的这一份。`);
      } else if (open) announce(`已保存到 ${open.file}`);
    }),
  );
}
