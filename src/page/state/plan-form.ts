import { computed } from "@preact/signals";
import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { verdicts } from "./checking.ts";
import { Form } from "./form.ts";
import { data, edit } from "./plan.ts";

/** The open plan, as its fields are edited. */
export const planForm = new Form({ data, notes: computed(() => verdicts.value?.notes ?? []), edit });

export const FormContext = createContext(planForm);

/** The form that the surrounding `Fields` edits. */
export function useForm(): Form {
  return useContext(FormContext);
}
