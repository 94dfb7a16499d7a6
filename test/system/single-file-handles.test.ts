/** The other tests pick a stand-in for a folder. These have Chromium's own handles, as far as they come without a dialog. */
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, it } from "vitest";
import { scratch } from "../disk/output/scratch.ts";
import { driver, openWindow } from "./page-driver.ts";
import { singleFile } from "./single-file-driver.ts";

const isOwn = (url) => (asked) => asked === url || /^(?:blob|data):/.test(asked);

it("reads a folder on disk, through the handle that dropping it gives", async () => {
  const folder = scratch();
  cpSync("examples/yueyang-restricted.yaml", join(folder, "计划.yaml"));
  cpSync("examples/rosters", join(folder, "rosters"), { recursive: true });
  const url = pathToFileURL(singleFile()).href;
  const page = await openWindow(isOwn(url), { offline: true });
  await page.goto(url);
  await page.evaluate(() => {
    const pick = (event) => {
      event.preventDefault();
      event.stopImmediatePropagation();
      const handle = event.dataTransfer.items[0].getAsFileSystemHandle();
      globalThis.showDirectoryPicker = () => handle;
    };
    addEventListener("drop", pick, true);
  });
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: [folder], dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"])
    await browser.send("Input.dispatchDragEvent", { type, x: 600, y: 400, data });

  const { button, go } = driver(page);
  await button("选择文件夹").click();
  await button("计划.yaml").waitFor();
  await go("人员");
  await expect.poll(() => page.getByRole("main").innerText(), { timeout: 60_000 }).toContain("共 102 人");
});

// Writing to disk needs a click in the browser's own prompt. A site's private folder does not, so the page is given a site here, by a mock.
it("creates and saves files through real handles", async () => {
  const url = "https://equiplan.invalid/";
  const page = await openWindow(isOwn(url), { offline: true });
  await page.route(url, (route) => route.fulfill({ contentType: "text/html", body: readFileSync(singleFile()) }));
  await page.goto(url);
  await page.evaluate(() => Object.assign(globalThis, { showDirectoryPicker: () => navigator.storage.getDirectory() }));

  const { button, go, fill, save } = driver(page);
  await button("选择文件夹").click();
  await button("换一个文件夹").waitFor();
  await button(/岳阳兴长/).click();
  await go("计划条款");
  await fill({ 证券简称: "短" });
  await save();
  const saved = await page.evaluate(async () => {
    const file = await (await navigator.storage.getDirectory()).getFileHandle("yueyang-restricted.yaml");
    return (await file.getFile()).text();
  });
  const example = readFileSync("examples/yueyang-restricted.yaml", "utf8").replace(/^.*\n/, "");
  expect(saved).toBe(example.replace("shortName: 岳阳兴长", "shortName: 短"));
});
