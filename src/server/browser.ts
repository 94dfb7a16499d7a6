import { spawn } from "node:child_process";
import { mkdtempSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { remove } from "../disk/folders.ts";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };

/**
 * Other users can read a program's command line. So the browser is given a file that only this user can read, and the
 * file leads on to the address. Returns a function that removes the file.
 */
export function openBrowser(url: string): () => void {
  const folder = mkdtempSync(join(tmpdir(), "equiplan-"));
  const file = join(folder, "open.html");
  writeFileSync(
    file,
    `<!doctype html><meta http-equiv="refresh" content="0;url=${url}"><a href="${url}">equiplan</a>`,
    {
      mode: 0o600,
    },
  );
  spawn(OPENERS[process.platform] ?? "xdg-open", [file], { stdio: "ignore", detached: true })
    // With no browser to open, the printed address still serves.
    .on("error", () => undefined)
    .unref();
  return () => remove(folder);
}
