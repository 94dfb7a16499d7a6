import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../src/disk/package.ts";

const read = (...steps) => readFileSync(packagePath(...steps), "utf8");
const { dependencies, devDependencies } = JSON.parse(read("package.json"));

test("a package whose undocumented parts are used is pinned", () => {
  const versions = { ...dependencies, ...devDependencies };
  const pinned = ["docx", "fontkit", "handlebars", "pdf-lib", "pdfjs-dist", "yargs"];
  expect(pinned.filter((name) => !/^\d+\.\d+\.\d+$/.test(versions[name]))).toEqual([]);
});

test("what may be bundled is not also installed, even by way of another package", () => {
  const { packages } = JSON.parse(read("package-lock.json"));
  const bundled = Object.keys(devDependencies).filter((name) => !name.startsWith("@types/"));
  expect(bundled.filter((name) => !packages[`node_modules/${name}`].dev)).toEqual([]);
});
