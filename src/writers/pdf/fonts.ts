import { create, type Font, registerFormat } from "fontkit/core";
import { TrueTypeCollection } from "fontkit/formats/TrueTypeCollection";
import { TTFFont } from "fontkit/formats/TTFFont";
import type { Folder, NamedBytes } from "../../host/host.ts";
import { refuse, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { memoised } from "../../values/memoised.ts";
import { EM_DASH, type Metrics } from "../layout/glyphs.ts";
import { Face } from "./face.ts";
import { fontFilesIn } from "./font-files.ts";
import { MissingGlyphError } from "./missing-glyph.ts";

// The main entry of fontkit would also load shapers for a dozen scripts that are never used here.
registerFormat(TTFFont);
registerFormat(TrueTypeCollection);

/** A character in the font that draws it. There is one object for each character and weight. */
export interface FontGlyph {
  face: Face;
  id: number;
  codePoint: number;
  /** In ems. */
  width: number;
}

/** The font's em dash is the Latin one, short and low. Its horizontal bar is what a Chinese dash looks like. */
const HORIZONTAL_BAR = 0x2015;

type Weights = readonly [regular: Face, bold: Face];

export async function openFonts(shipped: Folder, fallback: NamedBytes | undefined): Promise<Fonts> {
  const [regular, bold] = await fontFilesIn(shipped);
  return new Fonts([openShipped(regular), openShipped(bold)], fallback ? openFallback(fallback) : []);
}

const openShipped = memoised((bytes: Uint8Array) => new Face(create(bytes) as Font, bytes));

/** The fonts of a collection come with those for Simplified Chinese first. */
function openFallback({ file, bytes }: NamedBytes): Face[] {
  try {
    const opened = create(bytes);
    const rank = ({ name }: Face): number => (/sc\b|gb/i.test(name) ? 0 : 1);
    const faces = ("fonts" in opened ? opened.fonts : [opened]).map((font) => new Face(font, bytes));
    faces.sort((a, b) => rank(a) - rank(b));
    // This trial finds a damaged font, or one with no outlines, before the batch starts.
    const [first] = faces as [Face];
    first.font.hasGlyphForCodePoint(0x4e00);
    first.subset([]);
    return faces;
  } catch {
    return refuse(
      text(
        "无法读取这个字体。--fallback-font 须为完整的 TTF、OTF 或 TTC 文件。",
        "This font cannot be read. --fallback-font takes a whole TTF, OTF or TTC file.",
      ),
      { location: startOf(file) },
    );
  }
}

export class Fonts {
  private readonly weights: Weights;
  private readonly fallbacks: readonly Face[];
  private readonly glyphs = new Map<number, FontGlyph>();
  private readonly halves = new Map<FontGlyph, FontGlyph>();

  constructor(weights: Weights, fallbacks: readonly Face[]) {
    this.weights = weights;
    this.fallbacks = fallbacks;
  }

  readonly metrics: Metrics = (codePoint, bold, around) => this.glyph(codePoint, bold, around).width;

  glyph(codePoint: number, bold: boolean, around = ""): FontGlyph {
    const key = bold ? -codePoint : codePoint;
    let glyph = this.glyphs.get(key);
    if (!glyph) {
      const face = [this.weights[bold ? 1 : 0], ...this.fallbacks].find(({ font }) =>
        font.hasGlyphForCodePoint(codePoint),
      );
      if (!face) throw new MissingGlyphError(String.fromCodePoint(codePoint), around);
      const { id } = face.font.glyphForCodePoint(codePoint === EM_DASH ? HORIZONTAL_BAR : codePoint);
      glyph = { face, id, codePoint, width: face.widthOf(id) };
      this.glyphs.set(key, glyph);
    }
    return glyph;
  }

  /** Squeezed punctuation declares half its width. If it overlapped its neighbour, extraction would break the line. */
  halved(glyph: FontGlyph): FontGlyph {
    const half = this.halves.get(glyph) ?? { ...glyph, width: glyph.width / 2 };
    this.halves.set(glyph, half);
    return half;
  }
}
