import { sha256, toHex } from "../formats/bytes.ts";
import type { Folder } from "../host/host.ts";
import { withoutExtension } from "../host/paths.ts";
import { text } from "../messages/text.ts";
import type { Version } from "./protocol.ts";

/** The page's only way to the user's files. Paths are relative to it, and one that leads outside is refused. */
export interface WorkingFolder extends Folder {
  /** What the user knows it by. */
  readonly name: string;
  has(path: string): Promise<boolean>;
  /** Writes the whole file or nothing. False, with nothing written, where the file is not the version `over`. */
  write(path: string, bytes: Uint8Array, over: Version): Promise<boolean>;
}

export const OUTSIDE_FOLDER = text(
  "该文件不在工作文件夹内，页面不会读写它。请把它移入工作文件夹。",
  "The file is outside the working folder, so the page will not touch it. Move it into the folder.",
);

export async function versionOf(bytes: Uint8Array): Promise<string> {
  return toHex(await sha256(bytes));
}

export async function currentVersion(folder: WorkingFolder, path: string): Promise<Version> {
  return (await folder.has(path)) ? versionOf(await folder.read(path)) : null;
}

/** Writes a new file under this name or, where that is taken, under the first numbered one that is free. */
export async function addFile(folder: WorkingFolder, path: string, bytes: Uint8Array): Promise<string> {
  const stem = withoutExtension(path);
  for (let number = 1; ; number++) {
    const free = number === 1 ? path : `${stem}-${number}${path.slice(stem.length)}`;
    if (!(await folder.has(free)) && (await folder.write(free, bytes, null))) return free;
  }
}

/** Like `addFile`, but a file that already holds these bytes is used as it is. */
export async function adoptFile(folder: WorkingFolder, path: string, bytes: Uint8Array): Promise<string> {
  return (await currentVersion(folder, path)) === (await versionOf(bytes)) ? path : addFile(folder, path, bytes);
}

export interface FolderEntry {
  name: string;
  isFolder: boolean;
}

const MOST_FOLDERS_SEARCHED = 200;

/** A working folder's `list`. The user may pick a whole drive, so it takes the files nearest the top, and no hidden ones. */
export async function nearestFiles(entriesIn: (folder: string) => Promise<FolderEntry[]>): Promise<string[]> {
  const folders = [""];
  const files: string[] = [];
  for (const folder of folders) {
    for (const { name, isFolder } of (await entriesIn(folder)).sort((a, b) => (a.name < b.name ? -1 : 1))) {
      if (name.startsWith(".") || name === "node_modules") continue;
      if (!isFolder) files.push(folder + name);
      else if (folders.length < MOST_FOLDERS_SEARCHED) folders.push(`${folder}${name}/`);
    }
  }
  return files;
}
