import { OUTSIDE_FOLDER, versionOf, type WorkingFolder } from "../../editor/working-folder.ts";
import { LIMITS, refuseOversize } from "../../formats/limits.ts";
import { pathIn } from "../../host/paths.ts";
import { NO_SUCH_FILE } from "../../messages/file-errors.ts";
import { refuse, startOf } from "../../messages/problem.ts";

/** Where a browser keeps a folder's files. Each path is plain, and inside the folder. */
export interface Store {
  get(path: string): Promise<Blob | undefined>;
  put(path: string, bytes: Uint8Array): Promise<void>;
  list(path: string): Promise<string[] | undefined>;
}

function plainPath(path: string): string {
  const plain = pathIn("", path);
  return /^(?:[A-Za-z]:|\/|\.\.(?:\/|$))/.test(plain) ? refuse(OUTSIDE_FOLDER) : plain;
}

/** Windows takes two spellings for one file, and the browser does not say whether it runs there. */
export function identify(path: string): string {
  return plainPath(path).toLowerCase();
}

export function localFolder(name: string, store: Store): WorkingFolder {
  async function contentOf(path: string): Promise<Uint8Array | undefined> {
    const blob = await store.get(plainPath(path));
    refuseOversize(path, blob?.size ?? 0, LIMITS.fileBytes);
    return blob && new Uint8Array(await blob.arrayBuffer());
  }
  let lastWrite: Promise<unknown> = Promise.resolve();
  return {
    name,
    identify,
    has: async (path) => (await store.get(plainPath(path))) !== undefined,
    read: async (path) => (await contentOf(path)) ?? refuse(NO_SUCH_FILE, { location: startOf(path) }),
    list: async (path) => store.list(plainPath(path)),
    // One at a time, so that no other request can come between the check and the writing.
    write(path, bytes, over) {
      const written = lastWrite.then(async () => {
        const old = await contentOf(path);
        if ((old ? await versionOf(old) : null) !== over) return false;
        await store.put(plainPath(path), bytes);
        return true;
      });
      lastWrite = written.catch(() => undefined);
      return written;
    },
  };
}
