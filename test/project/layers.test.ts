import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/disk/package.ts";

/** From the top down, as in docs/architecture.md. */
const LAYERS = [
  "cli index.ts server page",
  "editor",
  "reports",
  "actions",
  "writers",
  "documents review",
  "rules reports/tables",
  "cost timeline ledger",
  "plan",
  "law calendar",
  "disk formats host",
  "values",
  "messages",
];

const sources = readdirSync(packagePath("src"), { recursive: true, encoding: "utf8" })
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => ({ file, code: readFileSync(packagePath("src", file), "utf8") }));

const layerOf = (file) =>
  LAYERS.findLastIndex((layer) => layer.split(" ").some((folder) => `${file}${sep}`.startsWith(join(folder, sep))));

test("each folder imports only from its own layer and those below", () => {
  const upward = sources.flatMap(({ file, code }) =>
    [...code.matchAll(/(?:from |import\()"(\.[^"]+\.tsx?)"/g)]
      .map(([, path]) => join(dirname(file), path))
      .filter((target) => layerOf(target) < layerOf(file))
      .map((target) => `${file} → ${target}`),
  );
  expect(sources.filter(({ file }) => layerOf(file) < 0).map(({ file }) => file)).toEqual([]);
  expect(upward).toEqual([]);
});

test("nothing that judges or writes a plan reads the clock, the locale or the network", () => {
  const edges = /^(?:cli|server|page|disk)/;
  const leaking = sources.filter(
    ({ file, code }) =>
      !edges.test(file) &&
      /Date\.now|new Date\(\)|toLocale|localeCompare|Math\.random|\bfetch\(|node:(?:https?|net|dns)/.test(code),
  );
  expect(leaking.map(({ file }) => file)).toEqual([]);
});
