import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { parse } from "yaml";
import { scratch } from "../disk/output/scratch.ts";
import { CLI } from "./page-driver.ts";
import { openSingleFile } from "./single-file-driver.ts";

const PLAN = "stock-life.yaml";
const SOURCE = readFileSync(`examples/${PLAN}`, "utf8")
  .replace(/.*2024-06-.*\n/g, "")
  .replace(/.*2023-06-15.*\n/, "");

it("amends an approved plan from a day on, and shows what rewriting its past would do", async () => {
  const folder = scratch();
  cpSync("examples/rosters", join(folder, "rosters"), { recursive: true });
  writeFileSync(join(folder, PLAN), SOURCE);
  const onDisk = () => readFileSync(join(folder, PLAN), "utf8");
  const { page, go, fill, field, button, save, warnsOnLeaving } = await openSingleFile({ folder, plan: PLAN });
  const dialog = page.getByRole("dialog");

  await go("计划条款", "业绩考核");
  await fill({ "2022 › 不低于": "14000万" });
  expect(await warnsOnLeaving()).toBe(true);
  await page.keyboard.press("Control+s");
  await dialog.getByText("2022 年度已于 2023-04-25 考核").waitFor();
  await dialog.getByText("均不变").waitFor();
  await button("更正笔误").click();
  await dialog.getByRole("row", { name: "2022 年度公司层面比例 0.00% 100.00%" }).waitFor();
  await button("取消").click();
  expect(onDisk()).toBe(SOURCE);
  await page.keyboard.press("Control+z");
  expect(await field("2022 › 不低于").inputValue()).toBe("15000万");

  await fill({ "2023 › 不低于": "32000万" });
  await page.getByRole("button", { name: "查看影响并确认" }).click();
  await fill({ 日期: "2023-08-01", 变更原因: "并购后调整目标" });
  await dialog.getByText("股东会").first().waitFor();
  await dialog.getByRole("row", { name: "2023 年度公司层面比例 100.00% 0.00%" }).waitFor();
  await button("记录变更").click();
  await page.getByText("由 27000万 改为 32000万").waitFor();
  await page.keyboard.press("Control+z");
  await page.getByText("尚未生效").waitFor();
  await page.keyboard.press("Control+y");

  await fill({ "净利润 › 2023": "3.1亿" });
  await save();
  const { performance, events } = parse(onDisk());
  expect([performance.targets[2023].atLeast, performance.results.netProfit[2023]]).toEqual(["27000万", "3.1亿"]);
  expect(events.at(-1)).toEqual({
    date: "2023-08-01",
    type: "amendment",
    changes: { "performance.targets.2023.atLeast": "32000万" },
    reason: "并购后调整目标",
  });
  const status = execFileSync(process.execPath, [CLI, "status", PLAN, "--format", "json"], {
    cwd: folder,
    stdio: "pipe",
  });
  expect(JSON.parse(String(status)).assessments.map(({ payout }) => Number.parseFloat(payout) > 0)).toEqual([
    true,
    false,
    false,
  ]);

  await button("2023-08-01 变更").click();
  await fill({ "2023 › 不低于": "31000万" });
  await save();
  expect(onDisk()).toContain("performance.targets.2023.atLeast: 31000万");
}, 300_000);
