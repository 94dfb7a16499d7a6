import { Fragment, h, type VNode } from "preact";
import { useRef } from "preact/hooks";
import { applies } from "../../editor/applicability.ts";
import { fieldsOf } from "../../editor/edits.ts";
import { approvedOn } from "../../editor/terms.ts";
import { helpFrom } from "../../editor/views/help.ts";
import type { Path } from "../../messages/problem.ts";
import { Notes } from "../parts/notes.tsx";
import { needsAttention } from "../parts/statuses.ts";
import type { Form } from "../state/form.ts";
import { isUnder } from "../state/paths.ts";
import { useForm } from "../state/plan-form.ts";
import { today } from "../state/time.ts";
import { isCard } from "./cards.tsx";
import { isRare, isTechnical } from "./layout.ts";
import { Nested } from "./nested.tsx";
import { Passages } from "./passages.tsx";
import { Roster } from "./roster.tsx";
import { type At, entryShape, isInline } from "./shapes.ts";

interface FieldProps extends At {
  /** In place of the schema's. */
  help?: string;
  /** Where the form needs it, though the schema does not. */
  isNeeded?: boolean;
}

export function Field({ path, help: ownHelp, isNeeded }: FieldProps): VNode {
  const form = useForm();
  const [shape, id, title] = [form.shapeOf(path), form.idOf(path), form.titleOf(path)];
  const help = ownHelp ?? helpFrom(form.declarationOf(path)?.description, form.data, path);
  if (!isInline(shape))
    return (
      <section id={id} class="block" aria-label={title}>
        <header>
          {h(`h${Math.min(path.length + 1, 4)}`, null, title)}
          <p class="help">{help}</p>
        </header>
        <Nested path={path} />
        {!shape.properties && !isCard(entryShape(shape)) && <Passages path={path} />}
        <Notes notes={form.notesAt(path)} />
      </section>
    );
  const isRequired = isNeeded || form.shapeOf(path.slice(0, -1)).required?.includes(String(path.at(-1)));
  return (
    <div class={`field of-${shape.items ? "list" : shape["x-value"]}`} id={shape.items && id}>
      <label for={id} class={isRequired ? "required" : undefined}>
        {title}
      </label>
      <div class="control">
        <Nested path={path} />
      </div>
      <div class="about">
        <p class={help.startsWith("如“") ? "help example" : "help"}>{help}</p>
        <Passages path={path} />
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
  return isUnder(form.revealed.value, path) || form.notesUnder(path).some(needsAttention);
}

/** A field that does not apply is still shown if it is filled in, or if a finding asks for it. */
export function isOffered(form: Form, path: Path): boolean {
  return applies(form.data, path) || form.typedAt(path) !== undefined || isCalledFor(form, path);
}

interface GroupProps extends At {
  names?: readonly string[];
  /** All of them count as rare. */
  isFolded?: boolean;
  draw?(field: Path): VNode;
}

/** A labelled field for each name. Rare ones wait below as buttons. One that has been filled in or asked for stays. */
export function Group({ path, names: given, isFolded, draw = (field) => <Field path={field} /> }: GroupProps): VNode {
  const form = useForm();
  const names = given ?? namesIn(form, path);
  const kept = useRef(new Set<string>()).current;
  const isApproved = approvedOn(form.data, today()) !== undefined;
  const [shown, folded]: [string[], string[]] = [[], []];
  for (const name of names) {
    const field = [...path, name];
    if (isCalledFor(form, field) || (form.typedAt(field) !== undefined && !isTechnical(field))) kept.add(name);
    if (kept.has(name)) shown.push(name);
    else if (!applies(form.data, field) || !form.declarationOf(field)) continue;
    else (isFolded || isTechnical(field) || isRare(field, isApproved) ? folded : shown).push(name);
  }
  return (
    <>
      {shown.map((name) => (
        <Fragment key={name}>{draw([...path, name])}</Fragment>
      ))}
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
