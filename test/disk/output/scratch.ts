import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";

/** An empty folder that lasts as long as the test. */
export function scratch(): string {
  const dir = mkdtempSync(join(tmpdir(), "equiplan-"));
  onTestFinished(() => rmSync(dir, { recursive: true, force: true }));
  return dir;
}
