import { alignmentOf, type GridCell, gridOf } from "../../documents/grid.ts";
import type { Block, Cover, DocumentTree, Run, Runs, Table } from "../../documents/tree.ts";
import { escapeMarkup, oneLine } from "../../formats/printable.ts";
import { sizeColumns } from "../layout/columns.ts";
import { contentsEntries } from "../layout/contents.ts";
import { shape } from "../layout/glyphs.ts";
import { opensPage, type StyleName, signatureAlignment, styleNameOf, TEXT_AREA } from "../layout/style.ts";
import { wordMetrics } from "../layout/word-metrics.ts";
import { joinedByLook } from "../runs.ts";
import { chartSvg } from "./chart.ts";
import { STYLESHEET } from "./stylesheet.ts";

const TAGS = { subscript: "sub", italic: "i", bold: "strong", blank: "mark" } as const;

function runHtml(run: Run): string {
  let html = escapeMarkup(run.text).replaceAll("\n", "<br>");
  for (const [style, tag] of Object.entries(TAGS))
    if (run[style as keyof typeof TAGS]) html = `<${tag}>${html}</${tag}>`;
  return html;
}

const inline = (runs: Runs): string => joinedByLook(runs).map(runHtml).join("");

function paragraphs(style: StyleName, lines: readonly Runs[]): string {
  return lines.map((runs) => `<p class="${style}">${inline(runs) || "<br>"}</p>`).join("\n");
}

function coverHtml({ top, title, foot }: Cover): string {
  return `<section class="cover">
<div class="spread">${paragraphs("coverTop", top)}</div>
<h1 class="coverTitle">${title.map(inline).join("<br>")}</h1>
<div>${paragraphs("coverFoot", foot)}</div>
</section>`;
}

function tableHtml(table: Table): string {
  const grid = gridOf(table);
  const { size, widths } = sizeColumns(grid, (cell, inHead) => shape(cell.runs, inHead, wordMetrics), wordMetrics);
  const cellHtml = (cell: GridCell, tag: "th" | "td"): string => {
    const align = alignmentOf(cell, grid, tag === "th");
    const attributes = [
      align === "left" ? "" : ` class="to-${align}"`,
      cell.columnSpan > 1 ? ` colspan="${cell.columnSpan}"` : "",
      cell.rowSpan > 1 ? ` rowspan="${cell.rowSpan}"` : "",
    ];
    return `<${tag}${attributes.join("")}>${inline(cell.runs)}</${tag}>`;
  };
  const rows = (part: GridCell[][], tag: "th" | "td"): string =>
    part.map((cells) => `<tr>${cells.map((cell) => cellHtml(cell, tag)).join("")}</tr>\n`).join("");
  const columns = widths.map((width) => `<col style="width: ${((100 * width) / TEXT_AREA.width).toFixed(1)}%">`);
  return `<div class="table"><table style="font-size: ${size}pt">
<colgroup>${columns.join("")}</colgroup>
<thead>${rows(grid.head, "th")}</thead>
<tbody>${rows(grid.body, "td")}</tbody>
</table></div>`;
}

function blockHtml(block: Block, index: number, blocks: readonly Block[]): string {
  switch (block.kind) {
    case "cover":
      return coverHtml(block);
    case "title":
      return `<h1 class="title">${inline(block.runs)}</h1>`;
    case "heading":
      return `<h${block.level + 1} id="h${index}" class="${styleNameOf(block)}">${inline(block.runs)}</h${block.level + 1}>`;
    case "paragraph":
    case "formula":
      return paragraphs(styleNameOf(block), [block.runs]);
    case "table":
      return tableHtml(block);
    case "contents": {
      const entries = contentsEntries(blocks).map(
        (entry) => `<p class="contentsEntry"><a href="#h${entry.block}">${escapeMarkup(entry.text)}</a></p>\n`,
      );
      return `<nav>\n<h2 class="heading1">${escapeMarkup(block.title)}</h2>\n${entries.join("")}</nav>`;
    }
    case "signatures": {
      const parties = block.parties.map((lines) => `<div>${paragraphs("signature", lines)}</div>`);
      return `<div class="signatures to-${signatureAlignment(block)}">${parties.join("\n")}</div>`;
    }
    case "chart":
      return chartSvg(block);
    case "page-break":
      return "";
  }
}

/** One page that needs nothing else. Its own policy forbids it to run or fetch anything. */
export function toHtml({ title, author, date, header, mark, blocks }: DocumentTree): string {
  const margin = (style: StyleName, text?: string): string => (text ? `${paragraphs(style, [[{ text }]])}\n` : "");
  const body = blocks.map((block, index) => {
    const pageBreak = index > 0 && opensPage(block, blocks[index - 1]) ? '<div class="new-page"></div>\n' : "";
    return pageBreak + blockHtml(block, index, blocks);
  });
  return `<!doctype html>
<html lang="zh-CN">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="author" content="${escapeMarkup(oneLine(author))}">
<meta name="date" content="${date}">
<title>${escapeMarkup(oneLine(title))}</title>
<style>${STYLESHEET}</style>
</head>
<body>
${margin("mark", mark)}${margin("header", header)}<main>
${body.join("\n")}
</main>
</body>
</html>
`;
}
