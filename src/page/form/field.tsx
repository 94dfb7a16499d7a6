import { h, type VNode } from "preact";
import { useRef } from "preact/hooks";
import { fieldsOf } from "../../editor/edits.ts";
import { stepName } from "../../editor/fields.ts";
import type { Path } from "../../messages/problem.ts";
import { Notes } from "../parts/notes.tsx";
import { needsAttention } from "../parts/statuses.ts";
import { notesAt, notesUnder } from "../state/checking.ts";
import { goToField, revealed } from "../state/navigation.ts";
import { keyOf, startsWith } from "../state/paths.ts";
import { data } from "../state/plan.ts";
import { isRare, isTechnical } from "./layout.ts";
import { Nested } from "./nested.tsx";
import { Roster } from "./roster.tsx";
import { type At, declarationOf, isInline, shapeOf, typedAt } from "./shapes.ts";

/** Sentences about how the file spells a value, which a form spells for the user. */
const FILE_SPELLING = /填 \[\][^。]*。|填 true。|以[^。]*为键(?:，如 \w+)?[，。]/g;

function Field({ path }: At): VNode {
  const [shape, id, title] = [shapeOf(path), keyOf(path), stepName(data.value, path)];
  const help = declarationOf(path)?.description?.replace(FILE_SPELLING, "");
  if (!isInline(shape))
    return (
      <section id={id} class="block" aria-label={title}>
        <header>
          {h(`h${Math.min(path.length + 1, 4)}`, null, title)}
          <p class="help">{help}</p>
        </header>
        <Nested path={path} />
        <Notes notes={notesAt(path)} />
      </section>
    );
  const isRequired = shapeOf(path.slice(0, -1)).required?.includes(String(path.at(-1)));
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
        <Notes notes={notesUnder(path).filter(({ status }) => status !== "blank" || shape.items)} />
      </div>
      {path.at(-1) === "roster" && <Roster path={path} />}
    </div>
  );
}

/** The fields that the schema gives a group, then any that the file has and the schema does not. */
export function namesIn(path: Path): string[] {
  return [...new Set([...Object.keys(shapeOf(path).properties ?? {}), ...Object.keys(fieldsOf(typedAt(path)))])];
}

export function isCalledFor(path: Path): boolean {
  return startsWith(revealed.value, path) || notesUnder(path).some(needsAttention);
}

/** A labelled field for each name. Rare ones wait below as buttons, and stay once they have been shown. */
export function Group({ path, names = namesIn(path) }: At & { names?: readonly string[] }): VNode {
  const shown = useRef(new Set<string>()).current;
  for (const name of names) {
    const field = [...path, name];
    const isFolded = isTechnical(field) || (isRare(field) && typedAt(field) === undefined);
    if (!isFolded || isCalledFor(field)) shown.add(name);
  }
  const folded = names.filter((name) => !shown.has(name) && declarationOf([...path, name]));
  return (
    <>
      {names.map((name) => shown.has(name) && <Field key={name} path={[...path, name]} />)}
      {folded.length > 0 && (
        <p class="folded">
          <span>更多</span>
          {folded.map((name) => (
            <button key={name} type="button" onClick={() => goToField([...path, name])}>
              {stepName(data.value, [...path, name])}
            </button>
          ))}
        </p>
      )}
    </>
  );
}
