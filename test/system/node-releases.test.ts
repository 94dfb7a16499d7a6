import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/disk/package.ts";
import { installNode } from "../support/node-releases.ts";
import { examplePath, scratchFolder } from "../support/plans.ts";

const CLI = packagePath("dist", "cli.cjs");

/** A release reads the same built files as every other, as it does when a package is built on one and run on another. */
test.each(["20.19.0", "22.12.0", "24"])("the built command and library work on Node.js %s", (version) => {
  const cwd = scratchFolder();
  const node = installNode(scratchFolder(), version);
  const run = (...args) => {
    const { status, stdout, stderr } = spawnSync(node, args, { cwd, encoding: "utf8" });
    expect(status, `${args.join(" ")}\n${stderr}`).toBe(0);
    expect(stderr).not.toMatch(/Warning/);
    return stdout;
  };
  expect(run("--version")).toMatch(`v${version}`);

  run(CLI, "init");
  expect(run(CLI, "check", "plan.yaml")).toContain("price-floor");
  run(CLI, "build", "plan.yaml", "--out", "文件");
  const { files } = JSON.parse(readFileSync(join(cwd, "文件", "manifest.json"), "utf8"));
  const drafts = files.filter(({ document }) => document === "plan");
  expect(drafts.map(({ path }) => path.split(".").at(-1))).toEqual(["docx", "pdf"]);
  for (const { path } of drafts) expect(run(CLI, "import", join("文件", path))).toContain("8.05");
  run(CLI, "status", examplePath("stock-life"), "--out", "台账.xlsx");
  expect(run(packagePath("examples", "library.mjs"))).toContain("5616375");
});

test.each(["12.22.12", "22.11.0"])("Node.js %s is told which release to install, in both languages", (version) => {
  const { status, stderr } = spawnSync(installNode(scratchFolder(), version), [CLI, "check"], { encoding: "utf8" });
  expect([status, ...stderr.trim().split("\n")]).toEqual([
    2,
    expect.stringContaining(`不能在 Node.js ${version} 上运行`),
    expect.stringContaining(`cannot run on Node.js ${version}`),
  ]);
});
