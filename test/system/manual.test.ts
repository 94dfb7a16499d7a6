import { spawnSync } from "node:child_process";
import { cpSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../../src/disk/package.ts";
import { linesIn, pages, read } from "../support/manual.ts";
import { scratchFolder } from "../support/plans.ts";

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

/** A comment on the line above gives the exit code, where it is not 0. */
const commandsIn = (page) =>
  linesIn(page)
    .map((line, index, lines) => ({ line, code: /^# .*(?:exits? with|退出码) (\d)/i.exec(lines[index - 1])?.[1] ?? 0 }))
    // npm lines are run by .ci/run and the packaging test, and serve by the page's tests.
    .filter(({ line }) => line && !/^npm |^#|equiplan serve/.test(line));

test.each(pages.filter((page) => commandsIn(page).length > 0))("the commands in %s run", (page) => {
  const { run } = shellBesideExamples();
  for (const { line, code } of commandsIn(page)) {
    const { status, stderr } = run(line);
    expect(status, `${line}\n${stderr}`).toBe(Number(code));
  }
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
