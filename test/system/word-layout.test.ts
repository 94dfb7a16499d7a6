import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { scratch } from "../disk/output/scratch.ts";
import { textOf } from "../support/document-text.ts";
import { readPages } from "../support/pdf.ts";
import { writeDocx } from "../support/trees.ts";
import { CHART, draftPlan } from "../writers/samples.ts";

test("LibreOffice puts the chapters on the pages that the contents give, and draws the rest", async () => {
  const dir = scratch();
  const docx = await writeDocx({ ...draftPlan(), blocks: [...draftPlan().blocks, CHART] });
  writeFileSync(join(dir, "draft.docx"), docx);
  const profile = `-env:UserInstallation=${pathToFileURL(join(dir, "profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", "pdf", "draft.docx"], { cwd: dir, stdio: "ignore" });
  const pages = await readPages(readFileSync(join(dir, "draft.pdf")));

  const chapters = ["声明", "第一章总则", "第二章分配", "第三章附则"];
  const entries = chapters.map((chapter) => chapter + (pages.findIndex(({ lines }) => lines.includes(chapter)) + 1));
  expect(await textOf(docx, "docx")).toContain(`目录${entries.join("")}`);

  const texts = pages.map(({ lines, margins }) => margins + lines.join(""));
  for (const text of texts) expect(text).toContain("草稿尚未定稿");
  expect(texts.filter((text) => text.includes("占股本总额") && text.includes("3.23%"))).toHaveLength(2);
  expect(texts.at(-1)).toContain("第二个解除限售期");
});
