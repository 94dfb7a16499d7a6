import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/disk/package.ts";
import { examplePath, scratchFolder } from "../support/plans.ts";

test("the built command gives the same bytes in any time zone and locale", () => {
  const [first, second] = [
    { TZ: "Pacific/Kiritimati", LC_ALL: "zh_CN.UTF-8" },
    { TZ: "America/New_York", LC_ALL: "tr_TR.UTF-8" },
  ].map((env) => {
    const out = scratchFolder();
    const args = [
      "build",
      examplePath("stock-life"),
      "--out",
      out,
      "--format",
      "pdf,docx,html,md",
      "--merge",
      "--only",
      "plan,compliance-report,register,agreement,forfeiture-notice",
    ];
    spawnSync(process.execPath, [packagePath("dist", "cli.cjs"), ...args], { env: { ...process.env, ...env } });
    return JSON.parse(readFileSync(join(out, "manifest.json"), "utf8")).files;
  });
  expect(first.length).toBeGreaterThan(40);
  expect(second).toEqual(first);
});
