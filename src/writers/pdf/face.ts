import type { Font } from "fontkit/core";
import { utf8, viewOf } from "../../formats/bytes.ts";

type Directory = Record<string, { offset: number; length: number } | undefined>;

/** The tables that hinted outlines call on. They are copied whole. */
const HINTING = ["cvt ", "fpgm", "prep"];

const padded = (length: number): number => (length + 3) & ~3;

function fontFileOf(tables: [tag: string, bytes: Uint8Array][]): Uint8Array {
  let offset = 12 + 16 * tables.length;
  const file = new Uint8Array(tables.reduce((size, [, bytes]) => size + padded(bytes.length), offset));
  const view = viewOf(file);
  const depth = Math.floor(Math.log2(tables.length));
  [1, 0, tables.length, 16 << depth, depth, 16 * tables.length - (16 << depth)].forEach((value, index) => {
    view.setUint16(2 * index, value);
  });
  tables.sort(([a], [b]) => (a < b ? -1 : 1));
  tables.forEach(([tag, bytes], index) => {
    const record = 12 + 16 * index;
    file.set(utf8(tag), record);
    view.setUint32(record + 8, offset);
    view.setUint32(record + 12, bytes.length);
    file.set(bytes, offset);
    offset += padded(bytes.length);
  });
  return file;
}

/** A font together with its file. */
export class Face {
  readonly font: Font;
  /** Safe in a PDF name. */
  readonly name: string;
  private readonly file: Uint8Array;
  private readonly directory: Directory;

  /** Throws if the file is cut short, which fontkit, reading lazily, would find out only later. */
  constructor(font: Font, bytes: Uint8Array) {
    this.font = font;
    this.name = (font.postscriptName ?? "").replace(/[^\w-]/g, "") || "Fallback";
    this.file = bytes;
    this.directory = (font as Font & { directory: { tables: Directory } }).directory.tables;
    if (Object.values(this.directory).some((table) => table && table.offset + table.length > bytes.length)) {
      throw new RangeError("a table lies past the end of the font");
    }
  }

  get isTrueType(): boolean {
    return !this.directory["CFF "];
  }

  /** In ems. fontkit would decode the glyph's outline and the vertical metrics as well. */
  widthOf(id: number): number {
    const advances = viewOf(this.table("hhea")).getUint16(34);
    return viewOf(this.table("hmtx")).getUint16(4 * Math.min(id, advances - 1)) / this.font.unitsPerEm;
  }

  /** A font program with only these glyphs, numbered in order from 1. */
  subset(ids: readonly number[]): Uint8Array {
    const copied = this.isTrueType ? this.copyOutlines([0, ...ids]) : undefined;
    if (copied) return copied;
    const subset = this.font.createSubset();
    for (const id of ids) subset.includeGlyph(id);
    return subset.encode();
  }

  /**
   * Outlines that stand alone, as Chinese ones do, need only be copied. fontkit decodes each of them and encodes
   * every table afresh, which took a quarter of the time of an agreement. Undefined if any refers to other glyphs.
   */
  private copyOutlines(ids: readonly number[]): Uint8Array | undefined {
    const [glyf, loca, hmtx] = [this.table("glyf"), viewOf(this.table("loca")), viewOf(this.table("hmtx"))];
    const [head, hhea, maxp] = [this.copyOf("head"), this.copyOf("hhea"), this.copyOf("maxp")];
    const [isLong, advances] = [viewOf(head).getUint16(50) === 1, viewOf(hhea).getUint16(34)];
    const startOf = (id: number): number => (isLong ? loca.getUint32(4 * id) : 2 * loca.getUint16(2 * id));
    const outlines = ids.map((id) => glyf.subarray(startOf(id), startOf(id + 1)));
    if (outlines.some((outline) => outline.length > 0 && viewOf(outline).getInt16(0) < 0)) return undefined;

    const [offsets, metrics] = [new Uint8Array(4 * (ids.length + 1)), new Uint8Array(4 * ids.length)];
    const [offsetsView, metricsView] = [viewOf(offsets), viewOf(metrics)];
    const packed = new Uint8Array(outlines.reduce((size, outline) => size + padded(outline.length), 0));
    let end = 0;
    outlines.forEach((outline, index) => {
      const id = ids[index] ?? 0;
      packed.set(outline, end);
      end += padded(outline.length);
      offsetsView.setUint32(4 * (index + 1), end);
      // Glyphs past the last advance share it, and list only their left bearings.
      metricsView.setUint16(4 * index, hmtx.getUint16(4 * Math.min(id, advances - 1)));
      metricsView.setInt16(4 * index + 2, hmtx.getInt16(id < advances ? 4 * id + 2 : 2 * (advances + id)));
    });
    viewOf(head).setUint16(50, 1);
    viewOf(hhea).setUint16(34, ids.length);
    viewOf(maxp).setUint16(4, ids.length);
    const hinting = HINTING.filter((tag) => this.directory[tag]).map((tag): [string, Uint8Array] => [
      tag,
      this.table(tag),
    ]);
    return fontFileOf([
      ...Object.entries({ head, hhea, maxp, loca: offsets, hmtx: metrics, glyf: packed }),
      ...hinting,
    ]);
  }

  private table(tag: string): Uint8Array {
    const { offset = 0, length = 0 } = this.directory[tag] ?? {};
    return this.file.subarray(offset, offset + length);
  }

  private copyOf(tag: string): Uint8Array {
    return new Uint8Array(this.table(tag));
  }
}
