import type { ComponentChildren, VNode } from "preact";
import { useEffect } from "preact/hooks";
import type { Path } from "../../messages/problem.ts";
import type { Form } from "../state/form.ts";
import { FormContext, planForm } from "../state/plan-form.ts";
import { ScratchForm, scratchInUse } from "../state/scratch-form.ts";
import { Editor } from "./editor.tsx";
import { Field } from "./field.tsx";
import { EditorContext } from "./nested.tsx";

interface FieldsProps {
  /** By default, the open plan. */
  form?: Form;
  /** Each gets its label, help and notes, and the editor for its shape. */
  paths?: readonly Path[];
  /** For a layout of one's own, made of `Field`, `Group`, `Editor` and `Input`. */
  children?: ComponentChildren;
}

/** The editors for any fields of a plan, on a screen or in a dialog. */
export function Fields({ form = planForm, paths = [], children }: FieldsProps): VNode {
  useEffect(() => {
    if (!(form instanceof ScratchForm)) return;
    scratchInUse.value = form;
    return () => {
      if (scratchInUse.value === form) scratchInUse.value = undefined;
    };
  }, [form]);
  return (
    <FormContext.Provider value={form}>
      <EditorContext.Provider value={Editor}>
        <div class="form">
          {paths.map((path) => (
            <Field key={form.idOf(path)} path={path} />
          ))}
          {children}
        </div>
      </EditorContext.Provider>
    </FormContext.Provider>
  );
}
