import { readdirSync } from "node:fs";
import { expect, test } from "vitest";
import { packagePath } from "../../src/disk/package.ts";
import { repack } from "../../src/writers/office.ts";
import { textOf } from "../support/document-text.ts";
import { converted, shownLines } from "../support/office.ts";
import { planWith } from "../support/plans.ts";
import { AWKWARD_NUMBERING, numberedLines, textJobs, treeFrom, writeDocx } from "../support/trees.ts";

const EXAMPLES = readdirSync(packagePath("examples")).flatMap((file) => /^(.*)\.yaml$/.exec(file)?.[1] ?? []);

async function expectSameNumbers(trees) {
  const shown = shownLines(await Promise.all(trees.map(writeDocx)));
  for (const [index, tree] of trees.entries()) {
    const expected = numberedLines(tree);
    expect(
      shown[index].filter((line) => expected.includes(line)),
      tree.title,
    ).toEqual(expected);
  }
}

test("LibreOffice counts as the helpers do", () => expectSameNumbers(AWKWARD_NUMBERING.map(treeFrom)));

test.each(EXAMPLES)("LibreOffice shows the PDF's numbers in each kind of paper of %s", async (name) => {
  const kinds = new Map(textJobs(await planWith(name)).map((job) => [job.document, job]));
  const trees = [...kinds.values()].map((job) => job.compose()).filter((tree) => numberedLines(tree).length > 0);
  expect(trees.length).toBeGreaterThan(3);
  await expectSameNumbers(trees);
});

test("a new chapter renumbers the rest, and the references follow", async () => {
  const tree = textJobs(await planWith("combined"), { only: ["plan"] })[0].compose();
  const heading = '<w:p><w:pPr><w:pStyle w:val="Heading1"/></w:pPr><w:r><w:t>新增</w:t></w:r></w:p>';
  const beforeFirstChapter = /(?=<w:p><w:pPr><w:pStyle w:val="Heading1"\/>(?:(?!<\/w:p>).)*numId w:val="[1-9])/;
  const edited = repack(await writeDocx(tree), {
    "word/document.xml": (xml) => xml.replace(beforeFirstChapter, heading),
  });
  const shown = await textOf(converted([edited], "pdf")[0], "pdf");

  const numerals = "一 二 三 四 五 六 七 八 九 十 十一 十二 十三 十四 十五 十六 十七 十八 十九 二十".split(" ");
  const moved = (text) => text.replace(/^第(.+?)章/, (_, numeral) => `第${numerals[numerals.indexOf(numeral) + 1]}章`);
  const chapters = numberedLines(tree).filter((line) => /^第.+?章/.test(line));
  const references = tree.blocks.flatMap(({ runs = [] }) =>
    runs.flatMap(({ text, refersTo }, at) =>
      refersTo && text.endsWith("章") ? `${runs[at - 1].text.slice(-4)}${moved(text)}${runs[at + 1].text[0]}` : [],
    ),
  );
  expect(references.length).toBeGreaterThan(3);
  expect(["第一章新增", ...chapters.map(moved), ...references].filter((text) => !shown.includes(text))).toEqual([]);
});
