import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import type { Page } from "playwright-core";
import { packagePath } from "../../src/disk/package.ts";
import { CLI, driver, openWindow } from "./page-driver.ts";

/** What `equiplan page` writes. That takes some seconds, so it is done once for each build. */
export function singleFile(): string {
  const file = packagePath("out", "tested-page.html");
  const writtenAt = (path: string) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (writtenAt(file) <= writtenAt(packagePath("assets", "page", "page.js")))
    execFileSync(process.execPath, [CLI, "page", "--out", file], { stdio: "ignore" });
  return file;
}

/** No test can click in the system's dialog, so the picker gives a stand-in for a handle on this folder. */
async function lendFolder(page: Page, folder: string): Promise<void> {
  const at = (path: string) => join(folder, path);
  const disk = {
    kind: (path) => existsSync(at(path)) && (statSync(at(path)).isDirectory() ? "directory" : "file"),
    make: (path, kind) => (kind === "file" ? writeFileSync(at(path), "") : mkdirSync(at(path))),
    list: (path) =>
      readdirSync(at(path), { withFileTypes: true }).map((entry) => [
        entry.name,
        entry.isFile() ? "file" : "directory",
      ]),
    read: (path) => readFileSync(at(path), "latin1"),
    write: (path, bytes) => writeFileSync(at(path), bytes, "latin1"),
  };
  await page.exposeFunction("onDisk", (verb, ...args) => disk[verb](...args));
  await page.addInitScript((folderName) => {
    const onDisk = (...args) => globalThis.onDisk(...args);
    const handle = (path, name, kind) => {
      const child =
        (wanted) =>
        async (step, { create = false } = {}) => {
          if (/^\.{0,2}$|[\\/]/.test(step)) throw new TypeError("Name is not allowed.");
          const found = await onDisk("kind", `${path}/${step}`);
          if (!found && !create) throw new DOMException(step, "NotFoundError");
          if (found && found !== wanted) throw new DOMException(step, "TypeMismatchError");
          if (!found) await onDisk("make", `${path}/${step}`, wanted);
          return handle(`${path}/${step}`, step, wanted);
        };
      return {
        name,
        kind,
        getFileHandle: child("file"),
        getDirectoryHandle: child("directory"),
        async *values() {
          for (const [step, found] of await onDisk("list", path)) yield handle(`${path}/${step}`, step, found);
        },
        getFile: async () =>
          new File([Uint8Array.from(await onDisk("read", path), (each) => each.charCodeAt(0))], name),
        async createWritable() {
          let bytes = "";
          return new WritableStream({
            write(chunk) {
              for (const byte of chunk) bytes += String.fromCharCode(byte);
            },
            close: () => onDisk("write", path, bytes),
          });
        },
      };
    };
    globalThis.showDirectoryPicker = async () => handle(".", folderName, "directory");
  }, basename(folder));
}

interface Opening {
  /** Picked as the working folder. Without one, the browser has no picker, and the page works with a ZIP. */
  folder?: string;
  /** Opened from the start screen. */
  plan?: string;
  file?: string;
}

/** The single file, opened from disk in a browser that is offline. */
export async function openSingleFile({ folder, plan, file = singleFile() }: Opening = {}) {
  const url = pathToFileURL(file).href;
  const page = await openWindow((asked) => asked === url || /^(?:blob|data):/.test(asked), { offline: true });
  if (folder) await lendFolder(page, folder);
  else await page.addInitScript(() => Object.assign(globalThis, { showDirectoryPicker: undefined }));
  await page.goto(url);
  const user = driver(page);
  if (folder) {
    await user.button("选择文件夹").click();
    await user.button("换一个文件夹").waitFor();
  }
  if (plan) await user.button(plan).click();
  return {
    ...user,
    openZip: (name: string, bytes: Uint8Array) =>
      page.getByLabel("打开压缩包").setInputFiles({ name, mimeType: "application/zip", buffer: Buffer.from(bytes) }),
    saveZip: () => user.download(page.getByRole("button", { name: "保存", exact: true })),
    /** Whether the browser would ask before closing the page. */
    warnsOnLeaving: () => page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true }))),
  };
}
