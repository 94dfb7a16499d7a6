import { lstatSync, mkdtempSync, readdirSync, rmdirSync } from "node:fs";
import { hostname } from "node:os";
import { basename, join } from "node:path";
import { refuse, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { clearAway } from "./journal.ts";
import { sha256 } from "./stage.ts";

/** The name of a staging folder says which process, on which machine, it belongs to. */
const STAGING = /^\.equiplan-(?<machine>[\da-f]{8})-(?<pid>\d+)-\w{6}$/;
const MACHINE = sha256(hostname()).slice(0, 8);
/** A build that runs touches its staging folder all the time. This tells a dead one whose process cannot be asked. */
const QUIET_MINUTES = 15;

const claimedHere = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === "EPERM";
  }
}

function isInUse(staging: string): boolean {
  const { machine, pid } = STAGING.exec(basename(staging))?.groups ?? {};
  if (machine === MACHINE && Number(pid) === process.pid) return claimedHere.has(basename(staging));
  if (machine === MACHINE && !isRunning(Number(pid))) return false;
  const touched = lstatSync(staging, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  return Date.now() - touched < QUIET_MINUTES * 60_000;
}

/**
 * Makes a staging folder, which is also this build's claim to `dir`, and clears up after builds that were killed.
 * Each build shows itself before it looks for others, so of two that start together at least one gives way.
 */
export function claim(dir: string): string {
  const staging = mkdtempSync(join(dir, `.equiplan-${MACHINE}-${process.pid}-`));
  try {
    const others = readdirSync(dir, { withFileTypes: true })
      .filter((entry) => entry.isDirectory() && STAGING.test(entry.name) && entry.name !== basename(staging))
      .map((entry) => join(dir, entry.name));
    if (others.some(isInUse)) {
      refuse(
        text(
          "另一次生成正在写入这个文件夹。请等它结束后重试，或换一个文件夹。",
          "Another build is writing to this folder. Wait for it to end, or use another folder.",
        ),
        { location: startOf(dir) },
      );
    }
    for (const other of others) clearAway(dir, other);
  } catch (error) {
    rmdirSync(staging);
    throw error;
  }
  claimedHere.add(basename(staging));
  return staging;
}

/** Undoes an unfinished commit. If even that fails, the next build finds the staging folder and tries again. */
export function release(dir: string, staging: string): void {
  claimedHere.delete(basename(staging));
  clearAway(dir, staging);
}
