import { PDFRef } from "pdf-lib";
import { fingerprint, utf8 } from "../../formats/bytes.ts";
import type { Deflate } from "../../host/host.ts";
import type { Face } from "./face.ts";
import type { FontGlyph } from "./fonts.ts";
import { decimal, Encoded, hex16, stream } from "./objects.ts";

/** How a content stream calls for a glyph. */
export interface Code {
  /** The resource name of the subset. */
  font: string;
  hex: string;
  /** In ems. */
  width: number;
}

/** The most that one section of a CMap may hold. */
const CMAP_SECTION = 100;

/** The part of one font that a file embeds. */
export class Subset {
  readonly name: string;
  private readonly face: Face;
  /** By glyph id in the whole font, in the order of their codes, which start at 1. */
  private readonly members = new Map<number, FontGlyph>();

  constructor(name: string, face: Face) {
    this.name = name;
    this.face = face;
  }

  /** Two characters may share an outline, as 一 and the radical ⼀ do. A code has one meaning and one width. */
  accepts(glyph: FontGlyph): boolean {
    return glyph.face === this.face && !this.members.has(glyph.id);
  }

  add(glyph: FontGlyph): Code {
    this.members.set(glyph.id, glyph);
    return { font: this.name, hex: hex16(this.members.size), width: glyph.width };
  }

  /** The objects that embed it, to be numbered in order from `first`. The first of them is the font. */
  embed(first: number, deflate: Deflate): Encoded[] {
    const [descendant, descriptor, program, toUnicode] = [1, 2, 3, 4].map((step) => PDFRef.of(first + step));
    const ids = [...this.members.keys()];
    const bytes = this.face.subset(ids);
    const { isTrueType } = this.face;
    const name = `/${tagOf(ids, bytes.length)}+${this.face.name}`;
    const kind = isTrueType ? "/CIDFontType2/CIDToGIDMap/Identity" : "/CIDFontType0";
    return [
      new Encoded(
        `<</Type/Font/Subtype/Type0/BaseFont${name}/Encoding/Identity-H/DescendantFonts[${descendant}]/ToUnicode ${toUnicode}>>`,
      ),
      new Encoded(
        `<</Type/Font/Subtype${kind}/BaseFont${name}/FontDescriptor ${descriptor}/DW 1000/W[${this.widths()}]`,
        "/CIDSystemInfo<</Registry(Adobe)/Ordering(Identity)/Supplement 0>>>>",
      ),
      new Encoded(
        `<</Type/FontDescriptor/FontName${name}${this.dimensions()}/FontFile${isTrueType ? 2 : 3} ${program}>>`,
      ),
      stream(bytes, deflate, { entries: isTrueType ? `/Length1 ${bytes.length}` : "/Subtype/CIDFontType0C" }),
      stream(this.toUnicode(), deflate),
    ];
  }

  private widths(): string {
    return Array.from(this.members.values(), ({ width }, index) =>
      width === 1 ? "" : `${index + 1}[${decimal(width * 1000)}]`,
    ).join("");
  }

  /** Ascent and descent are those of the Chinese em square, so that selecting a line does not touch its neighbours. */
  private dimensions(): string {
    const { bbox, unitsPerEm } = this.face.font;
    const box = [bbox.minX, bbox.minY, bbox.maxX, bbox.maxY].map((edge) => Math.round((edge * 1000) / unitsPerEm));
    return `/Flags 4/FontBBox[${box.join(" ")}]/ItalicAngle 0/Ascent 880/Descent -120/CapHeight 729/StemV 80`;
  }

  private toUnicode(): string {
    const pairs = Array.from(this.members.values(), ({ codePoint }, index) => {
      const utf16 = String.fromCodePoint(codePoint).replace(/./gs, (unit) => hex16(unit.charCodeAt(0)));
      return `<${hex16(index + 1)}><${utf16}>`;
    });
    const sections: string[] = [];
    for (let start = 0; start < pairs.length; start += CMAP_SECTION) {
      const section = pairs.slice(start, start + CMAP_SECTION);
      sections.push(`${section.length} beginbfchar`, ...section, "endbfchar");
    }
    return [
      "/CIDInit /ProcSet findresource begin 12 dict begin begincmap",
      "/CIDSystemInfo <</Registry (Adobe) /Ordering (UCS) /Supplement 0>> def",
      "/CMapName /Adobe-Identity-UCS def /CMapType 2 def",
      "1 begincodespacerange <0000> <ffff> endcodespacerange",
      ...sections,
      "endcmap CMapName currentdict /CMap defineresource pop end end",
    ].join("\n");
  }
}

/** Six capitals. Tools that join PDFs take subsets of one name to be the same, so the name follows the glyphs. */
function tagOf(glyphIds: readonly number[], size: number): string {
  return fingerprint(utf8(`${size} ${glyphIds}`))
    .slice(0, 12)
    .replace(/../g, (pair) => String.fromCharCode(65 + (Number.parseInt(pair, 16) % 26)));
}
