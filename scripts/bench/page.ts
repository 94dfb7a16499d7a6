import { readFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { zipSync } from "fflate";
import type { Page } from "playwright-core";
import { packagePath } from "../../src/disk/package.ts";
import { utf8 } from "../../src/formats/bytes.ts";
import { launchChromium } from "../chromium.ts";
import { commandIn, median, runNode } from "./measure.ts";

/** Of the sample plan: its first grant, and the largest reserve that the law allows beside that. */
const FIRST_GRANT = 1_600_000;
const MOST_RESERVE = 400_000;

function zippedPlan(holders: number): Buffer {
  const each = Math.floor(FIRST_GRANT / holders);
  const rows = Array.from(
    { length: holders },
    (_, index) => `P${index},员工${index},核心员工,${index === 0 ? FIRST_GRANT - each * (holders - 1) : each}\n`,
  );
  const sample = readFileSync(packagePath("examples", "sample.yaml"), "utf8");
  const plan = sample.replace(/ {8}allocation:\n(?: {10}- .*\n)+/, "        roster: roster.csv\n");
  return Buffer.from(
    zipSync({ "plan.yaml": utf8(plan), "roster.csv": utf8(`工号,姓名,身份,获授数量\n${rows.join("")}`) }),
  );
}

/** Seconds from the start of an action until the words are on the page, which is looked at in every frame. */
async function secondsUntil(page: Page, words: string, action: () => Promise<unknown>): Promise<number> {
  const start = performance.now();
  await action();
  await page.waitForFunction(
    (wanted) => [...document.querySelectorAll("main, aside")].some((part) => part.textContent?.includes(wanted)),
    words,
  );
  return (performance.now() - start) / 1000;
}

/** The single file in Chromium, opened from disk. Its first screen lists the examples, which a worker must read first. */
export async function timePage(folder: string, holders: number): Promise<{ firstScreen: number; verdict: number }> {
  const file = join(folder, "equiplan.html");
  runNode([commandIn(packagePath()), "page", "--out", file]);
  const browser = await launchChromium();
  try {
    const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, offline: true });
    // Without a folder picker, the page takes a ZIP.
    await page.addInitScript("window.showDirectoryPicker = undefined");
    const firstScreen = await secondsUntil(page, "岳阳兴长", () =>
      page.goto(pathToFileURL(file).href, { waitUntil: "commit" }),
    );

    const zip = { name: "plan.zip", mimeType: "application/zip", buffer: zippedPlan(holders) };
    await page.getByLabel("打开压缩包").setInputFiles(zip);
    await page.getByRole("button", { name: "plan.yaml" }).first().click();
    await page.getByRole("navigation", { name: "菜单" }).getByRole("button", { name: "计划条款" }).click();
    await page.getByRole("navigation", { name: "计划条款" }).getByRole("button", { name: "授予与分配" }).click();
    const reserve = page.getByLabel(/预留授予 › 数量$/).and(page.locator("input"));
    const verdicts: number[] = [];
    for (let excess = 100_000; excess <= 700_000; excess += 100_000) {
      const verdict = `超出 ${excess.toLocaleString("en")}`;
      verdicts.push(await secondsUntil(page, verdict, () => reserve.fill(String(MOST_RESERVE + excess))));
    }
    return { firstScreen, verdict: median(verdicts) };
  } finally {
    await browser.close();
  }
}
