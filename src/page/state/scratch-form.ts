import { computed, type Signal, signal } from "@preact/signals";
import { useEffect, useMemo } from "preact/hooks";
import { applyEdit, type Edit, type Value } from "../../editor/edits.ts";
import type { Note, WorkingCopy } from "../../editor/protocol.ts";
import { Form } from "./form.ts";
import { keyOf } from "./paths.ts";
import { data, workingCopy } from "./plan.ts";
import { problemsOf, request } from "./request.ts";
import { TYPING_PAUSE_MS } from "./time.ts";

/** Keystrokes in one field leave one edit. */
function followedBy(edits: readonly Edit[], next: Edit): Edit[] {
  const last = edits.at(-1);
  const isRetyped = next.op === "set" && last?.op === "set" && keyOf(last.path) === keyOf(next.path);
  return [...(isRetyped ? edits.slice(0, -1) : edits), next];
}

/** A form whose edits touch nothing until someone takes them. */
export class ScratchForm extends Form {
  readonly edits: Signal<readonly Edit[]>;
  /** Shown at the fields that they name. */
  readonly shownNotes: Signal<readonly Note[]>;
  /** In a trial form, whether the notes are about what is typed now. */
  readonly isChecked = signal(false);

  constructor(start: Value, first: readonly Edit[] = []) {
    const [edits, notes] = [signal(first), signal<readonly Note[]>([])];
    super({
      data: computed(() => edits.value.reduce(applyEdit, start)),
      notes,
      edit: (...more) => {
        edits.value = more.reduce(followedBy, [...edits.value]);
      },
      idPrefix: "scratch-",
    });
    this.edits = edits;
    this.shownNotes = notes;
  }
}

/** The open plan as it would be with a scratch form's edits, for a request. */
export function copyWith({ edits }: ScratchForm): WorkingCopy {
  const copy = workingCopy();
  return { ...copy, edits: [...copy.edits, ...edits.value] };
}

/** A scratch copy of the open plan, which is checked as the user types. `edit(...form.edits.value)` keeps the changes. */
export function useTrialForm(first: readonly Edit[] = []): ScratchForm {
  const form = useMemo(() => new ScratchForm(data.peek(), first), []);
  useEffect(() => {
    let isWanted = true;
    form.isChecked.value = false;
    const timer = setTimeout(async () => {
      const notes = await request("POST check", copyWith(form)).then((checked) => checked.notes, problemsOf);
      if (!isWanted) return;
      form.shownNotes.value = notes;
      form.isChecked.value = true;
    }, TYPING_PAUSE_MS);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [form.edits.value]);
  return form;
}
