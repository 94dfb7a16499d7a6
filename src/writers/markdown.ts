import { type GridCell, gridOf } from "../documents/grid.ts";
import type { Block, Chart, DocumentTree, Run, Runs, Table } from "../documents/tree.ts";
import { oneLine, printable } from "../formats/printable.ts";
import { datesOf } from "./layout/chart.ts";
import { contentsEntries } from "./layout/contents.ts";
import { joinedByLook } from "./runs.ts";

const RULERS = { left: ":--", centre: ":-:", right: "--:" } as const;

function escapeInline(text: string): string {
  return printable(text)
    .replace(/[\\`*_[\]<>|~#$]|&(?=#?\w+;)/g, "\\$&")
    .replaceAll("\n", "<br>");
}

/** Asterisks next to punctuation or a space are not read as emphasis, so there a tag is used. */
function emphasise(text: string, asterisks: string, tag: string, isCrowded: boolean): string {
  const isSafe = !isCrowded && /^[\p{L}\p{N}](.*[\p{L}\p{N}])?$/u.test(text);
  return isSafe ? asterisks + text + asterisks : `<${tag}>${text}</${tag}>`;
}

function runMarkdown(run: Run, index: number, runs: Runs): string {
  const isCrowded = Boolean(runs[index - 1]?.bold || runs[index - 1]?.italic);
  let text = escapeInline(run.text);
  if (run.subscript) text = `<sub>${text}</sub>`;
  if (run.italic) text = emphasise(text, "*", "i", isCrowded);
  if (run.bold) text = emphasise(text, "**", "b", isCrowded);
  return run.blank ? `<mark>${text}</mark>` : text;
}

const inline = (runs: Runs): string =>
  joinedByLook(runs)
    .filter((run) => printable(run.text) !== "")
    .map(runMarkdown)
    .join("");

/** Nothing at its start may be taken for a list, a rule or a block of code. */
function paragraph(runs: Runs): string {
  return inline(runs)
    .replace(/^ +| +$/g, "")
    .replace(/^[-+=]/, "\\$&")
    .replace(/^(\d+)([.)])(?= |$)/, "$1\\$2");
}

/** Markdown has no merged cells and just one row of heads: a merged cell's text stands at its top left. */
function tableMarkdown(table: Table): string {
  const { align, head, body } = gridOf(table);
  if (head.length + body.length === 0) return "";
  const line = (texts: readonly string[]): string => `| ${texts.join(" | ")} |`;
  const row = (cells: readonly GridCell[]): string =>
    line(align.map((_, column) => inline(cells.find((cell) => cell.column === column)?.runs ?? [])));
  const [first = [], ...rest] = head;
  return [row(first), line(align.map((side) => RULERS[side])), ...rest.map(row), ...body.map(row)].join("\n");
}

function chartMarkdown({ rows }: Chart): string {
  return rows
    .map(({ label, bars }) => `- ${paragraph([{ text: oneLine(label) }])}：${bars.map(datesOf).join("、")}`)
    .join("\n");
}

function blockMarkdown(block: Block, blocks: readonly Block[]): string[] {
  switch (block.kind) {
    case "cover":
      return [...block.top.map(paragraph), `# ${block.title.map(inline).join("<br>")}`, ...block.foot.map(paragraph)];
    case "title":
      return [`# ${inline(block.runs)}`];
    case "heading":
      return [`${"#".repeat(block.level + 1)} ${inline(block.runs)}`];
    case "paragraph":
    case "formula":
      return [paragraph(block.runs)];
    case "table":
      return [tableMarkdown(block)];
    case "contents":
      return [
        `## ${escapeInline(block.title)}`,
        contentsEntries(blocks)
          .map(({ text }) => `- ${paragraph([{ text }])}`)
          .join("\n"),
      ];
    case "signatures":
      return block.parties.flat().map(paragraph);
    case "chart":
      return [chartMarkdown(block)];
    case "page-break":
      return ["---"];
  }
}

/** CommonMark with GitHub's tables. */
export function toMarkdown({ mark, blocks }: DocumentTree): string {
  const parts = blocks.flatMap((block) => blockMarkdown(block, blocks));
  if (mark) parts.unshift(`> ${inline([{ text: mark, bold: true }])}`);
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
