import type { VNode } from "preact";
import { itemsOf, type Value } from "../../editor/edits.ts";
import { pathName } from "../../editor/fields.ts";
import type { Path } from "../../messages/problem.ts";
import { goToField } from "../state/navigation.ts";
import { announce } from "../state/notices.ts";
import { keyOf } from "../state/paths.ts";
import { data, edit } from "../state/plan.ts";
import { type At, append, blankOf, entryShape, remove, shapeOf, typedAt } from "./shapes.ts";

/** The id of the control that adds to a list or a map, where the focus goes when an entry is removed. */
export function adderId(path: Path): string {
  return `${keyOf(path)}:add`;
}

export function AddButton({
  path,
  label = "添加",
  fields,
}: At & { label?: string; fields?: Record<string, Value> }): VNode {
  const add = (): void => {
    const blank = blankOf(entryShape(shapeOf(path)), itemsOf(typedAt(path)), String(path.at(-1)));
    goToField(append(path, fields ? Object.assign({}, blank, fields) : blank));
  };
  return (
    <button
      type="button"
      class="add"
      id={fields ? undefined : adderId(path)}
      aria-label={`${label}：${pathName(data.value, path)}`}
      onClick={add}
    >
      {label}
    </button>
  );
}

export function RemoveButton({ path }: At): VNode {
  const name = pathName(data.value, path);
  const take = (): void => {
    remove(path);
    announce(`已删除“${name}”，可以撤销。`);
    document.getElementById(adderId(path.slice(0, -1)))?.focus();
  };
  return (
    <button type="button" class="icon" title="删除" aria-label={`删除：${name}`} onClick={take}>
      ×
    </button>
  );
}

export function RaiseButton({ path }: At): VNode | null {
  const index = path.at(-1);
  if (typeof index !== "number" || index === 0) return null;
  const raise = (): void => {
    edit({ op: "raise", path });
    goToField(path.with(-1, index - 1));
  };
  return (
    <button type="button" class="icon" title="上移" aria-label={`上移：${pathName(data.value, path)}`} onClick={raise}>
      ↑
    </button>
  );
}
