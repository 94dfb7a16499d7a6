import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";
import { packagePath } from "../../src/disk/package.ts";

/** From the top down, as in docs/architecture.md. */
const LAYERS = [
  "cli index.ts page",
  "server",
  "disk",
  "editor",
  "actions",
  "writers",
  "documents",
  "reports",
  "review due",
  "rules",
  "cost ledger timeline",
  "plan",
  "prices",
  "law calendar",
  "host formats",
  "values",
  "messages",
];
const ON_NODE = ["cli", "index.ts", "server", "disk"];
const DOORS = ["cli", "index.ts", "server", "page"];

const filesIn = (folder) =>
  readdirSync(packagePath(folder), { recursive: true, encoding: "utf8" }).map((file) => file.replaceAll("\\", "/"));

const sources = filesIn("src")
  .filter((file) => /\.tsx?$/.test(file))
  .map((file) => {
    const code = readFileSync(packagePath("src", file), "utf8");
    const imports = [...code.matchAll(/(?:from |import\()"(\.[^"]+\.tsx?)"/g)];
    return { file, code, imports: imports.map(([, path]) => posix.join(posix.dirname(file), path)) };
  });

const folderOf = (file) => file.split("/")[0];
const layerOf = (file) => LAYERS.findIndex((layer) => layer.split(" ").includes(folderOf(file)));
const filesWhere = (test) => sources.filter(test).map(({ file }) => file);

/** A circle in a graph, as the nodes along it. */
function circleIn(edges) {
  const cleared = new Set();
  const visit = (node, trail) => {
    if (trail.includes(node)) return [...trail.slice(trail.indexOf(node)), node];
    if (cleared.has(node)) return undefined;
    for (const next of edges.get(node) ?? []) {
      const circle = visit(next, [...trail, node]);
      if (circle) return circle;
    }
    cleared.add(node);
  };
  return [...edges.keys()].map((node) => visit(node, [])).find(Boolean);
}

test("each folder imports only from its own layer and those below", () => {
  const upward = sources.flatMap(({ file, imports }) =>
    imports.filter((target) => layerOf(target) < layerOf(file)).map((target) => `${file} → ${target}`),
  );
  expect(filesWhere(({ file }) => layerOf(file) < 0)).toEqual([]);
  expect(upward).toEqual([]);
});

test("no import runs in a circle, among files or among folders, types included", () => {
  const folders = new Map();
  for (const { file, imports } of sources) {
    const others = imports.map(folderOf).filter((folder) => folder !== folderOf(file));
    folders.set(folderOf(file), new Set([...(folders.get(folderOf(file)) ?? []), ...others]));
  }
  expect(circleIn(new Map(sources.map(({ file, imports }) => [file, imports])))).toBeUndefined();
  expect(circleIn(folders)).toBeUndefined();
});

test("the core knows nothing of Node.js", () => {
  const ofNode = /"node:|\bBuffer\b|\bprocess\.|\bNodeJS\.|import\.meta|setImmediate/;
  expect(filesWhere(({ file, code }) => !ON_NODE.includes(folderOf(file)) && ofNode.test(code))).toEqual([]);
});

test("only the served page uses the network or the browser's storage, which local files share", () => {
  const shared = /\bfetch\(|localStorage|sessionStorage|indexedDB|document\.cookie/;
  expect(filesWhere(({ file, code }) => folderOf(file) === "page" && shared.test(code))).toEqual(["page/served.ts"]);
});

test("the page takes only types from the routes, which run in its worker or the server", () => {
  const routes = /^import (?!type )[^;]*editor\/(?:api\.ts|routes\/)/m;
  expect(filesWhere(({ file, code }) => folderOf(file) === "page" && routes.test(code))).toEqual([
    "page/standalone/worker.ts",
  ]);
});

test("a door reaches rules and calculations only through the actions", () => {
  const work = /\b(?:checkPlan|comparePlans|expenseOf|timelineOf|statementOf|documentsFor|reviewDraft)\(/;
  expect(filesWhere(({ file, code }) => [...DOORS, "editor"].includes(folderOf(file)) && work.test(code))).toEqual([]);
  // The editor replays for views that only the page has.
  expect(filesWhere(({ file, code }) => DOORS.includes(folderOf(file)) && /\breplay\(/.test(code))).toEqual([]);
});

test("nothing that judges or writes a plan reads the clock, the locale or the network", () => {
  const outside = /Date\.now|new Date\(\)|toLocale|localeCompare|Math\.random|(?<!async )\bfetch\(/;
  expect(filesWhere(({ file, code }) => ![...DOORS, "disk"].includes(folderOf(file)) && outside.test(code))).toEqual(
    [],
  );
});

test("the folders of test/ mirror those of src/", () => {
  const own = ["project", "support", "system", "windows"];
  const folders = new Set(filesIn("test").flatMap((file) => (file.endsWith(".test.ts") ? posix.dirname(file) : [])));
  const strays = [...folders].filter((folder) => ![".", ...own, ...filesIn("src")].includes(folder));
  expect(strays).toEqual([]);
});
