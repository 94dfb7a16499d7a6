import type { VNode } from "preact";
import { itemsOf, type Value } from "../../editor/edits.ts";
import type { Path } from "../../messages/problem.ts";
import type { Form } from "../state/form.ts";
import { announce } from "../state/notices.ts";
import { useForm } from "../state/plan-form.ts";
import { type At, blankOf, entryShape } from "./shapes.ts";

/** The id of the control that adds to a list or a map, where the focus goes when an entry is removed. */
export function adderId(form: Form, path: Path): string {
  return `${form.idOf(path)}:add`;
}

export function AddButton({
  path,
  label = "添加",
  fields,
}: At & { label?: string; fields?: Record<string, Value> }): VNode {
  const form = useForm();
  const add = (): void => {
    const blank = blankOf(entryShape(form.shapeOf(path)), itemsOf(form.typedAt(path)), String(path.at(-1)));
    form.reveal(form.append(path, fields ? Object.assign({}, blank, fields) : blank));
  };
  return (
    <button
      type="button"
      class="add"
      id={fields ? undefined : adderId(form, path)}
      aria-label={`${label}：${form.fullTitleOf(path)}`}
      onClick={add}
    >
      {label}
    </button>
  );
}

export function RemoveButton({ path, name: given }: At & { name?: string }): VNode {
  const form = useForm();
  const name = given ?? form.fullTitleOf(path);
  const take = (): void => {
    form.remove(path);
    announce(`已删除“${name}”，可以撤销。`);
    document.getElementById(adderId(form, path.slice(0, -1)))?.focus();
  };
  return (
    <button type="button" class="icon" title="删除" aria-label={`删除：${name}`} onClick={take}>
      ×
    </button>
  );
}

export function RaiseButton({ path }: At): VNode | null {
  const form = useForm();
  const index = path.at(-1);
  if (typeof index !== "number" || index === 0) return null;
  const raise = (): void => {
    form.edit({ op: "raise", path });
    form.reveal(path.with(-1, index - 1));
  };
  return (
    <button type="button" class="icon" title="上移" aria-label={`上移：${form.fullTitleOf(path)}`} onClick={raise}>
      ↑
    </button>
  );
}
