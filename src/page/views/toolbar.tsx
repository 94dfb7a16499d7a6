import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { parseDate, Unreadable } from "../../values/parse.ts";
import { DateBox } from "../parts/boxes.tsx";
import { Icon } from "../parts/icons.tsx";
import { save } from "../state/checking.ts";
import { hasUnsavedWork } from "../state/chosen-folder.ts";
import { attempt } from "../state/notices.ts";
import { asOf, history, planName, redo, undo, undone } from "../state/plan.ts";

export function Toolbar({ hasAsOf }: { hasAsOf: boolean }): VNode | null {
  const [typed, setTyped] = useState(asOf.value);
  const setAsOf = (value: string): void => {
    setTyped(value);
    asOf.value = parseDate(value) instanceof Unreadable ? "" : value.trim();
  };
  if (!planName.value) return null;
  return (
    <header class="toolbar">
      <span class="file">{planName.value}</span>
      <span class={hasUnsavedWork.value ? "state unsaved" : "state"}>
        {hasUnsavedWork.value ? "有未保存的修改" : "已保存"}
      </span>
      {hasAsOf && (
        <>
          <label for="as-of" title="填写后，逾期未办的步骤判为不符合，费用和台账只计入此前的事件。">
            截至日
          </label>
          <DateBox
            id="as-of"
            class={typed && !asOf.value ? "is-error" : undefined}
            placeholder="可不填"
            value={typed}
            onType={setAsOf}
          />
        </>
      )}
      <button type="button" class="quiet" title="Ctrl+Z" disabled={history.value.length === 0} onClick={undo}>
        <Icon name="undo" />
        撤销
      </button>
      <button type="button" class="quiet" title="Ctrl+Y" disabled={undone.value.length === 0} onClick={redo}>
        <Icon name="redo" />
        重做
      </button>
      <button type="button" class="primary" title="Ctrl+S" onClick={() => attempt(save)}>
        保存
      </button>
    </header>
  );
}
