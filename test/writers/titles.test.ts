import { expect, test } from "vitest";
import { STYLES, staysWith } from "../../src/writers/layout/style.ts";
import { brokenByPhrase } from "../../src/writers/layout/titles.ts";
import { plain } from "./samples.ts";

test.each([
  ["title", "示例股份有限公司|关于变更2024年限制性股票激励计划的公告"],
  ["title", "关于回购注销2024年限制性股票激励计划/部分限制性股票的公告"],
  ["title", "2024年限制性股票激励计划/首次授予激励对象名单（授予日）"],
  ["title", "示例股份有限公司|关于2024年限制性股票激励计划首次授予部分/第一个解除限售期解除限售条件成就的公告"],
  ["coverTitle", "2024年限制性股票激励计划/首次授予事项的"],
] as const)("a %s breaks at each slash of %s", (style, marked) => {
  const runs = marked
    .replaceAll("/", "")
    .split(/(2024年)/)
    .map((text) => ({ text: text.replace("|", "\n") }));
  const broken = brokenByPhrase(runs, STYLES[style]);
  expect(broken.map(({ text }) => text).join("")).toBe(marked.replace(/[|/]/g, "\n"));
});

test.each([
  ["程序如下：", "1、董事会审议。", true],
  ["3、法律意见书。", "特此公告。", true],
  ["1、董事会审议。", "2、股东会审议。", false],
])("%s stays on the page of %s: %s", (first, second, stays) => {
  const paragraph = (text) => ({ kind: "paragraph", style: "body", runs: plain(text) }) as const;
  expect(staysWith(paragraph(first), paragraph(second))).toBe(stays);
});
