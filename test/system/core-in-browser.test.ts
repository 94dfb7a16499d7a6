import { build as bundle } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { launchChromium } from "../../scripts/chromium.ts";
import { DISK } from "../../src/disk/host.ts";
import { packagePath } from "../../src/disk/package.ts";
import { textOf } from "../support/document-text.ts";
import { checkAndBuild } from "./core-job.ts";

const ENTRY = `
import { zlibSync } from "fflate";
import { memoryFolder } from "./src/host/memory-folder.ts";
import { checkAndBuild } from "./test/system/core-job.ts";
globalThis.run = (paths) => {
  const bytesOf = async (path) => Uint8Array.from(atob(await globalThis.base64Of(path)), (each) => each.charCodeAt(0));
  const folder = memoryFolder(new Map(paths.map((path) => [path, () => bytesOf(path)])));
  return checkAndBuild({ folder, shipped: folder, deflate: (bytes, level) => zlibSync(bytes, { level }) });
};`;

test("the core, bundled for a browser with no polyfill, gives in Chromium what it gives on Node.js", async () => {
  const { outputFiles } = await bundle({
    stdin: { contents: ENTRY, resolveDir: packagePath() },
    bundle: true,
    platform: "browser",
    // Modules are strict. In a sloppy script, a text that a helper gets as `this` would become an object.
    banner: { js: '"use strict";' },
    // The package names its own build for browsers, but does not choose it by itself.
    alias: { "csv-parse/sync": "csv-parse/browser/esm/sync" },
    write: false,
    logLevel: "error",
  });
  const listed = async (folder) => (await DISK.shipped.list(folder)).map((name) => `${folder}/${name}`);
  const paths = (await Promise.all(["templates", "examples", "assets/fonts"].map(listed))).flat();

  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.exposeFunction("base64Of", async (path) => Buffer.from(await DISK.shipped.read(path)).toString("base64"));
  await page.addScriptTag({ content: outputFiles[0].text });
  const inBrowser = await page.evaluate((all) => globalThis.run(all), paths);
  const onNode = await checkAndBuild({ ...DISK, folder: DISK.shipped });

  expect(inBrowser.findings).toEqual(onNode.findings);
  const textsOf = ({ files }) =>
    Promise.all(files.map(async ({ path, bytes }) => [path, await textOf(bytes, path.split(".").at(-1))]));
  const texts = await textsOf(inBrowser);
  expect(texts).toEqual(await textsOf(onNode));
  expect(texts.map(([, text]) => text.includes("岳阳兴长"))).toEqual([true, true, true, true]);
});
