import { LIMITS } from "../../formats/limits.ts";
import type { Block, Merge } from "../draft/model.ts";
import { hideMarkup } from "./markup.ts";

const TABLE_TAG = /<(\/?)(table|tr|td|th)\b([^<>]{0,500})>/gi;

function span(attributes: string, name: string): number {
  const count = Number(new RegExp(`${name}=["']?(\\d{1,3})`, "i").exec(attributes)?.[1] ?? 1);
  return Math.min(Math.max(count, 1), LIMITS.tableColumns);
}

/** Reads the HTML tables that converters leave in Markdown, one source line at a time. */
export class HtmlTables {
  isOpen = false;
  private row: Block | undefined;
  private inCell = false;
  private column = 0;
  private tabs = 0;
  /** For each column, how many rows, this one included, a cell still covers. */
  private covered: number[] = [];
  private merges: (Merge | undefined)[] = [];

  /** The rows that this line completes. */
  read(source: string, line: number): Block[] {
    const rows: Block[] = [];
    let from = 0;
    for (const { index, 0: tag, 1: closing, 2: name = "", 3: attributes = "" } of source.matchAll(TABLE_TAG)) {
      this.append(source.slice(from, index), line, from);
      from = index + tag.length;
      this.inCell = !closing && /^t[dh]$/i.test(name);
      if (this.inCell) this.openCell(attributes);
      else if (/^(?:tr|table)$/i.test(name)) rows.push(...this.closeRow());
      if (/^table$/i.test(name)) [this.isOpen, this.covered, this.merges] = [!closing, [], []];
    }
    this.append(source.slice(from), line, from);
    return rows;
  }

  private append(content: string, line: number, index: number): void {
    if (!this.row || !this.inCell || !content) return;
    this.row.origins.push({ offset: this.row.raw.length, line, column: index + 1 });
    this.row.raw += hideMarkup(content).replaceAll("\t", " ");
  }

  private padTo(row: Block, column: number): void {
    row.raw += "\t".repeat(Math.max(0, column - this.tabs));
    this.tabs = Math.max(column, this.tabs);
  }

  private openCell(attributes: string): void {
    this.row ??= { raw: "", isRow: true, origins: [] };
    if (this.column >= LIMITS.tableColumns) return;
    while (this.covered[this.column]) this.column++;
    this.padTo(this.row, this.column);
    const rows = span(attributes, "rowspan");
    for (let part = 0; part < span(attributes, "colspan"); part++) {
      this.merges[this.column] = part > 0 ? "left" : undefined;
      this.covered[this.column++] = rows;
    }
  }

  private closeRow(): Block[] {
    const { row } = this;
    if (!row) return [];
    this.padTo(row, this.covered.length - 1);
    this.covered = this.covered.map((rows) => Math.max(0, rows - 1));
    row.merges = this.merges;
    this.merges = this.covered.map((rows) => (rows > 0 ? "above" : undefined));
    [this.row, this.column, this.tabs] = [undefined, 0, 0];
    return [row];
  }
}
