import type { VNode } from "preact";
import { applies } from "../../editor/applicability.ts";
import { itemsOf, textOf } from "../../editor/edits.ts";
import { useForm } from "../state/plan-form.ts";
import { AddButton, RemoveButton } from "./entry-buttons.tsx";
import { choicesOf, chosenIn } from "./known-names.ts";
import { Nested } from "./nested.tsx";
import { type At, entryShape } from "./shapes.ts";

export function InlineList({ path }: At): VNode {
  const form = useForm();
  return (
    <>
      {itemsOf(form.typedAt(path)).map((_, index) => (
        <span key={index} class="item">
          <Nested path={[...path, index]} />
          <RemoveButton path={[...path, index]} />
        </span>
      ))}
      <AddButton path={path} />
    </>
  );
}

export function Checklist({ path }: At): VNode {
  const form = useForm();
  const shape = entryShape(form.shapeOf(path));
  const chosen = itemsOf(form.typedAt(path)).map((item) => chosenIn(shape, textOf(item)));
  const known = (choicesOf(shape) ?? []).filter(
    ({ value }) => chosen.includes(value) || applies(form.data, [...path, value]),
  );
  const unknown = chosen.filter((value) => !known.some((choice) => choice.value === value));
  const toggle = (value: string): unknown =>
    chosen.includes(value) ? form.remove([...path, chosen.indexOf(value)]) : form.append(path, value);
  return (
    <fieldset class="checklist" aria-label={form.fullTitleOf(path)}>
      {[...known, ...unknown.map((value) => ({ value, label: value }))].map(({ value, label }) => (
        <label key={value}>
          <input type="checkbox" checked={chosen.includes(value)} onChange={() => toggle(value)} />
          {label}
        </label>
      ))}
    </fieldset>
  );
}
