import { effect } from "@preact/signals";

import { check, returns, save } from "./checking.ts";
import { attempt } from "./notices.ts";
import { takeFile } from "./opening.ts";
import { asOf, data, isUnsaved, planName } from "./plan.ts";

const TYPING_PAUSE_MS = 250;

export function watchWindow(): void {
  effect(() => {
    void [data.value, asOf.value, returns.value];
    const timer = setTimeout(check, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  });
  effect(() => {
    document.title = planName.value ? `${isUnsaved.value ? "＊" : ""}${planName.value} - equiplan` : "equiplan";
  });
  addEventListener("focus", () => returns.value++);
  addEventListener("beforeunload", (event) => {
    if (isUnsaved.value) event.preventDefault();
  });
  addEventListener("keydown", (event) => {
    if (event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
    event.preventDefault();
    void attempt(save);
  });
  addEventListener("dragover", (event) => {
    if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
  });
  addEventListener("drop", (event) => {
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    void attempt(() => takeFile(file));
  });
}
