import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { generatedPages } from "../../scripts/generated-pages.ts";
import { DISK } from "../../src/disk/host.ts";
import { packagePath } from "../../src/disk/package.ts";
import { DOCUMENT_IDS } from "../../src/documents/kinds.ts";
import { HELPERS } from "../../src/documents/templates/helpers.ts";
import { loadTemplates } from "../../src/documents/templates/template-files.ts";
import { variablesOf } from "../../src/documents/variable-listing.ts";
import { linesIn, pages, read } from "../support/manual.ts";
import { planFileWith } from "../support/plans.ts";

test.each(Object.entries(generatedPages()))("docs/%s is up to date; npm run docs writes it", (name, content) => {
  expect(read(`docs/${name}`)).toBe(content);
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

test("the library example runs", () => {
  const { stdout } = spawnSync(process.execPath, [packagePath("examples", "library.mjs")], { encoding: "utf8" });
  expect(stdout).toMatch(
    /^reserve-cap fails at line \d+; the nearest lawful value is 5616375\nThe expense is 116371290.00 yuan\nThere is no such file/,
  );
});
