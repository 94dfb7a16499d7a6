import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { Path } from "../../messages/problem.ts";
import { Dialog } from "../parts/dialog.tsx";
import { imported } from "../state/imported.ts";
import { goToField } from "../state/navigation.ts";

/** A message may begin by naming the field that its link has named. */
function withoutName(message: string, place = ""): string {
  const name = place.split(" › ").at(-1) ?? "";
  return message === name || message.startsWith(`${name}（`) ? message.slice(name.length) : message;
}

export function ImportBanner(): VNode | null {
  const [isListed, setListed] = useState(false);
  if (!imported.value) return null;
  const { draftName, unread } = imported.value;
  const goTo = (path: Path): void => {
    setListed(false);
    goToField(path);
  };
  const finish = (): void => {
    imported.value = undefined;
  };
  return (
    <div class="banner is-warn">
      <p>
        <strong>本计划从 {draftName} 读出。</strong>请对照各项旁的原文核对。
      </p>
      <button type="button" onClick={() => setListed(true)}>
        未读出或待确认的 {unread.length} 项
      </button>
      <button type="button" onClick={finish}>
        核对完毕
      </button>
      {isListed && (
        <Dialog title="未读出或待确认的内容" onClose={() => setListed(false)}>
          <p class="help instructions">读不出的内容一律留空，没有填入默认值。</p>
          <ul class="differences">
            {unread.map(({ path, place, message }, index) => (
              <li key={index}>
                {path && (
                  <button type="button" class="link" onClick={() => goTo(path)}>
                    {place}
                  </button>
                )}{" "}
                {withoutName(message, place)}
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </div>
  );
}
