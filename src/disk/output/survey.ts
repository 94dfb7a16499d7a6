import { lstatSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { sha256 } from "./stage.ts";

/** `blocked`: a folder has the file's name, or a file or a link stands in place of one of its folders. */
export type Found = "nothing" | "file" | "other" | "blocked";

/** Far above any document. A larger file is somebody else's, and is not read. */
const MOST_BYTES = 1.5 * 1024 ** 3;

/** Looks at the output folder without ever following a link, which could lead out of it. */
export class Survey {
  private readonly dir: string;
  private readonly folders = new Map<string, "folder" | "nothing" | "blocked">([[".", "folder"]]);
  private readonly lockFiles = new Map<string, Set<string>>();

  constructor(dir: string) {
    this.dir = dir;
  }

  find(path: string): Found {
    const folder = this.findFolder(posix.dirname(path));
    if (folder !== "folder") return folder;
    const stats = lstatSync(join(this.dir, path), { throwIfNoEntry: false });
    return !stats
      ? "nothing"
      : stats.isDirectory()
        ? "blocked"
        : stats.isFile() && stats.size < MOST_BYTES
          ? "file"
          : "other";
  }

  /** Undefined unless a plain file is there. */
  hashOf(path: string): string | undefined {
    return this.find(path) === "file" ? sha256(readFileSync(join(this.dir, path))) : undefined;
  }

  /** The folders that have been looked for and do not exist, each before those inside it. */
  missingFolders(): string[] {
    return [...this.folders].filter(([, found]) => found === "nothing").map(([folder]) => folder);
  }

  /** Word, WPS, Excel and LibreOffice leave a lock file beside one that is open. Word may drop two letters of its name. */
  isOpen(path: string): boolean {
    const { dir: folder, base } = posix.parse(path);
    let locks = this.lockFiles.get(folder);
    if (!locks) {
      locks = new Set(readdirSync(join(this.dir, folder)).filter((name) => name.includes("~")));
      this.lockFiles.set(folder, locks);
    }
    return [`~$${base}`, `~$${base.slice(1)}`, `~$${base.slice(2)}`, `.~lock.${base}#`].some((name) => locks.has(name));
  }

  findFolder(folder: string): "folder" | "nothing" | "blocked" {
    let found = this.folders.get(folder);
    if (!found) {
      found = this.findFolder(posix.dirname(folder));
      if (found === "folder") {
        const stats = lstatSync(join(this.dir, folder), { throwIfNoEntry: false });
        found = !stats ? "nothing" : stats.isDirectory() ? "folder" : "blocked";
      }
      this.folders.set(folder, found);
    }
    return found;
  }
}
