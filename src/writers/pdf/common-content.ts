import type { DocumentTree } from "../../documents/tree.ts";
import type { Deflate } from "../../host/host.ts";
import type { Piece } from "../layout/piece.ts";
import { Recurring } from "../layout/recurring.ts";
import type { Fonts } from "./fonts.ts";
import type { PageContents, Painter } from "./page-contents.ts";
import { paint } from "./paint.ts";
import { type EmbeddedFonts, UsedGlyphs } from "./used-glyphs.ts";

/** Figures in each weight, and amounts in words. An anonymous copy lacks some, and they tell nothing about anyone. */
const FIGURES = { regular: "0123456789,.%零壹贰叁肆伍陆柒捌玖拾佰仟万亿元角分整", bold: "0123456789,.%" };

/**
 * What all the files of a batch have in common. Its glyphs are settled by the
 * anonymous copy alone and never added to, so no file can learn anything from another, nor depend on it.
 */
export class CommonContent {
  readonly embedded: EmbeddedFonts;
  private readonly fonts: Fonts;
  private readonly glyphs: UsedGlyphs;
  /** Only pieces that use no glyph from outside the common ones. */
  private readonly painted = new Recurring<Piece, string>();
  private readonly operators = new Set<string>();

  constructor(anonymousCopy: DocumentTree, pageContents: PageContents, fonts: Fonts, deflate: Deflate) {
    this.glyphs = new UsedGlyphs("S", deflate);
    this.fonts = fonts;
    pageContents.compose(anonymousCopy, {
      paint: (piece) => {
        const operators = paintInto(this.glyphs, piece, fonts);
        this.operators.add(operators);
        return operators;
      },
    });
    for (const [weight, figures] of Object.entries(FIGURES)) {
      for (const figure of figures) this.glyphs.include(fonts.glyph(figure.charCodeAt(0), weight === "bold"));
    }
    this.embedded = this.glyphs.embed(1);
  }

  /** Glyphs that are not common go into the file's `own`. */
  painterFor(own: UsedGlyphs): Painter {
    return { paint: (piece) => this.paint(piece, own), isCommon: (operators) => this.operators.has(operators) };
  }

  private paint(piece: Piece, own: UsedGlyphs): string {
    const known = this.painted.get(piece);
    if (known !== undefined) return known;
    let isCommon = true;
    const operators = paint(piece.draw(), this.fonts, (glyph) => {
      const code = this.glyphs.find(glyph);
      if (!code) isCommon = false;
      return code ?? own.include(glyph);
    });
    if (isCommon) this.painted.offer(piece, operators);
    return operators;
  }
}

export function paintInto(glyphs: UsedGlyphs, piece: Piece, fonts: Fonts): string {
  return paint(piece.draw(), fonts, (glyph) => glyphs.include(glyph));
}
