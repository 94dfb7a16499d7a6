import { type FolderEntry, nearestFiles } from "../../editor/working-folder.ts";
import { blobOf } from "../../formats/bytes.ts";
import { baseName, pathIn, siblingPath } from "../../host/paths.ts";
import { FULL, IN_THE_WAY, LOCKED } from "../../messages/file-errors.ts";
import { refuse, startOf } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import type { Store } from "./local-folder.ts";

const NOT_ALLOWED = text(
  "浏览器不允许本页读写这个文件夹。请在浏览器询问时选择允许，或点击地址栏左侧的图标恢复权限。",
  "The browser does not let the page use this folder. Allow it when asked, or from the icon left of the address.",
);

const CAUSES: Record<string, Text> = {
  NotAllowedError: NOT_ALLOWED,
  SecurityError: NOT_ALLOWED,
  NotFoundError: text("工作文件夹已被移走或删除。", "The working folder has been moved or deleted."),
  NoModificationAllowedError: LOCKED,
  InvalidStateError: LOCKED,
  InvalidModificationError: LOCKED,
  NotReadableError: LOCKED,
  AbortError: LOCKED,
  QuotaExceededError: FULL,
  TypeMismatchError: IN_THE_WAY,
  TypeError: text("浏览器不接受这个文件名。请换一个。", "The browser does not accept this file name. Use another."),
};

function explain(error: Error, path: string): never {
  const cause = CAUSES[error.name];
  if (!cause) throw error;
  return refuse(cause, { location: startOf(path) });
}

function unlessAbsent(error: Error, path: string): undefined {
  return error.name === "NotFoundError" ? undefined : explain(error, path);
}

/** A folder on disk that the user picked. */
export function directoryStore(root: FileSystemDirectoryHandle): Store {
  async function folderAt(path: string, create = false): Promise<FileSystemDirectoryHandle> {
    let folder = root;
    for (const step of path.split("/").filter(Boolean)) folder = await folder.getDirectoryHandle(step, { create });
    return folder;
  }

  async function entriesIn(path: string): Promise<FolderEntry[]> {
    const entries: FolderEntry[] = [];
    for await (const { name, kind } of (await folderAt(path)).values())
      entries.push({ name, isFolder: kind === "directory" });
    return entries;
  }

  async function read(path: string): Promise<File> {
    return (await (await folderAt(siblingPath(path, ""))).getFileHandle(baseName(path))).getFile();
  }

  /** The browser writes to a file of its own, and puts that in place when the stream is closed. */
  async function write(path: string, bytes: Uint8Array): Promise<void> {
    const folder = await folderAt(siblingPath(path, ""), true);
    const name = baseName(path);
    const isNew = !(await folder.getFileHandle(name).catch((error) => unlessAbsent(error, path)));
    const file = await folder.getFileHandle(name, { create: true });
    try {
      await blobOf(bytes)
        .stream()
        .pipeTo(await file.createWritable());
    } catch (error) {
      if (isNew) await folder.removeEntry(name);
      throw error;
    }
  }

  return {
    get: (path) => read(path).catch((error) => unlessAbsent(error, path)),
    put: (path, bytes) => write(path, bytes).catch((error) => explain(error, path)),
    list: (path) =>
      // An inner folder that may not be listed holds nothing that the page could open.
      nearestFiles((inner) => (inner ? entriesIn(pathIn(path, inner)).catch(() => []) : entriesIn(path))).catch(
        (error) => unlessAbsent(error, path),
      ),
  };
}
