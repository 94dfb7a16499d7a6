import { computed, type ReadonlySignal, signal } from "@preact/signals";
import type { WorkingFolder } from "../../editor/working-folder.ts";
import { isUnsaved } from "./plan.ts";

export interface ChosenFolder {
  folder: WorkingFolder;
  /** Where the files lie only in this page, and are kept by downloading them. */
  zip?: { isChanged: ReadonlySignal<boolean>; download(): Promise<void> };
}

/** The single file's working folder. Undefined under `serve`, where the server has it. */
export const chosenFolder = signal<ChosenFolder | undefined>(undefined);

/** Whether closing the page would lose anything. */
export const hasUnsavedWork = computed(
  (): boolean => isUnsaved.value || (chosenFolder.value?.zip?.isChanged.value ?? false),
);
