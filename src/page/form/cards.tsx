import type { VNode } from "preact";
import { itemsOf } from "../../editor/edits.ts";
import { dereference, type SchemaNode } from "../../plan/schema.ts";
import { Notes } from "../parts/notes.tsx";
import { useForm } from "../state/plan-form.ts";
import { AddButton, RaiseButton, RemoveButton } from "./entry-buttons.tsx";
import { Nested } from "./nested.tsx";
import { type At, entryShape } from "./shapes.ts";

/** An entry that must hold a list of its own, as an award and a grant do, is too large for a row. */
export function isCard({ required = [], properties = {} }: SchemaNode): boolean {
  return required.some((name) => dereference(properties[name] ?? {}).items);
}

export function Cards({ path }: At): VNode {
  const form = useForm();
  const { reserve, instrument } = entryShape(form.shapeOf(path)).properties ?? {};
  return (
    <>
      {itemsOf(form.typedAt(path)).map((_, index) => {
        const card = [...path, index];
        return (
          <article key={index} id={form.idOf(card)} class="card">
            <header>
              <h3>{form.titleOf(card)}</h3>
              <RaiseButton path={card} />
              <RemoveButton path={card} />
            </header>
            <Notes notes={form.notesAt(card)} />
            <Nested path={card} />
          </article>
        );
      })}
      <p class="adders">
        <AddButton path={path} label={`添加${instrument?.title ?? form.shapeOf(path).title}`} />
        {reserve && <AddButton path={path} label="添加预留" fields={{ reserve: "true" }} />}
      </p>
    </>
  );
}
