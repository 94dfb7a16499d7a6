import { expect, test } from "vitest";
import { THE_PLAN } from "../../../src/law/sources.ts";
import { text } from "../../../src/messages/text.ts";
import { fileUri } from "../../../src/reports/findings/file-uri.ts";
import { findingsSarif } from "../../../src/reports/findings/sarif.ts";

const finding = (more) => ({
  rule: "price-floor",
  status: "fail",
  message: text("低", "low"),
  citation: { ...THE_PLAN, verified: false },
  location: { file: "plan.yaml", line: 3, column: 5 },
  related: [],
  ...more,
});

const runOf = (...findings) =>
  JSON.parse(findingsSarif([{ file: "plan.yaml", findings: findings.map(finding), notes: [] }], { lang: "zh" }))
    .runs[0];

test("a run says how it counts columns, and its language", () => {
  expect(runOf({})).toMatchObject({ columnKind: "utf16CodeUnits", language: "zh-CN" });
});

test("a waived finding is on record, but is no result that GitHub would open an alert for", () => {
  const waiver = { reason: "取整", status: "fail" };
  const { results, invocations } = runOf({}, { rule: "reserve-cap", status: "waived", waiver });
  expect(results.map(({ ruleId, suppressions }) => [ruleId, suppressions])).toEqual([["price-floor", undefined]]);
  expect(invocations[0].toolExecutionNotifications).toMatchObject([
    { level: "note", associatedRule: { id: "reserve-cap", index: 1 }, properties: { waiver } },
  ]);
});

test.each([
  ["写作 { rule: a } 或 {0}", "写作 {{ rule: a }} 或 {{0}}"],
  ["[员工甲](1)", "\\[员工甲\\](1)"],
  ["awards[0].price", "awards[0].price"],
])("%s is neither a placeholder nor a link", (words, written) => {
  expect(runOf({ message: text(words, words) }).results[0].message.text).toBe(written);
});

test.each([
  [{ file: "草案.md", quote: "…8.04元…" }, { startLine: 7, startColumn: 3 }, "“…8.04元…”"],
  [{ file: "名单.csv", cell: "C7" }, { startLine: 7 }, "C7"],
  [{ file: "名单.xlsx", cell: "名单!C7" }, undefined, "名单!C7"],
  [{ file: "名单.XLS" }, undefined, undefined],
  [{ file: "草案.pdf", page: 2 }, undefined, "草案.pdf 第 2 页"],
  [{ file: "草案.docx", paragraph: 7 }, undefined, "草案.docx 第 7 段"],
])("only text has a region: %j", (place, region, words) => {
  const [{ physicalLocation, message }] = runOf({ location: { line: 7, column: 3, ...place } }).results[0].locations;
  expect([physicalLocation.region, message?.text]).toEqual([region, words]);
});

test.each([
  [".\\plans\\a #1.yaml", "plans/a%20%231.yaml"],
  ["../a:b.yaml", "../a%3Ab.yaml"],
  ["/home/x/../甲/.//a[1].yaml", "file:///home/%E7%94%B2/a%5B1%5D.yaml"],
  ["D:\\a.yaml", "file:///D:/a.yaml"],
  ["\\\\?\\D:\\x\\100%.yaml", "file:///D:/x/100%25.yaml"],
  ["\\\\server\\share\\a.yaml", "file://server/share/a.yaml"],
  ["\\\\?\\UNC\\server\\share\\a.yaml", "file://server/share/a.yaml"],
  ["", "."],
])("the URI of %s", (file, uri) => {
  expect(fileUri(file)).toBe(uri);
});
