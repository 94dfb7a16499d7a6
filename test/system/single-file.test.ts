import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import * as XLSX from "@e965/xlsx";
import { strFromU8, unzipSync } from "fflate";
import { expect, it } from "vitest";
import { scratch } from "../disk/output/scratch.ts";
import { bodyOf, wordFile } from "../review/word.ts";
import { textOf } from "../support/document-text.ts";
import { GBK_PLAN, GBK_ROSTER, zipWithRawNames } from "../support/explorer-zip.ts";
import { CLI } from "./page-driver.ts";
import { openSingleFile, singleFile } from "./single-file-driver.ts";

const SAMPLE = readFileSync("examples/sample.yaml", "utf8");
const YUEYANG = readFileSync("examples/yueyang-restricted.yaml", "utf8");
const ROSTER = readFileSync("examples/rosters/yueyang-restricted.csv");

const equiplan = (cwd, ...args) =>
  execFileSync(process.execPath, [CLI, ...args], { cwd, encoding: "utf8", stdio: "pipe" });

function folderWith(files) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return folder;
}

it("is at most 30 MB, is the same each time, and may connect to nothing", () => {
  const folder = scratch();
  equiplan(folder, "page");
  const html = readFileSync(join(folder, "equiplan.html"));
  expect(html.length).toBeLessThanOrEqual(30e6);
  expect(html.equals(readFileSync(singleFile()))).toBe(true);
  const [, policy] = /Content-Security-Policy" content="([^"]+)"/.exec(html.subarray(0, 1000).toString());
  expect(policy).toContain("default-src 'none'; connect-src 'none'; base-uri 'none'; form-action 'none'");
  expect(policy).not.toMatch(/https?:|file:|\*|'self'/);
  expect(() => equiplan(folder, "page", "--out", "plan.yaml")).toThrow(".html");
});

it("saves in a picked folder, gives the command's figures and papers, and stores nothing", async () => {
  const folder = scratch();
  const { page, button, fill, go, save, download, warnsOnLeaving } = await openSingleFile({ folder });
  await button(/岳阳兴长/).click();
  await go("计划条款");
  await fill({ 证券简称: "改名示例" });
  expect(await warnsOnLeaving()).toBe(true);
  await save();
  expect(await warnsOnLeaving()).toBe(false);
  const plan = "yueyang-restricted.yaml";
  expect(readFileSync(join(folder, plan), "utf8")).toContain("shortName: 改名示例");

  await go("测算", "股份支付费用");
  await page.getByRole("table").first().waitFor();
  const figures = new Set(equiplan(folder, "cost", plan, "--lang", "zh").match(/\d[\d,]*\.\d\d\b/g));
  const shown = await page.getByRole("main").innerText();
  expect(figures.size).toBeGreaterThan(5);
  expect([...figures].filter((figure) => !shown.includes(figure))).toEqual([]);

  await go("文件");
  await page.frameLocator("iframe").getByText("改名示例").first().waitFor();
  const papers = unzipSync((await download(button("下载全部"))).bytes);
  equiplan(folder, "build", plan, "--out", "out");
  const { files } = JSON.parse(readFileSync(join(folder, "out", "manifest.json"), "utf8"));
  expect(Object.keys(papers).sort()).toEqual(files.map(({ path }) => path).sort());
  for (const { path } of files.filter(({ document }) => document === "plan")) {
    const format = path.split(".").at(-1);
    expect(await textOf(papers[path], format)).toBe(await textOf(readFileSync(join(folder, "out", path)), format));
  }

  const stored = await page.evaluate(async () => [
    ...Object.keys(localStorage),
    ...Object.keys(sessionStorage),
    ...(await indexedDB.databases()),
  ]);
  expect(stored).toEqual([]);
}, 300_000);

it("keeps and reads a roster in Excel", async () => {
  const book = XLSX.utils.book_new(
    XLSX.utils.aoa_to_sheet([
      ["工号", "姓名", "获授数量"],
      ["001", "员工甲", 1_600_000],
    ]),
  );
  const folder = folderWith({ "plan.yaml": SAMPLE });
  const { page, go } = await openSingleFile({ folder, plan: "plan.yaml" });
  await go("计划条款", "授予与分配");
  const buffer = XLSX.write(book, { type: "buffer", bookType: "xlsx" });
  await page
    .getByLabel(/^上传：.*首次授予 › 名册文件/)
    .setInputFiles({ name: "名册.xlsx", mimeType: "application/zip", buffer });
  await page.getByText("读到 1 人，获授数量合计 1,600,000。").waitFor();
  expect(readFileSync(join(folder, "名册.xlsx")).equals(buffer)).toBe(true);
});

it("does not overwrite a change made meanwhile", async () => {
  const folder = folderWith({ "plan.yaml": SAMPLE });
  const { page, go, fill, verdicts } = await openSingleFile({ folder, plan: "plan.yaml" });
  await go("计划条款");
  await fill({ 证券简称: "本页所改" });
  await verdicts.getByText("符合").first().waitFor();
  const theirs = `${SAMPLE}# 同事所改\n`;
  writeFileSync(join(folder, "plan.yaml"), theirs);
  await page.keyboard.press("Control+s");
  await page.getByRole("button", { name: "两份都留" }).click();
  await page.getByText("已另存为 plan-2.yaml").waitFor();
  expect(readFileSync(join(folder, "plan.yaml"), "utf8")).toBe(theirs);
  expect(readFileSync(join(folder, "plan-2.yaml"), "utf8")).toContain("本页所改");
});

it("starts from nothing, and warns until the ZIP is downloaded", async () => {
  const { page, go, button, field, download, saveZip, warnsOnLeaving } = await openSingleFile();
  expect(await button("选择文件夹").count()).toBe(0);
  expect(await warnsOnLeaving()).toBe(false);
  await button(/岳阳兴长/).click();
  await go("计划条款");
  await field("证券简称").waitFor();
  expect(await warnsOnLeaving()).toBe(true);
  const files = unzipSync((await saveZip()).bytes);
  expect(Object.keys(files)).toEqual(["rosters/yueyang-restricted.csv", "yueyang-restricted.yaml"]);
  expect(await warnsOnLeaving()).toBe(false);

  await page.getByRole("button", { name: "首页" }).click();
  const licences = String((await download(button("许可证"))).bytes);
  for (const name of ["SIL OPEN FONT LICENSE", "pdfjs-dist", "handlebars"]) expect(licences).toContain(name);
});

it("opens a ZIP from Windows Explorer, and saves it whole", async () => {
  const { page, button, fill, go, openZip, saveZip } = await openSingleFile();
  await openZip("坏.zip", Buffer.from("no ZIP"));
  await page.getByText("压缩包已损坏").waitFor();
  const source = YUEYANG.replace("rosters/yueyang-restricted.csv", "名册.csv");
  await openZip(
    "方案.zip",
    zipWithRawNames([
      [GBK_PLAN, source],
      [GBK_ROSTER, ROSTER],
    ]),
  );
  await button("计划.yaml").click();
  await go("计划条款");
  await fill({ 证券简称: "改名示例" });
  await go("计划条款", "授予与分配");
  await page.getByRole("main").getByText("读到 102 人").waitFor();
  const { name, bytes } = await saveZip();
  const files = unzipSync(bytes);
  expect(name).toBe("方案.zip");
  expect(strFromU8(files["计划.yaml"])).toBe(source.replace("shortName: 岳阳兴长", "shortName: 改名示例"));
  expect(ROSTER.equals(files["名册.csv"])).toBe(true);
});

it("reviews a PDF and starts a plan from it, and annotates a Word draft", async () => {
  const folder = folderWith({ "plan.yaml": SAMPLE });
  equiplan(folder, "build", "plan.yaml", "--out", "out", "--only", "plan", "--format", "pdf");
  const [{ path }] = JSON.parse(readFileSync(join(folder, "out", "manifest.json"), "utf8")).files;
  const { page, go, button, field, download } = await openSingleFile();
  const buffer = Buffer.from(wordFile(bodyOf(readFileSync("test/review/drafts/chinext-mixed.txt", "utf8"))).bytes);
  await page.getByLabel("选择草案").setInputFiles({ name: "草案.docx", mimeType: "application/msword", buffer });
  expect((await download(button("下载带批注的 Word"))).name).toBe("草案（批注）.docx");

  await page.getByLabel("换一份草案").setInputFiles(join(folder, "out", path));
  await page.getByRole("heading", { name: /\.pdf$/ }).waitFor();
  await button("据此新建计划").click();
  await go("计划条款");
  expect(await field("证券代码").inputValue()).toBe(/code: "?(\d+)/.exec(SAMPLE)[1]);
});

it("gives verdicts during a long build, which ends its worker when cancelled", async () => {
  const rows = Array.from({ length: 5000 }, (_, index) => `P${index},员工${index},核心员工,320\n`);
  const source = SAMPLE.replace(/ {8}allocation:\n(?: {10}- .*\n)+/, "        roster: roster.csv\n");
  const folder = folderWith({ "plan.yaml": source, "roster.csv": `工号,姓名,身份,获授数量\n${rows.join("")}` });
  const { page, button, fill, go, verdicts } = await openSingleFile({ folder, plan: "plan.yaml" });
  await go("文件");
  await button("下载全部").click();
  await page.getByText(/正在生成 \d+ \//).waitFor();

  await go("计划条款", "授予与分配");
  await fill({ "预留授予 › 数量": "50万" });
  await verdicts.getByText("超出 100,000").waitFor();

  await go("文件");
  await Promise.all([Promise.any(page.workers().map((each) => each.waitForEvent("close"))), button("取消").click()]);
  await page.getByText("已取消。").waitFor();
  await page.frameLocator("iframe").getByText("激励计划").first().waitFor();
}, 300_000);

it("works before the fonts have come, which only a PDF needs", async () => {
  const html = readFileSync(singleFile());
  const file = join(folderWith({ "cut.html": html.subarray(0, html.indexOf('id="assets/fonts/') + 1000) }), "cut.html");
  const { page, button, go, download } = await openSingleFile({ file });
  await button(/岳阳兴长/).click();
  await go("文件");
  expect((await download(button("下载 Word"))).name).toMatch(/\.docx$/);
  await button("下载 PDF").click();
  await page.getByText("这个网页文件不完整").waitFor();
});
