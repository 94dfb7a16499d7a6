import { spawnSync } from "node:child_process";
import { cpSync, existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { generatedPages } from "../../scripts/generated-pages.ts";
import { DISK } from "../../src/disk/host.ts";
import { packagePath } from "../../src/disk/package.ts";
import { DOCUMENT_IDS } from "../../src/documents/kinds.ts";
import { HELPERS } from "../../src/documents/templates/helpers.ts";
import { loadTemplates } from "../../src/documents/templates/template-files.ts";
import { variablesOf } from "../../src/documents/variable-listing.ts";
import { planFileWith, scratchFolder } from "../support/plans.ts";

const read = (page) => readFileSync(packagePath(page), "utf8");
const pages = [
  "README.md",
  ...readdirSync(packagePath("docs"))
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name}`),
];

/** A folder with the examples in it and the built command on the path. */
function shellBesideExamples() {
  const [folder, bin] = [scratchFolder(), scratchFolder()];
  cpSync(packagePath("examples"), join(folder, "examples"), { recursive: true });
  symlinkSync(packagePath("dist", "cli.cjs"), join(bin, "equiplan"));
  const env = { ...process.env, PATH: bin + delimiter + process.env.PATH, GITHUB_STEP_SUMMARY: "summary.md" };
  return {
    folder,
    run: (line) =>
      spawnSync("sh", ["-c", line.replace(/^npx (?:--no-install )?/, "")], { cwd: folder, env, encoding: "utf8" }),
  };
}

test.each(Object.entries(generatedPages()))("docs/%s is up to date; npm run docs writes it", (name, content) => {
  expect(read(`docs/${name}`)).toBe(content);
});

// npm lines are run by .ci/run and the packaging test, and serve by the page's tests.
const linesIn = (page) => [...read(page).matchAll(/```sh\n(.*?)```/gs)].flatMap(([, block]) => block.split("\n"));

/** A comment on the line above gives the exit code, where it is not 0. */
const commandsIn = (page) =>
  linesIn(page)
    .map((line, index, lines) => ({ line, code: /^# .*(?:exits? with|退出码) (\d)/i.exec(lines[index - 1])?.[1] ?? 0 }))
    .filter(({ line }) => line && !/^npm |^#|equiplan serve/.test(line));

test.each(pages.filter((page) => commandsIn(page).length > 0))("the commands in %s run", (page) => {
  const { run } = shellBesideExamples();
  for (const { line, code } of commandsIn(page)) {
    const { status, stderr } = run(line);
    expect(status, `${line}\n${stderr}`).toBe(Number(code));
  }
});

test("every command means the same in sh, cmd.exe and PowerShell", () => {
  const isPortable = (line) =>
    /^(?:equiplan|npm) /.test(line) && !/[>|&;,*#'$%`\\()]/.test(line.replace(/"[^"$%`]*"/g, ""));
  expect(pages.flatMap(linesIn).filter((line) => line && !line.startsWith("#") && !isPortable(line))).toEqual([]);
});

test("links lead somewhere", () => {
  const links = pages.flatMap((page) =>
    [...read(page).matchAll(/]\(([^)#:]+)[)#]/g)].map(([, target]) => join(dirname(page), target)),
  );
  expect(links.length).toBeGreaterThan(10);
  expect(links.filter((target) => !existsSync(packagePath(target)))).toEqual([]);
});

test("every document, helper and top-level variable is in the manual", async () => {
  const variables = Object.keys(
    JSON.parse(variablesOf(await planFileWith("sample"), await loadTemplates(DISK))).everywhere,
  );
  const unnamed = (page, names) => names.filter((name) => !new RegExp(`\`(?:\\{\\{#?)?${name}\\b`).test(read(page)));
  expect(
    unnamed("docs/templates.md", [...variables, ...Object.keys(HELPERS).filter((name) => !name.startsWith("$"))]),
  ).toEqual([]);
  expect(unnamed("docs/papers.md", [...DOCUMENT_IDS])).toEqual([]);
});

test.each([
  ["github.yml", (workflow) => workflow.jobs.check.steps.map((step) => step.run), "summary.md"],
  ["gitlab.yml", (workflow) => workflow.equiplan.script, "equiplan.xml"],
])("the steps of %s pass a lawful plan, and fail an unlawful one with a report", (name, stepsOf, report) => {
  const { folder, run } = shellBesideExamples();
  const steps = stepsOf(parse(read(`examples/ci/${name}`))).filter((line) => line?.includes("equiplan"));
  run("mkdir plans && cp examples/sample.yaml plans/");
  expect(steps.map((line) => run(line).status)).toEqual([0, 0]);
  writeFileSync(
    join(folder, "plans", "低价 #2.yaml"),
    read("examples/sample.yaml").replace("price: 8.05", "price: 8.04"),
  );
  expect(steps.map((line) => run(line).status)).toEqual([0, 1]);
  expect(readFileSync(join(folder, report), "utf8")).toContain("低于下限 8.05");
});

test("the library example runs", () => {
  const { stdout } = spawnSync(process.execPath, [packagePath("examples", "library.mjs")], { encoding: "utf8" });
  expect(stdout).toMatch(
    /^reserve-cap fails at line \d+; the nearest lawful value is 5616375\nThe expense is 116371290.00 yuan\nThere is no such file/,
  );
});
