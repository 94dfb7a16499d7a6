/** Measures the built command against its targets, side by side in one run. `npm run bench -- check` runs one part. */
import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, tmpdir, totalmem } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { PDFDocument } from "pdf-lib";
import { parse } from "yaml";
import { remove } from "../../src/disk/folders.ts";
import { packagePath } from "../../src/disk/package.ts";
import { ENV, equiplan, measure, median, timeInTurns } from "./measure.ts";
import { grantedPlan, tenYearPlan } from "./plans.ts";

const work = mkdtempSync(join(tmpdir(), "equiplan-bench-"));
const cores = availableParallelism();
const EMPTY = ["-e", "0"];

const seconds = (value: number): string => (value < 1 ? `${Math.round(value * 1000)} ms` : `${value.toFixed(2)} s`);
const times = (value: number): string => `${value.toFixed(1)} times`;

function report(name: string, measured: string, target: string, met: boolean): void {
  console.log(`| ${name} | ${measured} | ${target} | ${met ? "met" : "MISSED"} |`);
}

/** One Typst process on each core. Their start-up, fonts and templating are not counted; all of ours is. */
async function typstSeconds(plan: string): Promise<number> {
  const run = (part: number) =>
    promisify(execFile)(
      process.execPath,
      [
        ...process.execArgv,
        packagePath("scripts", "bench", "typst.ts"),
        plan,
        join(work, "typst"),
        String(part),
        String(cores),
      ],
      { env: ENV },
    );
  return Math.max(
    ...(await Promise.all(Array.from({ length: cores }, (_, part) => run(part)))).map(({ stdout }) => Number(stdout)),
  );
}

async function agreements(): Promise<void> {
  const [small = "", large = ""] = [1000, 10_000].map((holders) =>
    grantedPlan(join(work, `agreements-${holders}`), holders),
  );
  const build = (plan: string) => (round: number) =>
    equiplan("build", plan, "--only", "agreement", "--out", `${plan}-${round}`);
  const ours = measure(build(small), 5);
  const typst = median([await typstSeconds(small), await typstSeconds(small), await typstSeconds(small)]);
  const lead = typst / ours.seconds;
  report(
    "1,000 agreements",
    `${seconds(ours.seconds)}; Typst ${seconds(typst)}; ${times(lead)} as fast`,
    "at least 2 times",
    lead >= 2,
  );

  const many = measure(build(large), 1);
  const sizes = readdirSync(`${large}-0`, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".pdf"))
    .map((name) => statSync(join(`${large}-0`, name)).size / 1000);
  const [growth, largest] = [many.seconds / ours.seconds, Math.max(...sizes)];
  report(
    "10,000 agreements",
    `${seconds(many.seconds)}; ${times(growth)} 1,000; ${Math.round(many.megabytes)} MB; largest file ${Math.round(largest)} KB`,
    "at most 11 times; 500 MB; 200 KB",
    sizes.length === 10_000 && growth <= 11 && many.megabytes < 500 && largest < 200,
  );
}

function againstEmpty(name: string, args: string[], most: number): void {
  const [empty = 0, ours = 0] = timeInTurns([EMPTY, args], 31);
  report(
    name,
    `${seconds(ours)}; \`node -e 0\` ${seconds(empty)}; ${times(ours / empty)}`,
    `at most ${most} times`,
    ours / empty <= most,
  );
}

/** Reported for comparison between versions. It has no target. */
function check(): void {
  const plan = packagePath("examples", "yueyang-restricted.yaml");
  const [empty = 0, ours = 0] = timeInTurns([EMPTY, equiplan("check", plan)], 31);
  console.log(`| \`check\` of one plan | ${seconds(ours)}; \`node -e 0\` ${seconds(empty)} | none | |`);
}

function ledger(): void {
  const [small = "", large = ""] = [10_000, 100_000].map((holders) =>
    tenYearPlan(join(work, `ledger-${holders}`), holders),
  );
  for (const command of ["check", "status"]) {
    const [few, many] = [measure(() => equiplan(command, small), 3), measure(() => equiplan(command, large), 1)];
    const growth = many.seconds / few.seconds;
    report(
      `\`${command}\`, 100,000 holders, ten years`,
      `${seconds(many.seconds)}; 10,000 holders ${seconds(few.seconds)}; ${times(growth)}; ${Math.round(many.megabytes)} MB`,
      "at most 12 times; 1 GB",
      growth <= 12 && many.megabytes < 1024,
    );
  }
}

/** The combined example's draft, with its purpose drawn out until it fills 40 pages. */
async function review(): Promise<void> {
  const plan = parse(readFileSync(packagePath("examples", "combined.yaml"), "utf8"), { schema: "failsafe" });
  const [file, out] = [join(work, "long.json"), join(work, "long")];
  const sentence =
    "公司将持续加大研发和市场投入，使骨干人员的长期回报与公司的经营成果相联系，2025年末在职员工为1,200人。";
  let [pages, draft] = [0, ""];
  for (let paragraphs = 40; pages < 40; paragraphs += 5) {
    plan.wording.purpose = `${sentence.repeat(3)}\n`.repeat(paragraphs);
    writeFileSync(file, JSON.stringify(plan));
    timeInTurns([equiplan("build", file, "--only", "plan", "--out", out)], 1);
    draft = join(out, readdirSync(out).find((name) => name.endsWith(".docx")) ?? "");
    pages = (await PDFDocument.load(readFileSync(draft.replace(/docx$/, "pdf")))).getPageCount();
  }
  againstEmpty(`\`review\` of a ${pages}-page DOCX`, equiplan("review", draft), 15);
}

const PARTS = {
  agreements,
  check,
  ledger,
  review,
};

const asked = process.argv.slice(2);
console.log(`${cpus()[0]?.model}, ${cores} cores, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`);
console.log("| Work | Measured | Target | Result |\n|---|---|---|---|");
try {
  for (const [name, run] of Object.entries(PARTS)) if (asked.length === 0 || asked.includes(name)) await run();
} finally {
  remove(work);
}
