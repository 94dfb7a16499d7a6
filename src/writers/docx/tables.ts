import { Paragraph, Table, TableBorders, TableCell, WidthType, type XmlComponent } from "docx";
import { alignmentOf, type GridCell, gridOf } from "../../documents/grid.ts";
import type { Block, Change, Signatures, Table as TableBlock } from "../../documents/tree.ts";
import { partyColumns } from "../layout/blocks.ts";
import { cellText } from "../layout/cell-text.ts";
import { sizeColumns, sum } from "../layout/columns.ts";
import { advanceOf } from "../layout/glyphs.ts";
import { COLOURS, SIGNATURES, signatureAlignment, TABLE } from "../layout/style.ts";
import { endsLow, isShort, setTable, TALL_ROW } from "../layout/table.ts";
import { wordMetrics } from "../layout/word-metrics.ts";
import type { Parts } from "./parts.ts";
import { PrintedEach } from "./print.ts";
import { changeMark, textRuns } from "./runs.ts";
import { ALIGNMENTS, styleId, tableStyleId } from "./styles.ts";
import { element, twips } from "./xml.ts";

/** A table with this many is not short, and need not be laid out to tell. */
const MANY_ROWS = 30;
const RULE = { style: "single", size: TABLE.rule * 8, color: COLOURS.ink } as const;
const RULED = { top: RULE, bottom: RULE, left: RULE, right: RULE, insideHorizontal: RULE, insideVertical: RULE };

/** WPS collapses a table unless the table, its grid and every cell all give their width in this unit. */
const dxa = (size: number): { size: number; type: typeof WidthType.DXA } => ({ size, type: WidthType.DXA });

interface WordCell extends GridCell {
  continues?: true;
}

/** Word wants an empty cell in each further row that a merged one covers. The package's own have no width. */
function withContinuations(rows: readonly GridCell[][]): WordCell[][] {
  let above: WordCell[] = [];
  return rows.map((cells, row) => {
    const reaching = above.filter((cell) => cell.row + cell.rowSpan > row);
    above = [...cells, ...reaching.map((cell): WordCell => ({ ...cell, runs: [], continues: true }))];
    return above.sort((a, b) => a.column - b.column);
  });
}

/** The package's own row cannot be marked as inserted or deleted. */
function tableRow(
  cells: readonly TableCell[],
  { isHead, mayBreak, change }: { isHead?: boolean; mayBreak?: boolean; change?: Change },
  parts: Parts,
): XmlComponent {
  const properties = [
    !mayBreak && element("w:cantSplit"),
    isHead && element("w:tblHeader"),
    change && changeMark(change, parts),
  ].flatMap((property) => property || []);
  return element("w:tr", undefined, element("w:trPr", undefined, ...properties), ...cells);
}

export function ruledTable(table: TableBlock, keepWithNext: boolean, parts: Parts): Table[] {
  const grid = gridOf(table);
  const rows = [...withContinuations(grid.head), ...withContinuations(grid.body)];
  if (rows.length === 0) return [];
  const glyphsOf = (cell: GridCell, inHead: boolean) => cellText(cell.runs, inHead, wordMetrics).glyphs;
  const { size, widths } = sizeColumns(grid, glyphsOf, wordMetrics);
  const columnWidths = widths.map(twips);
  const widthOf = ({ column, columnSpan }: GridCell): number => sum(columnWidths.slice(column, column + columnSpan));
  const isTall = (cell: GridCell): boolean => {
    const length = sum(glyphsOf(cell, false).map(advanceOf)) * size;
    const lineEnds = sum(cell.runs.map((run) => run.text.split("\n").length - 1));
    return (twips(length) / widthOf(cell) + lineEnds) * size * TABLE.leading > TALL_ROW;
  };

  const pieces = rows.length < MANY_ROWS ? setTable(table, wordMetrics) : undefined;
  const staysWhole = pieces !== undefined && isShort(pieces);
  const holdsLastRow = pieces === undefined || endsLow(pieces);
  const keepsWithNext = (index: number): boolean =>
    index === rows.length - 1
      ? keepWithNext
      : staysWhole || index < grid.head.length || (holdsLastRow && index === rows.length - 2);

  const rowOf = (cells: readonly WordCell[], index: number): XmlComponent => {
    const inHead = index < grid.head.length;
    const mayBreak = cells.some(isTall);
    const keepNext = !mayBreak && keepsWithNext(index);
    const children = cells.map((cell) => {
      const paragraph = new Paragraph({
        style: tableStyleId(size),
        alignment: ALIGNMENTS[alignmentOf(cell, grid, inHead)],
        keepNext: keepNext || undefined,
        children: textRuns(cell.runs, parts, inHead || undefined),
      });
      return new TableCell({
        width: dxa(widthOf(cell)),
        columnSpan: cell.columnSpan > 1 ? cell.columnSpan : undefined,
        verticalMerge: cell.continues ? "continue" : cell.rowSpan > 1 ? "restart" : undefined,
        verticalAlign: "center",
        shading: inHead ? { type: "clear", fill: COLOURS.tableHead } : undefined,
        children: [paragraph],
      });
    });
    const change = (inHead ? table.head[index] : table.body[index - grid.head.length])?.[0]?.change;
    return tableRow(children, { isHead: inHead, mayBreak, change }, parts);
  };

  const [side, padding] = [twips(TABLE.sidePadding * size), twips(TABLE.padding - TABLE.rule / 2)];
  const ruled = new Table({
    width: dxa(sum(columnWidths)),
    columnWidths,
    layout: "fixed",
    alignment: "center",
    borders: RULED,
    margins: { left: side, right: side, top: padding, bottom: padding },
    rows: [],
  });
  ruled.addChildElement(new PrintedEach(rows, rowOf));
  return [ruled];
}

/** A table without rules, with a row for each line so that the parties' lines stay level. */
export function signatureTable(block: Block & Signatures, parts: Parts): Table[] {
  const lines = Math.max(0, ...block.parties.map((party) => party.length));
  if (lines === 0) return [];
  const width = twips(partyColumns(block, wordMetrics).width);
  const rows = Array.from({ length: lines }, (_, line) => {
    const children = block.parties.map((party) => {
      const paragraph = new Paragraph({
        style: styleId("signature"),
        alignment: ALIGNMENTS[signatureAlignment(block)],
        keepNext: line < lines - 1 || undefined,
        spacing: line === 0 ? { before: twips(SIGNATURES.before) } : undefined,
        children: textRuns(party[line] ?? [], parts),
      });
      return new TableCell({ width: dxa(width), children: [paragraph] });
    });
    return tableRow(children, { change: block.change }, parts);
  });
  const table = new Table({
    width: dxa(width * block.parties.length),
    columnWidths: block.parties.map(() => width),
    layout: "fixed",
    alignment: "right",
    borders: TableBorders.NONE,
    margins: { left: 0, right: block.parties.length > 1 ? twips(SIGNATURES.gutter / 2) : 0 },
    rows: [],
  });
  for (const row of rows) table.addChildElement(row);
  return [table];
}
