import { batch, computed, type Signal, signal } from "@preact/signals";
import { applyEdit, type Edit, type Value } from "../../editor/edits.ts";
import type { SavedPlan, WorkingCopy } from "../../editor/protocol.ts";
import { keyOf } from "./paths.ts";

/** `data` is what `text` will say once the `edits` are made in it. */
export interface Contents {
  text: string;
  edits: readonly Edit[];
  data: Value;
  /** Changes to an approved plan's terms. They are in neither `text` nor `data` until they are confirmed. */
  held?: readonly Edit[];
}

export interface OpenPlan {
  file: string;
  saved: SavedPlan;
  contents: Contents;
}

const MOST_UNDONE = 200;

export const plan = signal<OpenPlan | undefined>(undefined);
export const asOf = signal("");
export const history = signal<readonly Contents[]>([]);

/** What was undone, until something else is changed. */
export const undone = signal<readonly Contents[]>([]);

export const data = computed((): Value => plan.value?.contents.data ?? {});
const NONE: readonly Edit[] = [];
export const held = computed((): readonly Edit[] => plan.value?.contents.held ?? NONE);
export const planName = computed((): string | undefined => plan.value?.file);
export const isUnsaved = computed((): boolean => {
  const { contents, saved } = plan.value ?? {};
  return (
    contents !== undefined && (contents.edits.length > 0 || held.value.length > 0 || contents.text !== saved?.text)
  );
});

export function workingCopy(): WorkingCopy {
  const { file = "", contents } = plan.value ?? {};
  return { file, text: contents?.text ?? "", edits: contents?.edits ?? [], asOf: asOf.value || undefined };
}

export function change(changes: Partial<OpenPlan>): void {
  if (plan.value) plan.value = { ...plan.value, ...changes };
}

/** The field being typed in, whose keystrokes are undone together. */
let typingIn: string | undefined;

export function remember(): void {
  typingIn = undefined;
  undone.value = [];
  if (plan.value) history.value = [...history.value.slice(1 - MOST_UNDONE), plan.value.contents];
}

/** Adds edits to a list as one step to undo. More typing in the same field replaces the last edit, and is no new step. */
function followedBy(earlier: readonly Edit[], edits: readonly Edit[]): Edit[] {
  const [first] = edits;
  const field =
    edits.length === 1 && first?.op === "set" && typeof first.value === "string" ? keyOf(first.path) : undefined;
  const isMoreTyping = field !== undefined && field === typingIn;
  if (!isMoreTyping) remember();
  typingIn = field;
  const last = earlier.at(-1);
  const isReplaced = isMoreTyping && last !== undefined && keyOf(last.path) === field;
  return [...(isReplaced ? earlier.slice(0, -1) : earlier), ...edits];
}

/** Makes edits that are undone as one. */
export function edit(...edits: Edit[]): void {
  if (!plan.value) return;
  const { contents } = plan.value;
  change({
    contents: { ...contents, edits: followedBy(contents.edits, edits), data: edits.reduce(applyEdit, contents.data) },
  });
}

/** Changes that have been typed back to what they were leave nothing to confirm. */
export function hold(edits: readonly Edit[], isIdle: (all: readonly Edit[]) => boolean): void {
  if (!plan.value) return;
  const all = followedBy(held.value, edits);
  change({ contents: { ...plan.value.contents, held: isIdle(all) ? undefined : all } });
}

/** Lets go of the held changes, and makes these edits in their place. */
export function release(edits: readonly Edit[]): void {
  if (!plan.value) return;
  const { text, edits: earlier, data } = plan.value.contents;
  remember();
  change({ contents: { text, edits: [...earlier, ...edits], data: edits.reduce(applyEdit, data) } });
}

function step(from: Signal<readonly Contents[]>, to: Signal<readonly Contents[]>): void {
  const [contents, left] = [from.value.at(-1), plan.value?.contents];
  if (!contents || !left) return;
  typingIn = undefined;
  batch(() => {
    from.value = from.value.slice(0, -1);
    to.value = [...to.value, left];
    change({ contents });
  });
}

export function undo(): void {
  step(history, undone);
}

export function redo(): void {
  step(undone, history);
}

/** Takes the text in which the edits that were sent have been made, keeping any that were made since. */
export function settle(sent: WorkingCopy, text: string): void {
  const contents = plan.value?.contents;
  if (contents?.text !== sent.text || sent.edits.some((each, index) => each !== contents.edits[index])) return;
  change({ contents: { ...contents, text, edits: contents.edits.slice(sent.edits.length) } });
}
