import { spawnSync } from "node:child_process";
import { packagePath } from "../../src/disk/package.ts";

export interface Measured {
  seconds: number;
  megabytes: number;
}

/** Loading extra certificates would slow every Node process alike, and so flatter each ratio. */
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export const equiplan = (...args: string[]): string[] => [packagePath("dist", "cli.cjs"), ...args];

function runNode(args: readonly string[]): { seconds: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    env: ENV,
    stdio: ["ignore", "ignore", "pipe"],
    encoding: "utf8",
  });
  if (status !== 0) throw new Error(`node ${args.join(" ")} exited with ${status}\n${stderr}`);
  return { seconds: (performance.now() - start) / 1000, stderr };
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;
}

/** Median seconds of each command. They take turns, so that a busy moment falls on all alike. */
export function timeInTurns(commands: readonly string[][], rounds: number): number[] {
  const times = Array.from({ length: rounds }, () => commands.map((args) => runNode(args).seconds));
  return commands.map((_, index) => median(times.map((round) => round[index] ?? 0)));
}

/** The median time and the highest peak of memory of a whole process. */
export function measure(args: (round: number) => string[], rounds: number): Measured {
  const runs = Array.from({ length: rounds }, (_, round) => runNode(["--import", REPORT_PEAK, ...args(round)]));
  return {
    seconds: median(runs.map(({ seconds }) => seconds)),
    megabytes: Math.max(...runs.map(({ stderr }) => Number(stderr.trim().split("\n").at(-1)) / 1024)),
  };
}
