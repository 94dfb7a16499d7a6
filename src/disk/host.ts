import { existsSync, readdirSync } from "node:fs";
import { relative, resolve } from "node:path";
import { deflateSync } from "node:zlib";
import type { Folder, Host } from "../host/host.ts";
import { explainFileError } from "./errors.ts";
import { packagePath } from "./package.ts";
import { readInput } from "./read.ts";

/** `locate` gives the place on disk of each path that the core asks for. */
export function diskFolder(locate: (path: string) => string): Folder {
  return {
    read: async (path) => readInput(locate(path)),
    async list(path) {
      const folder = locate(path);
      if (!existsSync(folder)) return undefined;
      try {
        return readdirSync(folder, { recursive: true, withFileTypes: true })
          .filter((entry) => !entry.isDirectory())
          .map((entry) => relative(folder, resolve(entry.parentPath, entry.name)).replaceAll("\\", "/"));
      } catch (error) {
        throw explainFileError(error, path);
      }
    },
    identify: (path) => (process.platform === "win32" ? resolve(locate(path)).toLowerCase() : resolve(locate(path))),
  };
}

/** Node.js, with paths taken from the current folder. */
export const DISK: Host = {
  folder: diskFolder((path) => path),
  shipped: diskFolder(packagePath),
  // The copy lets go of zlib's 16 KB buffer, which a merged file would otherwise hold for every page.
  deflate: (bytes, level) => Buffer.from(deflateSync(bytes, { level })),
};
