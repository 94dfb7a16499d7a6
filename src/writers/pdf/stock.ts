import type { DocumentTree } from "../../documents/tree.ts";
import type { Piece } from "../layout/piece.ts";
import { Recurring } from "../layout/recurring.ts";
import type { Compositor } from "./compositor.ts";
import type { Fonts } from "./fonts.ts";
import { paint } from "./paint.ts";
import { type EmbeddedFonts, Repertoire } from "./repertoire.ts";

/** Figures in each weight, and amounts in words. A specimen lacks some, and they tell nothing about anyone. */
const FIGURES = { regular: "0123456789,.%零壹贰叁肆伍陆柒捌玖拾佰仟万亿元角分整", bold: "0123456789,.%" };

/**
 * What all the files of a batch have in common, like stationery printed in advance. Its glyphs are settled by the
 * specimen alone and never added to, so no file can learn anything from another, nor depend on it.
 */
export class Stock {
  readonly embedded: EmbeddedFonts;
  private readonly fonts: Fonts;
  private readonly repertoire = new Repertoire("S");
  /** Only pieces that use no glyph from outside the stock. */
  private readonly painted = new Recurring<Piece, string>();

  constructor(specimen: DocumentTree, compositor: Compositor, fonts: Fonts) {
    this.fonts = fonts;
    compositor.compose(specimen, (piece) => paintInto(this.repertoire, piece, fonts));
    for (const [weight, figures] of Object.entries(FIGURES)) {
      for (const figure of figures) this.repertoire.include(fonts.glyph(figure.charCodeAt(0), weight === "bold"));
    }
    this.embedded = this.repertoire.embed(1);
  }

  /** Glyphs that the stock lacks go into the file's `own` repertoire. */
  paint(piece: Piece, own: Repertoire): string {
    const known = this.painted.get(piece);
    if (known !== undefined) return known;
    let isCommon = true;
    const operators = paint(piece.draw(), this.fonts, (glyph) => {
      const code = this.repertoire.find(glyph);
      if (!code) isCommon = false;
      return code ?? own.include(glyph);
    });
    if (isCommon) this.painted.offer(piece, operators);
    return operators;
  }
}

export function paintInto(repertoire: Repertoire, piece: Piece, fonts: Fonts): string {
  return paint(piece.draw(), fonts, (glyph) => repertoire.include(glyph));
}
