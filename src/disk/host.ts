import { closeSync, existsSync, fstatSync, openSync, read, readdirSync } from "node:fs";
import { relative, resolve } from "node:path";
import { promisify } from "node:util";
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

/** On another thread, and in one step: each of the many that `readFile` takes would wait for the busy main thread. */
async function readMeanwhile(file: string): Promise<Uint8Array> {
  const descriptor = openSync(file, "r");
  try {
    const { size } = fstatSync(descriptor);
    const { buffer, bytesRead } = await promisify(read)(descriptor, Buffer.allocUnsafe(size), 0, size, 0);
    return bytesRead === size ? buffer : readInput(file);
  } finally {
    closeSync(descriptor);
  }
}

/** Only a font is large enough to be worth another thread. Where that fails, the usual way says why. */
async function readShipped(path: string): Promise<Uint8Array> {
  const file = packagePath(path);
  return path.endsWith(".ttf") ? readMeanwhile(file).catch(() => readInput(file)) : readInput(file);
}

/** Node.js, with paths taken from the current folder. */
export const DISK: Host = {
  folder: diskFolder((path) => path),
  shipped: { ...diskFolder(packagePath), read: readShipped },
  // The copy lets go of zlib's 16 KB buffer, which a merged file would otherwise hold for every page.
  deflate: (bytes, level) => Buffer.from(deflateSync(bytes, { level })),
};
