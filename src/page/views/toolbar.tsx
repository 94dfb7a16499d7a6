import type { VNode } from "preact";
import { Icon } from "../parts/icons.tsx";
import { save } from "../state/checking.ts";
import { hasUnsavedWork } from "../state/chosen-folder.ts";
import { attempt } from "../state/notices.ts";
import { asOf, history, planName, redo, undo, undone } from "../state/plan.ts";

export function Toolbar(): VNode | null {
  if (!planName.value) return null;
  return (
    <header class="toolbar">
      <span class="file">{planName.value}</span>
      <span class={hasUnsavedWork.value ? "state unsaved" : "state"}>
        {hasUnsavedWork.value ? "有未保存的修改" : "已保存"}
      </span>
      <label title="填写后，逾期未办的步骤判为不符合，费用和台账只计入此前的事件。">
        截至日（可不填）
        <input
          placeholder="年-月-日"
          size={10}
          autocomplete="off"
          defaultValue={asOf.value}
          onChange={(event) => {
            asOf.value = event.currentTarget.value.trim();
          }}
        />
      </label>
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
