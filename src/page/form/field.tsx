import { h, type VNode } from "preact";
import { useRef } from "preact/hooks";
import { fieldsOf } from "../../editor/edits.ts";
import type { Path } from "../../messages/problem.ts";
import { Notes } from "../parts/notes.tsx";
import { needsAttention } from "../parts/statuses.ts";
import type { Form } from "../state/form.ts";
import { startsWith } from "../state/paths.ts";
import { useForm } from "../state/plan-form.ts";
import { isRare, isTechnical } from "./layout.ts";
import { Nested } from "./nested.tsx";
import { Roster } from "./roster.tsx";
import { type At, isInline } from "./shapes.ts";

/** Sentences about how the file spells a value, which a form spells for the user. */
const FILE_SPELLING = /填 \[\][^。]*。|填 true。|以[^。]*为键(?:，如 \w+)?[，。]/g;

export function Field({ path }: At): VNode {
  const form = useForm();
  const [shape, id, title] = [form.shapeOf(path), form.idOf(path), form.titleOf(path)];
  const help = form.declarationOf(path)?.description?.replace(FILE_SPELLING, "");
  if (!isInline(shape))
    return (
      <section id={id} class="block" aria-label={title}>
        <header>
          {h(`h${Math.min(path.length + 1, 4)}`, null, title)}
          <p class="help">{help}</p>
        </header>
        <Nested path={path} />
        <Notes notes={form.notesAt(path)} />
      </section>
    );
  const isRequired = form.shapeOf(path.slice(0, -1)).required?.includes(String(path.at(-1)));
  return (
    <div class={`field of-${shape["x-value"]}`} id={shape.items && id}>
      <label for={id} class={isRequired ? "required" : undefined}>
        {title}
      </label>
      <div class="control">
        <Nested path={path} />
      </div>
      <div class="about">
        <p class="help">{help}</p>
        <Notes notes={form.notesUnder(path).filter(({ status }) => status !== "blank" || shape.items)} />
      </div>
      {path.at(-1) === "roster" && <Roster path={path} />}
    </div>
  );
}

/** The fields that the schema gives a group, then any that the file has and the schema does not. */
export function namesIn(form: Form, path: Path): string[] {
  return [
    ...new Set([...Object.keys(form.shapeOf(path).properties ?? {}), ...Object.keys(fieldsOf(form.typedAt(path)))]),
  ];
}

export function isCalledFor(form: Form, path: Path): boolean {
  return startsWith(form.revealed.value, path) || form.notesUnder(path).some(needsAttention);
}

/** A labelled field for each name. Rare ones wait below as buttons, and stay once they have been shown. */
export function Group({ path, names: given }: At & { names?: readonly string[] }): VNode {
  const form = useForm();
  const names = given ?? namesIn(form, path);
  const shown = useRef(new Set<string>()).current;
  for (const name of names) {
    const field = [...path, name];
    const isFolded = isTechnical(field) || (isRare(field) && form.typedAt(field) === undefined);
    if (!isFolded || isCalledFor(form, field)) shown.add(name);
  }
  const folded = names.filter((name) => !shown.has(name) && form.declarationOf([...path, name]));
  return (
    <>
      {names.map((name) => shown.has(name) && <Field key={name} path={[...path, name]} />)}
      {folded.length > 0 && (
        <p class="folded">
          <span>更多</span>
          {folded.map((name) => (
            <button key={name} type="button" onClick={() => form.reveal([...path, name])}>
              {form.titleOf([...path, name])}
            </button>
          ))}
        </p>
      )}
    </>
  );
}
