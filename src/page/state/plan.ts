import { batch, computed, type Signal, signal } from "@preact/signals";
import { applyEdit, type Edit, type Value } from "../../editor/edits.ts";
import type { SavedPlan, WorkingCopy } from "../../editor/protocol.ts";
import { keyOf } from "./paths.ts";

/** `data` is what `text` will say once the `edits` are made in it. */
export interface Contents {
  text: string;
  edits: readonly Edit[];
  data: Value;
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
export const planName = computed((): string | undefined => plan.value?.file);
export const isUnsaved = computed((): boolean => {
  const { contents, saved } = plan.value ?? {};
  return contents !== undefined && (contents.edits.length > 0 || contents.text !== saved?.text);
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

/** Makes edits that are undone as one. */
export function edit(...edits: Edit[]): void {
  if (!plan.value) return;
  const { contents } = plan.value;
  const [first] = edits;
  const field =
    edits.length === 1 && first?.op === "set" && typeof first.value === "string" ? keyOf(first.path) : undefined;
  const isMoreTyping = field !== undefined && field === typingIn;
  if (!isMoreTyping) remember();
  typingIn = field;
  const earlier = isMoreTyping ? contents.edits.slice(0, -1) : contents.edits;
  change({
    contents: { text: contents.text, edits: [...earlier, ...edits], data: edits.reduce(applyEdit, contents.data) },
  });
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
