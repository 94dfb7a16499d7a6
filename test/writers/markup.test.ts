import { expect, test } from "vitest";
import { toHtml } from "../../src/writers/html/page.ts";
import { toMarkdown } from "../../src/writers/markdown.ts";
import { allocationTable, CHART, draftPlan, FORMULA, heading, paragraph, treeOf } from "./samples.ts";

test("the page stands alone, whatever is typed into it", () => {
  const typed = '"><script src="a.js"></script><img src="a.png">';
  const blocks = [...draftPlan().blocks, CHART, heading(typed), paragraph(typed)];
  const html = toHtml({ ...draftPlan(), blocks, title: typed, author: typed, header: typed, mark: typed });
  expect(html).not.toMatch(/<script|<img|<link|url\(|https?:/);
  expect(html).toContain("<svg ");
});

test("the page shows its mark and its blanks, merges cells and links its contents", () => {
  const html = toHtml(draftPlan());
  for (const part of [
    ">草稿　尚未定稿</p>",
    "<mark>【注册地址】</mark>",
    'rowspan="2">序号</th>',
    'colspan="3">合计</td>',
  ]) {
    expect(html).toContain(part);
  }
  const links = Array.from(html.matchAll(/<a href="#(\w+)">(.*?)<\/a>/g));
  expect(links).toHaveLength(4);
  for (const [, id, text] of links) expect(html).toContain(`id="${id}" class="heading1">${text}<`);
});

test("Markdown reads well as it stands", () => {
  const tree = treeOf([heading("分配"), paragraph("*ST示例"), FORMULA, allocationTable(1)], { mark: "草稿" });
  expect(toMarkdown(tree).split("\n")).toEqual([
    "> **草稿**",
    "",
    "## 分配",
    "",
    "\\*ST示例",
    "",
    "*Q*＝*Q*<sub>0</sub>×（1＋*n*）",
    "",
    "| 序号 | 姓名 | 职务 | 获授数量（万股） | 所占比例 |  |",
    "| :-: | :-- | :-- | --: | --: | --: |",
    "|  |  |  |  | 占授予总量 | 占股本总额 |",
    "| 1 | 员工1号 | 董事、副总经理兼董事会秘书 | 1,029.00 | 3.23% | 0.10% |",
    "| 合计 |  |  | 71,750.00 | 100.00% | 3.00% |",
    "",
  ]);
});
