import { effect } from "@preact/signals";
import { openZip } from "./standalone/folders.ts";
import { check, returns, save } from "./state/checking.ts";
import { chosenFolder, hasUnsavedWork } from "./state/chosen-folder.ts";
import { attempt } from "./state/notices.ts";
import { takeFile } from "./state/opening.ts";
import { asOf, data, held, planName, redo, undo } from "./state/plan.ts";
import { scratchInUse } from "./state/scratch-form.ts";
import { TYPING_PAUSE_MS } from "./state/time.ts";

/** A box that is no field of a plan, such as a search, keeps the browser's own undoing. */
function shortcutFor({ key, shiftKey, target }: KeyboardEvent): (() => void) | undefined {
  const letter = key.toLowerCase();
  const isInDialog = document.querySelector("dialog[open]") !== null;
  if (letter === "s") return () => void (isInDialog || attempt(save));
  const isOtherBox =
    target instanceof Element &&
    target.matches(":is([type=text], [type=search], input:not([type]), textarea):not([id*='field/'])");
  const undoable = scratchInUse.value ?? (isInDialog ? undefined : { undo, redo });
  if (!undoable || isOtherBox || !["y", "z"].includes(letter)) return undefined;
  return () => (letter === "y" || shiftKey ? undoable.redo() : undoable.undo());
}

export function watchWindow(): void {
  effect(() => {
    void [data.value, held.value, asOf.value, returns.value];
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
    const action = event.ctrlKey || event.metaKey ? shortcutFor(event) : undefined;
    if (!action) return;
    event.preventDefault();
    action();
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
