import { expect, test } from "vitest";
import { utf8 } from "../src/formats/bytes.ts";
import { check, cost, diff, importDraft } from "../src/index.ts";
import { examplePath, exampleText } from "./support/plans.ts";

test("a plan given as text finds its roster beside the name that it is given", async () => {
  const [file, text] = [examplePath("yueyang-restricted"), exampleText("yueyang-restricted")];
  expect(await check({ text, file })).toEqual(await check(file));
});

test("a plan needs no file", async () => {
  // 1,600,000 shares at 16.20 less 8.05.
  expect((await cost({ text: exampleText("sample") })).total).toBe("13040000.00");
  await expect(cost({ text: "format: 9" })).rejects.toThrow(/^plan\.yaml:1:9/);
});

test("diff says what changed and who approves it", async () => {
  const text = exampleText("sample");
  expect(await diff({ text }, { text: text.replace("price: 8.05", "price: 8.50") })).toMatchObject({
    approver: "shareholders",
    changes: [{ path: "awards[0].price", before: "8.05", after: "8.50" }],
  });
});

test("importDraft takes a draft's bytes", async () => {
  const bytes = utf8(
    "示例科技股份有限公司\n2026年股票期权激励计划（草案）\n本激励计划拟向激励对象授予股票期权100万份，行权价格为10元。\n",
  );
  const { text, missing } = await importDraft({ file: "草案.txt", bytes });
  expect(text).toContain("name: 示例科技股份有限公司");
  expect(missing).toContain("company.shareCapital: share capital");
});
