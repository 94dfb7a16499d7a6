import type { Font } from "fontkit/core";

type Directory = Record<string, { offset: number; length: number } | undefined>;

/** The tables that hinted outlines call on. They are copied whole. */
const HINTING = ["cvt ", "fpgm", "prep"];

const padded = (length: number): number => (length + 3) & ~3;

function fontFileOf(tables: [tag: string, bytes: Uint8Array][]): Uint8Array {
  let offset = 12 + 16 * tables.length;
  const file = Buffer.alloc(tables.reduce((size, [, bytes]) => size + padded(bytes.length), offset));
  const depth = Math.floor(Math.log2(tables.length));
  [1, 0, tables.length, 16 << depth, depth, 16 * tables.length - (16 << depth)].forEach((value, index) => {
    file.writeUInt16BE(value, 2 * index);
  });
  tables.sort(([a], [b]) => (a < b ? -1 : 1));
  tables.forEach(([tag, bytes], index) => {
    const record = 12 + 16 * index;
    file.write(tag, record, "latin1");
    file.writeUInt32BE(offset, record + 8);
    file.writeUInt32BE(bytes.length, record + 12);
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
  private readonly file: Buffer;
  private readonly directory: Directory;

  /** Throws if the file is cut short, which fontkit, reading lazily, would find out only later. */
  constructor(font: Font, bytes: Uint8Array) {
    this.font = font;
    this.name = (font.postscriptName ?? "").replace(/[^\w-]/g, "") || "Fallback";
    this.file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
    this.directory = (font as Font & { directory: { tables: Directory } }).directory.tables;
    if (Object.values(this.directory).some((table) => table && table.offset + table.length > bytes.length)) {
      throw new RangeError("a table lies past the end of the font");
    }
  }

  get isTrueType(): boolean {
    return !this.directory["CFF "];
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
    const [glyf, loca, hmtx] = [this.table("glyf"), this.table("loca"), this.table("hmtx")];
    const [head, hhea, maxp] = [this.copyOf("head"), this.copyOf("hhea"), this.copyOf("maxp")];
    const [isLong, advances] = [head.readUInt16BE(50) === 1, hhea.readUInt16BE(34)];
    const startOf = (id: number): number => (isLong ? loca.readUInt32BE(4 * id) : 2 * loca.readUInt16BE(2 * id));
    const outlines = ids.map((id) => glyf.subarray(startOf(id), startOf(id + 1)));
    if (outlines.some((outline) => outline.length > 0 && outline.readInt16BE(0) < 0)) return undefined;

    const offsets = Buffer.alloc(4 * (ids.length + 1));
    const metrics = Buffer.alloc(4 * ids.length);
    const packed = Buffer.alloc(outlines.reduce((size, outline) => size + padded(outline.length), 0));
    let end = 0;
    ids.forEach((id, index) => {
      end += padded(outlines[index]?.copy(packed, end) ?? 0);
      offsets.writeUInt32BE(end, 4 * (index + 1));
      // Glyphs past the last advance share it, and list only their left bearings.
      metrics.writeUInt16BE(hmtx.readUInt16BE(4 * Math.min(id, advances - 1)), 4 * index);
      metrics.writeInt16BE(hmtx.readInt16BE(id < advances ? 4 * id + 2 : 2 * (advances + id)), 4 * index + 2);
    });
    head.writeUInt16BE(1, 50);
    hhea.writeUInt16BE(ids.length, 34);
    maxp.writeUInt16BE(ids.length, 4);
    const hinting = HINTING.filter((tag) => this.directory[tag]).map((tag): [string, Buffer] => [tag, this.table(tag)]);
    return fontFileOf([
      ...Object.entries({ head, hhea, maxp, loca: offsets, hmtx: metrics, glyf: packed }),
      ...hinting,
    ]);
  }

  private table(tag: string): Buffer {
    const { offset = 0, length = 0 } = this.directory[tag] ?? {};
    return this.file.subarray(offset, offset + length);
  }

  private copyOf(tag: string): Buffer {
    return Buffer.from(this.table(tag));
  }
}
