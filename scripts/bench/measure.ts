import { spawnSync } from "node:child_process";
import { join } from "node:path";

export interface Measured {
  seconds: number;
  megabytes: number;
}

/** The arguments of a Node process. A function, so that each build can be given a new output folder. */
export type Command = () => string[];

/** Loading extra certificates would slow every Node process alike, and so distort each ratio. */
export const ENV = { ...process.env, NODE_EXTRA_CA_CERTS: undefined, NODE_OPTIONS: undefined };

const REPORT_PEAK = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';

export const commandIn = (packageFolder: string): string => join(packageFolder, "dist", "cli.cjs");

export function runNode(args: readonly string[]): { seconds: number; stderr: string } {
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
export function timeInTurns(commands: readonly Command[], rounds: number): number[] {
  const times = Array.from({ length: rounds }, () => commands.map((command) => runNode(command()).seconds));
  return commands.map((_, index) => median(times.map((round) => round[index] ?? 0)));
}

/** The time and the peak of memory of one whole process. */
export function measure(command: Command): Measured {
  const { seconds, stderr } = runNode(["--import", REPORT_PEAK, ...command()]);
  return { seconds, megabytes: Number(stderr.trim().split("\n").at(-1)) / 1024 };
}
