import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../../src/disk/package.ts";
import { readInput } from "../../src/disk/read.ts";
import { describeProblem, InputError } from "../../src/messages/problem.ts";
import { loadPlan } from "../../src/plan/read/load.ts";

const SHORTHAND = { award: "awards.0", first: "awards.0.grants.0", reserve: "awards.0.grants.1" };

export const examplePath = (name) => packagePath("examples", `${name}.yaml`);
export const exampleText = (name) => readFileSync(examplePath(name), "utf8");

/** An example with some values changed, by dotted path. Null removes a field. */
export const planData = (name, changes = {}) => changed(exampleText(name), changes);

const asJson = new Map();

export function changed(source, changes) {
  // The round trip unshares what YAML aliases share.
  if (!asJson.has(source)) asJson.set(source, JSON.stringify(parse(source, { schema: "failsafe" })));
  const data = JSON.parse(asJson.get(source));
  for (const [path, value] of Object.entries(changes)) {
    const steps = path.replace(/^\w+/, (head) => SHORTHAND[head] ?? head).split(".");
    const last = steps.pop();
    let parent = data;
    for (const step of steps) {
      parent[step] ??= {};
      parent = parent[step];
    }
    if (value !== null) parent[last] = structuredClone(value);
    else if (Array.isArray(parent)) parent.splice(Number(last), 1);
    else delete parent[last];
  }
  return data;
}

/** `files` stand beside the plan, and hide the examples' own. */
export function parseText(source, files = {}) {
  const read = async (file) => (file in files ? Buffer.from(files[file]) : readInput(packagePath("examples", file)));
  return loadPlan({ read, identify: (file) => file }, { file: "plan.yaml", text: source });
}

export function planFileWith(name, changes = {}, files = {}) {
  return parseText(JSON.stringify(planData(name, changes), null, 1), files);
}

export async function planWith(name, changes = {}, files = {}) {
  return (await planFileWith(name, changes, files)).plan;
}

/** The lines that the command would print for an `InputError`. Anything else, success included, fails the test. */
export async function refusal(work, lang = "en") {
  try {
    await work();
  } catch (error) {
    if (error instanceof InputError) return error.problems.map((problem) => describeProblem(problem, lang)).join("\n");
    throw error;
  }
  throw new Error("the input was accepted");
}

export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), "equiplan-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export const AS_OPTIONS = {
  "award.instrument": "option",
  "award.price": "16.10",
  "first.estimate.volatility": "20%",
  "first.estimate.rate": "1.5%",
};
