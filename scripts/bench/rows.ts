import { execFile } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { packagePath } from "../../src/disk/package.ts";
import { type Command, commandIn, ENV, measure, timeInTurns } from "./measure.ts";
import { timePage } from "./page.ts";
import { grantedPlan, tenYearPlan } from "./plans.ts";

interface Bench {
  /** Empty, and removed afterwards. */
  folder: string;
  /** The build to compare with. */
  older: string | undefined;
}

interface Row {
  work: string;
  target: string;
  run(bench: Bench): Promise<{ measured: string; isMet?: boolean }>;
}

const OURS = commandIn(packagePath());
/** Ten times the holders may take this many times as long, and still count as linear. */
const LINEAR = 11;

const seconds = (value: number): string => (value < 1 ? `${Math.round(value * 1000)} ms` : `${value.toFixed(2)} s`);

/** The older build's copy, which both builds can read. */
const yueyang = ({ older }: Bench): string => join(older ?? packagePath(), "examples", "yueyang-restricted.yaml");

function build(plan: string, only: string, format: string, folder: string): Command {
  return () => ["build", plan, "--only", only, "--format", format, "--out", mkdtempSync(join(folder, "out-"))];
}

function againstOlder(work: string, most: number, rounds: number, commandFor: (bench: Bench) => Command): Row {
  return {
    work,
    target: `at most ${most} of the older build's time`,
    async run(bench) {
      const command = commandFor(bench);
      const builds = bench.older ? [OURS, commandIn(bench.older)] : [OURS];
      const [ours = 0, older] = timeInTurns(
        builds.map((cli) => () => [cli, ...command()]),
        rounds,
      );
      if (older === undefined) return { measured: seconds(ours) };
      const ratio = ours / older;
      return { measured: `${seconds(ours)} against ${seconds(older)}: ${ratio.toFixed(2)}`, isMet: ratio <= most };
    },
  };
}

function atScale(
  work: string,
  holders: number,
  mostMegabytes: number,
  commandFor: (folder: string, holders: number) => Command,
): Row {
  return {
    work,
    target: `linear, within ${mostMegabytes.toLocaleString("en")} MB`,
    async run({ folder }) {
      const measureFor = (count: number) => {
        const command = commandFor(join(folder, String(count)), count);
        return measure(() => [OURS, ...command()]);
      };
      const [few, many] = [measureFor(holders / 10), measureFor(holders)];
      const growth = many.seconds / few.seconds;
      return {
        measured: `${seconds(many.seconds)}, ${growth.toFixed(1)} times a tenth as many; ${Math.round(many.megabytes)} MB`,
        isMet: growth <= LINEAR && many.megabytes <= mostMegabytes,
      };
    },
  };
}

/** One Typst process on each core. Their start-up, fonts and templating are not counted; all of ours is. */
async function typstSeconds(plan: string, out: string): Promise<number> {
  const cores = availableParallelism();
  const script = [...process.execArgv, packagePath("scripts", "bench", "typst.ts")];
  const runs = Array.from({ length: cores }, (_, part) =>
    promisify(execFile)(process.execPath, [...script, plan, out, String(part), String(cores)], { env: ENV }),
  );
  return Math.max(...(await Promise.all(runs)).map(({ stdout }) => Number(stdout)));
}

function agreements(folder: string, holders: number): Command {
  return build(grantedPlan(folder, holders), "agreement", "pdf", folder);
}

function status(folder: string, holders: number): Command {
  const plan = tenYearPlan(folder, holders);
  return () => ["status", plan];
}

export const ROWS: Record<string, Row> = {
  typst: {
    work: "1,000 PDF agreements",
    target: "7 times as fast as Typst on all cores",
    async run({ folder }) {
      const plan = grantedPlan(folder, 1000);
      const command = build(plan, "agreement", "pdf", folder);
      const [ours = 0] = timeInTurns([() => [OURS, ...command()]], 3);
      const typst = await typstSeconds(plan, join(folder, "typst"));
      const lead = typst / ours;
      return { measured: `${seconds(ours)} against ${seconds(typst)}: ${lead.toFixed(1)} times`, isMet: lead >= 7 };
    },
  },
  draft: againstOlder("岳阳兴长's draft as PDF", 0.6, 7, (bench) => build(yueyang(bench), "plan", "pdf", bench.folder)),
  pdf: againstOlder("Its 102 agreements as PDF", 0.6, 5, (bench) =>
    build(yueyang(bench), "agreement", "pdf", bench.folder),
  ),
  word: againstOlder("Its 102 agreements in Word", 0.4, 3, (bench) =>
    build(yueyang(bench), "agreement", "docx", bench.folder),
  ),
  status: againstOlder("`status` for 10,000 holders over ten years", 0.4, 3, ({ folder }) => status(folder, 10_000)),
  check: againstOlder("`check` of one plan", 1.5, 15, (bench) => () => ["check", yueyang(bench)]),
  batch: atScale("10,000 PDF agreements", 10_000, 500, agreements),
  ledger: atScale("`status` for 100,000 holders over ten years", 100_000, 1024, status),
  page: {
    work: "The single-file page",
    target: "none",
    async run({ folder }) {
      const { firstScreen, verdict } = await timePage(folder, 3000);
      return {
        measured: `first screen ${seconds(firstScreen)}; keystroke to verdict with 3,000 holders ${seconds(verdict)}`,
      };
    },
  },
};
