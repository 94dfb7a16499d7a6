import { NO_SUCH_FILE } from "../messages/file-errors.ts";
import { refuse, startOf } from "../messages/problem.ts";
import type { Folder } from "./host.ts";
import { pathIn } from "./paths.ts";

/** A folder of files that are given by their paths. Each is fetched only when it is read. */
export function memoryFolder(files: ReadonlyMap<string, () => Uint8Array | Promise<Uint8Array>>): Folder {
  const identify = (path: string): string => pathIn("", path);
  return {
    identify,
    read: async (path) => (files.get(identify(path)) ?? refuse(NO_SUCH_FILE, { location: startOf(path) }))(),
    async list(path) {
      const prefix = identify(path).replace(/.$/s, "$&/");
      const inside = [...files.keys()].filter((name) => name.startsWith(prefix));
      return inside.length > 0 || prefix === "" ? inside.map((name) => name.slice(prefix.length)) : undefined;
    },
  };
}
