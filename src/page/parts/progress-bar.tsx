import type { VNode } from "preact";
import { underWay } from "../state/progress.ts";

export function ProgressBar(): VNode | null {
  if (!underWay.value) return null;
  const { done, total, cancel } = underWay.value;
  return (
    <>
      <progress aria-label="生成进度" value={done} max={total} />
      <span>{total ? `正在生成 ${done} / ${total}` : "正在生成…"}</span>
      <button type="button" onClick={cancel}>
        取消
      </button>
    </>
  );
}
