import { markerOf } from "../draft/markers.ts";
import { normalise } from "../draft/normalise.ts";
import { STOCK_CODE } from "./cells.ts";
import { isPageNumber, type Line } from "./lines.ts";
import { findGrids, type Grid } from "./pdf-grid.ts";
import { layOut, type PrintedLine } from "./pdf-layout.ts";
import { type Fragment, SAME_LINE, type Sheet, unbreakableWidth } from "./pdf-sheets.ts";
import { extend, goesOn, rowsOf } from "./pdf-tables.ts";

interface Page extends Sheet {
  grids: Grid[];
  rest: Fragment[];
}

/** As shares of a page's height: the usual margin, and the furthest that a header or footer stands from the edge. */
const MARGIN = 0.085;
const WIDEST_MARGIN = 0.15;
/** In ems. */
const RAGGED_MARGIN = 1.5;
const INDENT = 1;
const DEEPEST_INDENT = 8;

/** The two lines nearest the head of the page and the two nearest its foot, if no table stands outside them. */
function outerLines({ rest, grids, height }: Page): Fragment[][] {
  const lines: Fragment[][] = [];
  for (const fragment of rest.toSorted((a, b) => b.baseline - a.baseline)) {
    const above = lines.at(-1)?.[0];
    if (above && above.baseline - fragment.baseline < SAME_LINE * fragment.size) lines.at(-1)?.push(fragment);
    else lines.push([fragment]);
  }
  const head = Math.max(height * (1 - WIDEST_MARGIN), ...grids.map(({ top }) => top));
  const foot = Math.min(height * WIDEST_MARGIN, ...grids.map(({ top }) => top));
  return [
    ...lines.slice(0, 2).filter(([first]) => first && first.baseline > head),
    ...lines.slice(-2).filter(([first]) => first && first.baseline < foot),
  ];
}

/** Drops page numbers, and what recurs at the head or foot of the pages. The first page keeps the stock code. */
function withoutMargins(pages: readonly Page[]): Page[] {
  const wordsOf = (line: readonly Fragment[]): string => line.map(({ text }) => text).join("");
  const shapeOf = (line: readonly Fragment[]): string =>
    wordsOf(line)
      .replace(/\s/g, "")
      .replace(/(?<![\d.,])\d{1,3}(?![\d.,%万元个])/g, "#");
  const repeats = new Map<string, number>();
  for (const shape of pages.flatMap(outerLines).map(shapeOf)) repeats.set(shape, (repeats.get(shape) ?? 0) + 1);
  return pages.map((page) => {
    const dropped = outerLines(page).filter((line, index, lines) => {
      if (page.page === 1 && STOCK_CODE.test(wordsOf(line))) return false;
      const height = (line[0]?.baseline ?? 0) / page.height;
      const isInMargin = Math.min(height, 1 - height) < MARGIN;
      if ((isInMargin || index === lines.length - 1) && isPageNumber(wordsOf(line))) return true;
      if (!isInMargin && /[。；：]/.test(wordsOf(line).slice(-1))) return false;
      return (repeats.get(shapeOf(line)) ?? 0) >= (isInMargin ? 2 : Math.max(3, pages.length / 3));
    });
    return { ...page, rest: page.rest.filter((fragment) => !dropped.some((line) => line.includes(fragment))) };
  });
}

/** Lines in the order of drawing, with each table at its height among them. */
function contentOf({ rest, grids, page }: Page): (PrintedLine | Grid)[] {
  const below = (fragment: Fragment): number => grids.filter(({ top }) => top > fragment.baseline).length;
  return [...grids, undefined].flatMap((grid, index) => [
    ...layOut(
      rest.filter((fragment) => below(fragment) === index),
      page,
    ),
    ...(grid ? [grid] : []),
  ]);
}

/** The left and right of the text, for each width of page. */
function marginsOf(pages: readonly Page[]): Map<number, [left: number, right: number]> {
  const widths = new Set(pages.map(({ width }) => Math.round(width)));
  return new Map(
    [...widths].map((width) => {
      const fragments = pages.flatMap((page) => (Math.round(page.width) === width ? page.rest : []));
      const edge = (side: "left" | "right", share: number): number =>
        fragments.map((fragment) => fragment[side]).sort((a, b) => a - b)[Math.floor(fragments.length * share)] ?? 0;
      return [width, [edge("left", 0.05), edge("right", 0.9)]];
    }),
  );
}

interface Placed extends PrintedLine {
  /** In ems, from the margins. */
  indent: number;
  room: number;
}

/** Where first lines are indented, a line's place shows whether it opens a paragraph. A heading may wrap too. */
function markParagraphs(items: readonly (Placed | Grid)[]): Line[] {
  const sizes = items.flatMap((item) => ("size" in item ? item.size : [])).sort((a, b) => a - b);
  const bodySize = sizes[Math.floor(sizes.length / 2)] ?? 0;
  let isIndentedParagraph = false;
  return items.flatMap((item, index) => {
    if ("rows" in item) return rowsOf(item);
    const [above, below] = [items[index - 1], items[index + 1]].map((other) =>
      other && "raw" in other ? other : undefined,
    );
    const hasRunOver = (line: Placed, next: Placed | undefined): boolean => {
      const unbreakable = next && next.indent < INDENT ? unbreakableWidth(next.raw) : 1;
      return line.room < RAGGED_MARGIN + unbreakable;
    };
    let continues: boolean | undefined;
    if (!above || !hasRunOver(above, item)) continues = false;
    else if (
      item.size > bodySize + 1 &&
      item.size === above.size &&
      above.indent < DEEPEST_INDENT &&
      !markerOf(normalise(item.raw).text)
    )
      continues = true;
    else if (Math.max(above.indent, item.indent) > DEEPEST_INDENT) continues = false;
    else if (isIndentedParagraph && item.indent < INDENT && Math.abs(item.size - above.size) < 1) continues = true;
    else if (isIndentedParagraph && above.indent < INDENT) continues = false;
    if (!continues) isIndentedParagraph = item.indent >= INDENT;
    return { ...item, continues, isFull: hasRunOver(item, below) && !STOCK_CODE.test(item.raw) };
  });
}

/** The lines and table rows of a whole document. */
export function linesOn(sheets: readonly Sheet[]): { lines: Line[]; pagesWithText: Set<number> } {
  const pages = withoutMargins(sheets.map((sheet) => ({ ...sheet, ...findGrids(sheet) })));
  const margins = marginsOf(pages);
  const items: (Placed | Grid)[] = [];
  const pagesWithText = new Set<number>();
  for (const page of pages) {
    const [left, right] = margins.get(Math.round(page.width)) ?? [0, 0];
    for (const [index, item] of contentOf(page).entries()) {
      const last = items.at(-1);
      pagesWithText.add(page.page);
      if ("raw" in item)
        items.push({ ...item, indent: (item.left - left) / item.size, room: (right - item.right) / item.size });
      else if (index === 0 && last && "rows" in last && goesOn(last, item)) extend(last, item);
      else items.push(item);
    }
  }
  return { lines: markParagraphs(items), pagesWithText };
}
