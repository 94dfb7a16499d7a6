import { effect } from "@preact/signals";
import { openZip } from "./standalone/folders.ts";
import { check, returns, save, TYPING_PAUSE_MS } from "./state/checking.ts";
import { chosenFolder, hasUnsavedWork } from "./state/chosen-folder.ts";
import { attempt } from "./state/notices.ts";
import { takeFile } from "./state/opening.ts";
import { asOf, data, planName } from "./state/plan.ts";

export function watchWindow(): void {
  effect(() => {
    void [data.value, asOf.value, returns.value];
    const timer = setTimeout(check, TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  });
  effect(() => {
    document.title = planName.value ? `${hasUnsavedWork.value ? "＊" : ""}${planName.value} - equiplan` : "equiplan";
  });
  addEventListener("focus", () => returns.value++);
  addEventListener("beforeunload", (event) => {
    if (hasUnsavedWork.value) event.preventDefault();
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
    const take = chosenFolder.value && /\.zip$/i.test(file.name) ? openZip : takeFile;
    void attempt(() => take(file));
  });
}
