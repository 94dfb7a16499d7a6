import type { VNode } from "preact";
import { save } from "../state/checking.ts";
import { hasUnsavedWork } from "../state/chosen-folder.ts";
import { show, view } from "../state/navigation.ts";
import { attempt } from "../state/notices.ts";
import { asOf, history, planName, undo } from "../state/plan.ts";

export function Toolbar(): VNode {
  return (
    <header class="toolbar">
      <strong class="brand">equiplan</strong>
      {view.value !== "start" && (
        <button type="button" onClick={() => show("start")}>
          开始页
        </button>
      )}
      {planName.value && (
        <>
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
          <button type="button" disabled={history.value.length === 0} onClick={undo}>
            撤销
          </button>
          <button type="button" class="primary" title="Ctrl+S" onClick={() => attempt(save)}>
            保存
          </button>
        </>
      )}
    </header>
  );
}
