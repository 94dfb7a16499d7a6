import type { Signal } from "@preact/signals";
import { blobOf } from "../../formats/bytes.ts";
import { memoryFolder } from "../../host/memory-folder.ts";
import type { Store } from "./local-folder.ts";

export type Files = ReadonlyMap<string, Uint8Array>;

/** Files that lie only in this page. Each write makes a new map, so two states can be told apart. */
export function memoryStore(files: Signal<Files>): Store {
  /** A plan written on Windows may name its roster in other capitals. */
  const spelling = (path: string): string =>
    files.value.has(path)
      ? path
      : ([...files.value.keys()].find((name) => name.toLowerCase() === path.toLowerCase()) ?? path);
  return {
    async get(path) {
      const bytes = files.value.get(spelling(path));
      return bytes && blobOf(bytes);
    },
    async put(path, bytes) {
      files.value = new Map(files.value).set(spelling(path), bytes);
    },
    list: (path) => memoryFolder(new Map([...files.value].map(([name, bytes]) => [name, () => bytes]))).list(path),
  };
}
