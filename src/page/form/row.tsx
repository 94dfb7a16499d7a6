import type { VNode } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import { textOf } from "../../editor/edits.ts";
import { pathName, stepName } from "../../editor/fields.ts";
import type { Path } from "../../messages/problem.ts";
import { Notes } from "../parts/notes.tsx";
import { notesAt, notesUnder } from "../state/checking.ts";
import { revealed } from "../state/navigation.ts";
import { keyOf } from "../state/paths.ts";
import { data } from "../state/plan.ts";
import { RaiseButton, RemoveButton } from "./entry-buttons.tsx";
import { Group, isCalledFor, namesIn } from "./field.tsx";
import { KeyInput } from "./keys.tsx";
import { choicesOf, chosenIn } from "./known-names.ts";
import { Nested } from "./nested.tsx";
import { type At, declarationOf, entryShape, isInline, shapeOf, typedAt } from "./shapes.ts";

/** The fields that a closed row hides, in a few words. */
function summaryOf(fields: readonly Path[]): string {
  return fields
    .filter((field) => typedAt(field) !== undefined)
    .map((field) => {
      const [shape, typed] = [shapeOf(field), textOf(typedAt(field))];
      const shown = choicesOf(shape)?.find(({ value }) => value === chosenIn(shape, typed))?.label ?? typed;
      return `${stepName(data.value, field)} ${shown}`.trim();
    })
    .join("，");
}

export function Row({ path, columns }: At & { columns: readonly string[] }): VNode {
  const step = path.at(-1);
  const hasKinds = entryShape(shapeOf(path.slice(0, -1))).oneOf !== undefined;
  const further = columns.length > 0 ? namesIn(path).filter((name) => !columns.includes(name)) : [];
  const furtherPaths = further.map((name) => [...path, name]);
  const [isOpen, setOpen] = useState(false);
  const isNew = hasKinds && revealed.value?.length === path.length && isCalledFor(path);
  const mustOpen = isNew || furtherPaths.some(isCalledFor);
  useLayoutEffect(() => {
    if (mustOpen) setOpen(true);
  }, [mustOpen, revealed.value]);

  const own = isInline(shapeOf(path)) ? notesUnder(path) : notesAt(path);
  const notes = [
    ...own,
    ...columns.flatMap((name) => notesUnder([...path, name])).filter(({ status }) => status !== "blank"),
  ];
  const summary = summaryOf(furtherPaths);
  const width = Math.max(columns.length, 1) + 1;
  return (
    <tbody id={isInline(shapeOf(path)) ? undefined : keyOf(path)}>
      <tr>
        <th scope="row" class={typeof step === "number" ? "number" : "key"}>
          {typeof step === "number" ? step + 1 : <KeyInput path={path} />}
        </th>
        {columns.map((name) => (
          <td key={name}>
            {hasKinds && (name === "type" || !declarationOf([...path, name])) ? (
              kindCell(path, name)
            ) : (
              <Nested path={[...path, name]} />
            )}
          </td>
        ))}
        {columns.length === 0 && (
          <td class="whole">
            <Nested path={path} />
          </td>
        )}
        <td class="actions">
          <div>
            {hasKinds && <span class="summary">{summary}</span>}
            {further.length > 0 && (
              <button
                type="button"
                class={summary && !hasKinds ? "link filled" : "link"}
                title={summary}
                aria-expanded={isOpen}
                aria-label={`详情：${pathName(data.value, path)}`}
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
          <td />
          <td colSpan={width} class="further">
            <Group path={path} names={further} />
          </td>
        </tr>
      )}
    </tbody>
  );
}

/** An event keeps the kind that it was added as. One of no known kind can only be read and removed. */
function kindCell(path: Path, name: string): string {
  return shapeOf(path).oneOf ? textOf(typedAt([...path, name])) : (shapeOf(path).title ?? "");
}
