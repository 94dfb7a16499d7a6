import { computed } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Note } from "../../editor/protocol.ts";
import { differences } from "../../editor/terms.ts";
import type { Path } from "../../messages/problem.ts";
import { verdicts } from "./checking.ts";
import { Form, type Mark } from "./form.ts";
import { isUnder } from "./paths.ts";
import { data } from "./plan.ts";
import { amended, editProtected, heldFields, proposed } from "./terms.ts";

/** A note on an amended value belongs at its term as well as in the amendment. */
const notes = computed((): Note[] =>
  (verdicts.value?.notes ?? []).flatMap((note) => {
    const term = amended.value.find(({ place }) => isUnder(note.path, place));
    return term && note.path ? [note, { ...note, path: [...term.path, ...note.path.slice(term.place.length)] }] : note;
  }),
);

const amendedFields = computed(() => amended.value.flatMap(({ before, after }) => differences(before, after)));

function markOf(path: Path): Mark | undefined {
  if (heldFields.value.some((field) => isUnder(path, field))) return "held";
  return amendedFields.value.some((field) => isUnder(path, field)) ? "amended" : undefined;
}

/** The open plan under the terms in force, as its fields are edited. */
export const planForm = new Form({ data: proposed, recorded: data, notes, edit: editProtected, markOf });

export const FormContext = createContext(planForm);

/** The form that the surrounding `Fields` edits. */
export function useForm(): Form {
  return useContext(FormContext);
}
