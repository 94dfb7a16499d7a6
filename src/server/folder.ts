import { type Dirent, existsSync, readdirSync, realpathSync } from "node:fs";
import { basename, dirname, isAbsolute, join, posix, relative, resolve, sep } from "node:path";
import { DISK, diskFolder } from "../disk/host.ts";
import { readInput } from "../disk/read.ts";
import { writeNew } from "../disk/write.ts";
import type { Host } from "../host/host.ts";
import { refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";

const MOST_FOLDERS_SEARCHED = 200;

export function isInside(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way !== ".." && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

/** Follows the links in as much of a path as exists. */
function followed(path: string): string {
  return existsSync(path) || dirname(path) === path
    ? realpathSync(path)
    : join(followed(dirname(path)), basename(path));
}

/** The only way from the page to the disk. Names are relative to the folder, with forward slashes. */
export class WorkingFolder {
  readonly root: string;
  /** The files that a plan names must lie in the folder too. */
  readonly host: Host = { ...DISK, folder: diskFolder((name) => this.pathOf(name)) };

  constructor(root: string) {
    this.root = realpathSync(root);
  }

  /** The real path of a file. A name is judged before the disk is asked, which could reach a network share. */
  pathOf(name: string): string {
    const path = resolve(this.root, name);
    const real = !name.includes("\0") && isInside(this.root, path) ? followed(path) : undefined;
    if (real && isInside(this.root, real)) return real;
    return refuse(
      text(
        "该文件不在工作文件夹内，页面不会读写它。请把它移入工作文件夹。",
        "The file is outside the working folder, so the page will not touch it. Move it into the folder.",
      ),
    );
  }

  has(name: string): boolean {
    return existsSync(this.pathOf(name));
  }

  read(name: string): Uint8Array {
    return readInput(this.pathOf(name));
  }

  /** Writes a new file under this name or, where that is taken, under the first numbered one that is free. */
  add(name: string, bytes: Uint8Array | string): string {
    const { dir, name: stem, ext } = posix.parse(name);
    let free = name;
    for (let number = 2; this.has(free); number++) free = posix.join(dir, `${stem}-${number}${ext}`);
    writeNew(this.pathOf(free), bytes);
    return free;
  }

  /** Like `add`, but a file that already holds these bytes is used as it is. */
  adopt(name: string, bytes: Uint8Array): string {
    return this.has(name) && Buffer.compare(this.read(name), bytes) === 0 ? name : this.add(name, bytes);
  }

  /** The files nearest the top, without links and hidden folders. */
  files(): string[] {
    const folders = [""];
    const files: string[] = [];
    for (const folder of folders) {
      for (const entry of this.#entriesIn(folder)) {
        if (entry.name.startsWith(".") || entry.name === "node_modules") continue;
        const name = posix.join(folder, entry.name);
        if (entry.isFile()) files.push(name);
        else if (entry.isDirectory() && folders.length < MOST_FOLDERS_SEARCHED) folders.push(name);
      }
    }
    return files;
  }

  #entriesIn(folder: string): Dirent[] {
    try {
      return readdirSync(join(this.root, folder), { withFileTypes: true });
    } catch {
      // A folder that may not be listed holds nothing that the page could open.
      return [];
    }
  }
}
