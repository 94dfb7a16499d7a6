import { batch, computed, signal } from "@preact/signals";
import { Refused } from "../../editor/refused.ts";
import { inTurn } from "../state/checking.ts";
import { type ChosenFolder, chosenFolder, hasUnsavedWork } from "../state/chosen-folder.ts";
import { closePlan } from "../state/opening.ts";
import { download, sendRequestsBy } from "../state/request.ts";
import { directoryStore } from "./directory-store.ts";
import { localFolder } from "./local-folder.ts";
import { type Files, memoryStore } from "./memory-store.ts";
import { askWorker, offer } from "./transport.ts";
import { inWorker } from "./workers.ts";

declare global {
  var showDirectoryPicker: ((options: { mode: "readwrite" }) => Promise<FileSystemDirectoryHandle>) | undefined;
}

const NEW_ZIP = "激励计划.zip";

function zipFolder(name: string, opened: Files): ChosenFolder {
  const files = signal(opened);
  const downloaded = signal(opened);
  return {
    folder: localFolder(name, memoryStore(files)),
    zip: {
      isChanged: computed(() => files.value !== downloaded.value),
      async download() {
        const current = files.value;
        download(offer({ name, content: await inWorker({ run: (call) => call("zip", current) }) }));
        downloaded.value = current;
      },
    },
  };
}

function workIn(chosen: ChosenFolder): void {
  sendRequestsBy((message, signal) => askWorker(chosen.folder, message, signal));
  batch(() => {
    closePlan();
    chosenFolder.value = chosen;
  });
}

async function switchTo(chosen: ChosenFolder): Promise<void> {
  if (hasUnsavedWork.value && !confirm("本页有未保存的内容，换一个文件夹后将无法找回。放弃这些内容吗？")) return;
  await inTurn(async () => workIn(chosen));
}

/** Sets the page up as the single file: with no folder yet, and nothing kept in any storage that other local files share. */
export function startStandalone(): void {
  workIn(zipFolder(NEW_ZIP, new Map()));
}

export function canPickFolder(): boolean {
  return globalThis.showDirectoryPicker !== undefined;
}

export async function pickFolder(): Promise<void> {
  const handle = await globalThis.showDirectoryPicker?.({ mode: "readwrite" }).catch(({ name }: Error) => {
    if (name === "AbortError") return undefined;
    throw new Refused("这个浏览器不允许网页使用文件夹。请把文件夹压缩为 ZIP，再选“打开压缩包”。");
  });
  if (handle) await switchTo({ folder: localFolder(handle.name, directoryStore(handle)) });
}

export async function openZip(file: File): Promise<void> {
  await switchTo(zipFolder(file.name, await inWorker({ run: (call) => call("unzip", file) })));
}
