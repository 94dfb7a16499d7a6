/**
 * Changes one figure at a time in drafts and reports how many of the changes `review` catches.
 * With no arguments it builds a draft from each example plan and adds the drafts of the test suite.
 *
 *   npx tsx scripts/review-mutations.ts [--misses] [DRAFT…]
 */
import { spawnSync } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { remove } from "../src/disk/folders.ts";
import { packagePath } from "../src/disk/package.ts";
import { type Mutation, mutationsOf, runMutations } from "../test/review/mutations.ts";

const SEED = 20_251_231;

function filesIn(folder: string, pattern: RegExp): string[] {
  return readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => pattern.test(name))
    .sort()
    .map((name) => join(folder, name));
}

function builtDraft(plan: string): string {
  const out = mkdtempSync(join(tmpdir(), "equiplan-mutations-"));
  try {
    const build = ["build", plan, "--out", out, "--only", "plan", "--format", "md", "--force"];
    // With --force, a plan that fails a rule is built all the same, though the exit code says so.
    spawnSync(process.execPath, ["--import", "tsx", packagePath("src", "cli", "main.ts"), ...build], {
      stdio: "pipe",
    });
    return filesIn(out, /\.md$/)
      .map((file) => readFileSync(file, "utf8"))
      .join("");
  } finally {
    remove(out);
  }
}

function ratio(caught: number, all: number): string {
  return `${caught}/${all} (${((100 * caught) / Math.max(all, 1)).toFixed(1)}%)`;
}

function summary(mutations: readonly Mutation[], missed: ReadonlySet<Mutation>): string {
  const share = (some: readonly Mutation[]): string =>
    ratio(some.filter((one) => !missed.has(one)).length, some.length);
  return `verifiable ${share(mutations.filter(({ isVerifiable }) => isVerifiable))}, all ${share(mutations)}`;
}

const named = process.argv.slice(2).filter((argument) => !argument.startsWith("--"));
const read = (file: string): [string, string] => [basename(file), readFileSync(file, "utf8")];
const drafts: [name: string, source: string][] =
  named.length > 0
    ? named.map(read)
    : [
        ...filesIn(packagePath("examples"), /^[^/\\]+\.yaml$/).map((plan): [string, string] => [
          basename(plan),
          builtDraft(plan),
        ]),
        ...filesIn(packagePath("test", "review", "drafts"), /\.(?:md|txt)$/).map(read),
      ];

const everyMutation: Mutation[] = [];
const everyMiss = new Set<Mutation>();
for (const [name, source] of drafts) {
  const mutations = mutationsOf(source, SEED);
  const { missed, alarms } = await runMutations(source, mutations);
  everyMutation.push(...mutations);
  for (const miss of missed) everyMiss.add(miss);
  console.log(`${name}: ${summary(mutations, everyMiss)}; unchanged, it gives [${alarms.join(", ")}]`);
  for (const { line, from, to, isVerifiable, context } of process.argv.includes("--misses") ? missed : []) {
    console.log(`  ${isVerifiable ? "missed" : "unverifiable"} line ${line}: ${from} → ${to} in ${context}`);
  }
}
console.log(`Total: ${summary(everyMutation, everyMiss)}`);
