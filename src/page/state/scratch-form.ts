import { computed, type Signal, signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { applyEdit, type Edit, type Value } from "../../editor/edits.ts";
import type { Note } from "../../editor/protocol.ts";
import { Form } from "./form.ts";
import { keyOf } from "./paths.ts";
import { data, workingCopy } from "./plan.ts";
import { problemsOf, request } from "./request.ts";
import { TYPING_PAUSE_MS } from "./time.ts";

function setsAgain(last: Edit | undefined, next: Edit): boolean {
  return next.op === "set" && last?.op === "set" && keyOf(last.path) === keyOf(next.path);
}

type Edits = readonly Edit[];

/** A form whose edits touch nothing until someone takes them. */
export class ScratchForm extends Form {
  readonly edits: Signal<Edits>;
  /** Shown at the fields that they name. */
  readonly shownNotes: Signal<readonly Note[]>;
  /** Under `useChecked`, whether the notes are about what is typed now. */
  readonly isChecked = signal(false);
  #history: Edits[] = [];
  #undone: Edits[] = [];

  constructor(start: Value, first: Edits = []) {
    const [edits, notes] = [signal(first), signal<readonly Note[]>([])];
    super({
      data: computed(() => edits.value.reduce(applyEdit, start)),
      notes,
      edit: (...more) => this.#add(more),
      idPrefix: "scratch-",
    });
    this.edits = edits;
    this.shownNotes = notes;
  }

  /** Setting one field again and again leaves one edit, and typing in it is undone at once. */
  #add(more: Edits): void {
    const [earlier, [only, second]] = [this.edits.value, more];
    const replaces = only?.op === "set" && !second && setsAgain(earlier.at(-1), only);
    const isMoreTyping = replaces && typeof only.value === "string" && this.#history.length > 0;
    if (!isMoreTyping) this.#history.push(earlier);
    this.#undone = [];
    this.edits.value = [...(replaces ? earlier.slice(0, -1) : earlier), ...more];
  }

  #step(from: Edits[], to: Edits[]): void {
    const edits = from.pop();
    if (!edits) return;
    to.push(this.edits.value);
    this.edits.value = edits;
  }

  undo(): void {
    this.#step(this.#history, this.#undone);
  }

  redo(): void {
    this.#step(this.#undone, this.#history);
  }

  /** What was done so far can no longer be undone. */
  settle(): void {
    [this.#history, this.#undone] = [[], []];
  }
}

/** The scratch form on the screen, which Ctrl+Z then undoes in place of the open plan. */
export const scratchInUse = signal<ScratchForm | undefined>(undefined);

/** Shows a form the notes that `check` gives, whenever the user has stopped typing. */
export function useChecked(form: ScratchForm, check: () => Promise<readonly Note[]>): void {
  useEffect(() => {
    let isWanted = true;
    form.isChecked.value = false;
    const timer = setTimeout(async () => {
      const notes = await check();
      if (!isWanted) return;
      form.shownNotes.value = notes;
      form.isChecked.value = true;
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [form.edits.value]);
}

/** A scratch copy of the open plan, which is checked as the user types. `edit(...form.edits.value)` keeps the changes. */
export function useTrialForm(first: Edits = []): ScratchForm {
  const form = useMemo(() => new ScratchForm(data.peek(), first), []);
  useChecked(form, () => {
    const copy = workingCopy();
    const tried = { ...copy, edits: [...copy.edits, ...form.edits.value] };
    return request("POST check", tried).then(({ notes }) => notes, problemsOf);
  });
  return form;
}
