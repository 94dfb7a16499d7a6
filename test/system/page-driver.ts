import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import type { Locator, Page } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { launchChromium } from "../../scripts/chromium.ts";

export const CLI = resolve("dist/cli.cjs");

async function serve(folder: string, args: string[]): Promise<string> {
  const server = spawn(process.execPath, [CLI, "serve", ...args, "--no-open"], {
    cwd: folder,
    stdio: ["ignore", "pipe", "ignore"],
  });
  const exited = once(server, "exit");
  onTestFinished(async () => {
    server.kill("SIGINT");
    expect(await exited).toEqual([0, null]);
  });
  for await (const url of createInterface(server.stdout)) return url;
  throw new Error("serve printed no address. Run npm run build first.");
}

/** A laptop's window. The test fails on a script error, a policy breach or a request that is not the page's own. */
export async function openWindow(isOwn: (url: string) => boolean, { offline = false } = {}): Promise<Page> {
  const browser = await launchChromium();
  const page = await browser.newPage({ viewport: { width: 1366, height: 768 }, offline });
  page.setDefaultTimeout(60_000);
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => /Content.Security.Policy/.test(message.text()) && faults.push(message.text()));
  page.context().on("request", (request) => isOwn(request.url()) || faults.push(request.url()));
  page.on("dialog", (dialog) => dialog.accept());
  onTestFinished(async () => {
    await browser.close();
    expect(faults).toEqual([]);
  });
  return page;
}

/** The page as the built command serves it. */
export async function openPage(folder: string, ...args: string[]) {
  const url = await serve(folder, args);
  const page = await openWindow((asked) => new URL(asked).origin === new URL(url).origin);
  await page.goto(url);
  return driver(page);
}

/** Finds everything as a user would, by its label. A field's label is its whole path, of which the end is enough. */
export function driver(page: Page) {
  const field = (label: string): Locator =>
    page.getByLabel(new RegExp(`^([^：]* › )?${label}$`)).and(page.locator("input, select, textarea"));
  const button = (name: string | RegExp): Locator =>
    page.locator("main:not(:has(dialog)), dialog").getByRole("button", { name }).first();
  return {
    page,
    field,
    button,
    verdicts: page.getByRole("complementary", { name: "检查结果" }),
    /** An entry of the menu, and then one of its tabs. */
    async go(section: string, tab?: string) {
      await page.getByRole("navigation", { name: "菜单" }).getByRole("button", { name: section }).click();
      if (tab) await page.getByRole("navigation", { name: section }).getByRole("button", { name: tab }).click();
    },
    async fill(values: Record<string, string>) {
      for (const [label, value] of Object.entries(values)) {
        const isChoice = await field(label).evaluate((element) => element instanceof HTMLSelectElement);
        await (isChoice ? field(label).selectOption({ label: value }) : field(label).fill(value));
      }
    },
    /** Confirms the changes made to an approved plan's terms as the correction of a typing error. */
    async correct() {
      await page.getByRole("button", { name: "查看影响并确认" }).click();
      await button("更正笔误").click();
      await button(/更正$/).click();
    },
    async save() {
      await page.keyboard.press("Control+s");
      await page.getByText("已保存", { exact: true }).waitFor();
    },
    async download(trigger: Locator) {
      const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
      return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
    },
  };
}
