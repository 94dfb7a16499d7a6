import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { canHappen } from "../../editor/applicability.ts";
import { fieldsOf, itemsOf } from "../../editor/edits.ts";
import { isScalar } from "../../editor/fields.ts";
import { inOwnWords } from "../../editor/instruments.ts";
import { helpFrom } from "../../editor/views/help.ts";
import { definition, dereference, type SchemaNode } from "../../plan/schema.ts";
import { Select } from "../parts/choices.tsx";
import { useForm } from "../state/plan-form.ts";
import { AddButton, adderId } from "./entry-buttons.tsx";
import { isOffered } from "./field.tsx";
import { AddKey, isNumbered, keyTitle } from "./keys.tsx";
import { isRare, MOST_COLUMNS } from "./layout.ts";
import { Row } from "./row.tsx";
import { type At, blankOf, entryShape, isCondition } from "./shapes.ts";

/** An entry's first single values. Entries of several kinds have columns for what all the kinds require. */
function columnsOf(entry: SchemaNode, isShown: (name: string) => boolean): [name: string, shape: SchemaNode][] {
  if (isCondition(entry) || entry.properties === definition("StepRecord").properties) return [];
  const kinds = entry.oneOf?.map(dereference);
  return Object.entries((kinds?.[0] ?? entry).properties ?? {})
    .map(([name, shape]): [string, SchemaNode] => [name, dereference(shape)])
    .filter(
      ([name, shape]) =>
        (isScalar(shape) || name === "payout") &&
        isShown(name) &&
        (kinds?.every(({ required }) => required?.includes(name)) ?? true),
    )
    .slice(0, MOST_COLUMNS);
}

/** A list, or a map whose keys the user chooses, with a row for each entry. */
export function Table({ path }: At): VNode {
  const form = useForm();
  const [shape, value] = [form.shapeOf(path), form.typedAt(path)];
  const entry = entryShape(shape);
  const steps = shape.items ? [...itemsOf(value).keys()] : Object.keys(fieldsOf(value));
  const columns = columnsOf(entry, (name) =>
    steps.some((step) => !isRare([...path, step, name], true) && isOffered(form, [...path, step, name])),
  );
  return (
    <>
      {steps.length > 0 && (
        <table class={`entries of-${path.at(-1)}`} aria-label={form.fullTitleOf(path)}>
          {columns.length > 0 && (
            <thead>
              <tr>
                <th scope="col" class={isNumbered(form, path) ? "number" : undefined}>
                  {isNumbered(form, path) ? "序" : keyTitle(form, path)}
                </th>
                {columns.map(([name, { title = "", description }]) => (
                  <th key={name} scope="col" class={`for-${name}`} title={helpFrom(description, form.data, path)}>
                    {inOwnWords(title, form.data, path)}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
          )}
          {steps.map((step, index) => (
            <Row key={index} number={index + 1} path={[...path, step]} columns={columns.map(([name]) => name)} />
          ))}
        </table>
      )}
      <p class="adders">
        {!shape.items ? (
          <AddKey path={path} />
        ) : entry.oneOf ? (
          <AddKind path={path} kinds={entry.oneOf.map(dereference)} />
        ) : (
          <AddButton path={path} label="添加一行" />
        )}
        {steps.length === 0 && shape.description?.includes("[]") && <NoneBox path={path} />}
      </p>
    </>
  );
}

/** An empty list says that there are none. An absent one says nothing. */
function NoneBox({ path }: At): VNode {
  const form = useForm();
  const isNone = form.typedAt(path) !== undefined;
  return (
    <label>
      <input
        type="checkbox"
        checked={isNone}
        onChange={() => (isNone ? form.edit({ op: "remove", path }) : form.set(path, []))}
      />
      已核实：没有
    </label>
  );
}

function AddKind({ path, kinds }: At & { kinds: SchemaNode[] }): VNode {
  const form = useForm();
  const choices = kinds
    .map(({ title = "", properties }) => ({
      value: properties?.type?.const ?? "",
      label: inOwnWords(title, form.data, path),
    }))
    // An amendment is recorded by changing the terms themselves.
    .filter(({ value }) => value !== "amendment" && canHappen(form.data, value));
  const [type, setType] = useState("");
  const kind = kinds.find(({ properties }) => properties?.type?.const === type);
  const add = (): void => form.reveal(form.append(path, { type, ...fieldsOf(blankOf(kind ?? {})) }));
  return (
    <>
      <Select
        id={adderId(form, path)}
        aria-label="要添加的事件类型"
        placeholder="选择事件类型"
        choices={choices}
        value={type}
        onChoose={setType}
      />
      <button type="button" class="add" disabled={!kind} onClick={add}>
        添加事件
      </button>
    </>
  );
}
