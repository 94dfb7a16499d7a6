/** Sets a share of a plan's agreements with Typst, and prints the seconds that it took once warm. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { NodeCompiler } from "@myriaddreamin/typst-ts-node-compiler";
import { makeFolder } from "../../src/disk/folders.ts";
import { DISK } from "../../src/disk/host.ts";
import { packagePath } from "../../src/disk/package.ts";
import { documentsFor } from "../../src/documents/documents.ts";
import { loadTemplates } from "../../src/documents/templates/template-files.ts";
import type { Block, DocumentTree, Row, Runs } from "../../src/documents/tree.ts";
import { loadPlan } from "../../src/plan/read/load.ts";

const WARM_UP = 20;
const EVICT_EVERY = 50;
// Tagging costs Typst time, and our files have no tags.
const UNTAGGED = { pdfTags: false };

const content = (runs: Runs): string =>
  `[${runs.map(({ text, bold }) => (bold ? `#strong(${JSON.stringify(text)});` : `#${JSON.stringify(text)};`)).join("")}]`;
const cells = (rows: readonly Row[]): string =>
  rows
    .flat()
    .map(
      ({ runs, columnSpan = 1, rowSpan = 1 }) =>
        `table.cell(colspan: ${columnSpan}, rowspan: ${rowSpan})${content(runs)},`,
    )
    .join("");

function markup(block: Block): string {
  switch (block.kind) {
    case "title":
      return `#align(center, text(18pt, strong${content(block.runs)}))`;
    case "heading":
      return `#heading(level: ${block.level})${content(block.runs)}`;
    case "paragraph":
      return `#par${content(block.runs)}`;
    case "table":
      return `#table(columns: ${block.align.length}, table.header(${cells(block.head)}), ${cells(block.body)})`;
    case "signatures":
      return `#grid(columns: (1fr, 1fr), ${block.parties.map((lines) => `stack(spacing: 1em, ${lines.map(content).join(",")})`).join(",")})`;
    default:
      throw new Error(`an agreement has no ${block.kind}`);
  }
}

function source({ header = "", blocks }: DocumentTree): string {
  return [
    `#set page(paper: "a4", numbering: "1", margin: (x: 3cm, y: 2.6cm), header: align(center, text(9pt, ${JSON.stringify(header)})))`,
    '#set text(font: "Noto Serif SC", size: 12pt, lang: "zh", fallback: false)',
    "#set par(justify: true, leading: 1.1em, first-line-indent: (amount: 2em, all: true))",
    ...blocks.map(markup),
  ].join("\n");
}

const [file = "", out = "", part = "0", parts = "1"] = process.argv.slice(2);
const { jobs } = documentsFor((await loadPlan(DISK.folder, file)).plan, {
  templates: await loadTemplates(DISK),
  findings: [],
  only: ["agreement"],
});
const sources = jobs
  .filter((_, index) => index % Number(parts) === Number(part))
  .map((job) => source(job.compose() as DocumentTree));
const compiler = NodeCompiler.create({ fontArgs: [{ fontPaths: [packagePath("assets", "fonts")] }] });
makeFolder(out);
for (const each of sources.slice(0, WARM_UP)) compiler.pdf({ mainFileContent: `${each} 预热` }, UNTAGGED);

const start = performance.now();
for (const [index, mainFileContent] of sources.entries()) {
  writeFileSync(join(out, `${part}-${index}.pdf`), compiler.pdf({ mainFileContent }, UNTAGGED));
  if (index % EVICT_EVERY === 0) compiler.evictCache(10);
}
console.log((performance.now() - start) / 1000);
