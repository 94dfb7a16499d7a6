import { computed } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import { type Edit, fieldsOf } from "../../editor/edits.ts";
import { placeWithin } from "../../editor/term-changes.ts";
import { type AmendedTerm, amendedTerms } from "../../editor/terms.ts";
import { valueInWords } from "../../editor/views/values.ts";
import { Notes } from "../parts/notes.tsx";
import { Form } from "../state/form.ts";
import { isUnder, keyOf } from "../state/paths.ts";
import { FormContext, useForm } from "../state/plan-form.ts";
import { RemoveButton } from "./entry-buttons.tsx";
import { Nested } from "./nested.tsx";
import type { At } from "./shapes.ts";

/** An amendment's changes, each with its term's own label and editor. */
export function Changes({ path }: At): VNode {
  const form = useForm();
  const terms = amendedTerms(form.recorded);
  return (
    <>
      {Object.keys(fieldsOf(form.typedAt(path))).map((key) => {
        const place = [...path, key];
        const term = terms.find((each) => keyOf(each.place) === keyOf(place));
        return (
          <div key={key} id={form.idOf(place)} class="change">
            <p>
              <strong>{term ? form.fullTitleOf(term.path) : key}</strong>
              {term && <span class="help">原为 {valueInWords(term.before, term.path) || "（未填）"}</span>}
              <RemoveButton path={place} name="这项变更" />
            </p>
            {term && <NewValue term={term} />}
            <Notes notes={form.notesUnder(place)} />
          </div>
        );
      })}
      <p class="help">要变更其他条款，请到“计划条款”中直接修改。</p>
    </>
  );
}

function NewValue({ term }: { term: AmendedTerm }): VNode {
  const outer = useForm();
  const form = useMemo(() => {
    const current = (): AmendedTerm | undefined =>
      amendedTerms(outer.recorded).find(({ place }) => keyOf(place) === keyOf(term.place));
    // Emptying the value must not take the change itself away.
    const moved = (edit: Edit): Edit =>
      edit.op === "remove" && isUnder(term.path, edit.path)
        ? { op: "set", path: term.place, value: "" }
        : { ...edit, path: placeWithin(term, edit.path) };
    return new Form({
      data: computed(() => current()?.after ?? {}),
      notes: computed(() => []),
      edit: (...edits) => outer.edit(...edits.map(moved)),
      idPrefix: `${outer.idOf(term.place)}:`,
    });
  }, [keyOf(term.place)]);
  return (
    <FormContext.Provider value={form}>
      <Nested path={term.path} />
    </FormContext.Provider>
  );
}
