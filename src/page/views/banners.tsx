import type { VNode } from "preact";
import { NoteList } from "../parts/notes.tsx";
import { conflict, reload, save } from "../state/checking.ts";
import { attempt, trouble } from "../state/notices.ts";
import { saveAsCopy } from "../state/opening.ts";
import { held, planName, release } from "../state/plan.ts";
import { confirming, heldFields, onceConfirmed } from "../state/terms.ts";

export function Banners(): VNode {
  const onDisk = conflict.value;
  const isGone = onDisk?.version === null;
  return (
    <div role="alert">
      {onDisk && (
        <div class="banner is-warn">
          <p>
            <strong>
              {planName.value} {isGone ? "已被移走或删除" : "已被其他程序改动"}。
            </strong>
            本页的内容尚未写入，请选择如何处理。
          </p>
          {!isGone && (
            <>
              <button type="button" onClick={() => attempt(() => onceConfirmed(saveAsCopy))}>
                两份都留：另存为副本
              </button>
              <button type="button" onClick={() => attempt(reload)}>
                改用磁盘上的版本
              </button>
            </>
          )}
          <button type="button" onClick={() => attempt(() => save(onDisk))}>
            {isGone ? "重新写入" : "用本页内容覆盖"}
          </button>
        </div>
      )}
      {trouble.value.length > 0 && (
        <div class="banner is-error">
          <NoteList notes={trouble.value} />
          <button
            type="button"
            onClick={() => {
              trouble.value = [];
            }}
          >
            知道了
          </button>
        </div>
      )}
    </div>
  );
}

/** At the foot, so that nothing moves under the cursor when it appears. */
export function HeldBanner(): VNode | null {
  if (held.value.length === 0) return null;
  return (
    <div class="banner held is-warn" role="status">
      <p>
        <strong>改动了 {heldFields.value.length} 处条款，尚未生效。</strong>文件和测算仍按现行条款。
      </p>
      <button type="button" onClick={() => release([])}>
        放弃改动
      </button>
      <button
        type="button"
        class="primary"
        onClick={() => {
          confirming.value = {};
        }}
      >
        查看影响并确认
      </button>
    </div>
  );
}
