import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { textOf } from "../../editor/edits.ts";
import { inOwnWords } from "../../editor/instruments.ts";
import { valueInWords } from "../../editor/views/values.ts";
import type { Path } from "../../messages/problem.ts";
import { Notes } from "../parts/notes.tsx";
import type { Form } from "../state/form.ts";
import { useForm } from "../state/plan-form.ts";
import { RaiseButton, RemoveButton } from "./entry-buttons.tsx";
import { Group, isCalledFor, isOffered, namesIn } from "./field.tsx";
import { isNumbered, KeyInput } from "./keys.tsx";
import { choicesAt, namesPerson, peopleIn } from "./known-names.ts";
import { Nested } from "./nested.tsx";
import { type At, entryShape, isInline } from "./shapes.ts";

function inBrief(form: Form, field: Path): string {
  const typed = form.typedAt(field);
  if (typeof typed !== "string") return `${Object.keys(typed ?? {}).length} 项`;
  const known = namesPerson(field) ? peopleIn(form) : choicesAt(form, field);
  return known?.find(({ value }) => value === typed)?.label ?? valueInWords(form.data, field);
}

/** The fields that a closed row hides, in a few words. */
function summaryOf(form: Form, fields: readonly Path[]): string {
  return fields
    .filter((field) => form.typedAt(field) !== undefined)
    .map((field) => `${namesPerson(field) ? "" : form.titleOf(field)} ${inBrief(form, field)}`.trim())
    .join("，");
}

export function Row({ path, number, columns }: At & { number: number; columns: readonly string[] }): VNode {
  const form = useForm();
  const isCounted = isNumbered(form, path.slice(0, -1));
  const hasKinds = entryShape(form.shapeOf(path.slice(0, -1))).oneOf !== undefined;
  const isStep = path[0] === "records" && path.length === 2;
  const further =
    columns.length > 0 || isStep
      ? namesIn(form, path).filter((name) => !columns.includes(name) && isOffered(form, [...path, name]))
      : [];
  const furtherPaths = further.map((name) => [...path, name]);
  const [isOpen, setOpen] = useState(false);
  const isNew = (hasKinds || isStep) && form.revealed.value?.length === path.length && isCalledFor(form, path);
  const mustOpen = isNew || furtherPaths.some((field) => isCalledFor(form, field));
  useLayoutEffect(() => {
    if (mustOpen) setOpen(true);
  }, [mustOpen, form.revealed.value]);

  const own = isInline(form.shapeOf(path)) ? form.notesUnder(path) : form.notesAt(path);
  const ofCells = columns.flatMap((name) => form.notesUnder([...path, name]));
  // A line under a row that passes would only break up the table. The verdicts beside the form list it.
  const notes = [...own, ...ofCells.filter(({ status }) => status !== "blank")].filter(
    ({ status }) => status !== "pass",
  );
  const summary = summaryOf(form, furtherPaths);
  const isSummarised = hasKinds || path[0] === "leavers";
  const width = Math.max(columns.length, 1) + 1;
  return (
    <tbody id={isInline(form.shapeOf(path)) ? undefined : form.idOf(path)}>
      <tr>
        <th scope="row" class={isCounted ? "number" : "key"}>
          {isCounted ? number : <KeyInput path={path} />}
        </th>
        {columns.map((name) => (
          <td key={name}>
            {hasKinds && (name === "type" || !form.declarationOf([...path, name]))
              ? kindCell(form, path, name)
              : isOffered(form, [...path, name]) && <Nested path={[...path, name]} />}
          </td>
        ))}
        {columns.length === 0 && (
          <td class="whole">{isStep ? <span class="help">{summary}</span> : <Nested path={path} />}</td>
        )}
        <td class="actions">
          <div>
            {isSummarised && <span class="summary">{summary}</span>}
            {further.length > 0 && (
              <button
                type="button"
                class={summary && !isSummarised && !isStep ? "link filled" : "link"}
                title={summary}
                aria-expanded={isOpen}
                aria-label={`详情：${form.fullTitleOf(path)}`}
                onClick={() => setOpen(!isOpen)}
              >
                {isOpen ? "收起" : "详情"}
              </button>
            )}
            <RaiseButton path={path} />
            <RemoveButton path={path} />
          </div>
        </td>
      </tr>
      {notes.length > 0 && (
        <tr>
          <td />
          <td colSpan={width}>
            <Notes notes={notes} />
          </td>
        </tr>
      )}
      {isOpen && further.length > 0 && (
        <tr>
          {!isStep && <td />}
          <td colSpan={isStep ? width + 1 : width} class="further">
            <Group path={path} names={further} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

/** An event keeps the kind that it was added as. One of no known kind can only be read and removed. */
function kindCell(form: Form, path: Path, name: string): string {
  return form.shapeOf(path).oneOf
    ? textOf(form.typedAt([...path, name]))
    : inOwnWords(form.shapeOf(path).title ?? "", form.data, [...path, name]);
}
