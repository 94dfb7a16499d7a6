import type { DocumentTree } from "../../documents/tree.ts";
import type { Piece } from "../layout/piece.ts";
import { PAGE, TEXT_AREA } from "../layout/style.ts";
import { type Layout, Typesetter } from "../layout/typesetter.ts";
import type { Fonts } from "./fonts.ts";
import { setPageNumber, setTopMargin } from "./margins.ts";
import { decimal } from "./objects.ts";
import { PAINT_SETUP } from "./paint.ts";

export interface Composed {
  layout: Layout;
  /** The content of each page. The top margin stands apart, since it may name a holder on a page that is common. */
  contents: { top: string; rest: string }[];
}

/** PDF measures up from the foot of the page. */
export function heightOnPage(y: number): number {
  return decimal(PAGE.height - TEXT_AREA.top - y);
}

/** Turns a document into the content of its pages. */
export class PageContents {
  private readonly fonts: Fonts;
  private readonly typesetter: Typesetter;
  private readonly pageNumbers = new Map<string, Piece>();

  constructor(fonts: Fonts) {
    this.fonts = fonts;
    this.typesetter = new Typesetter(fonts.metrics);
  }

  compose(tree: DocumentTree, paint: (piece: Piece) => string): Composed {
    const { metrics } = this.fonts;
    const layout = this.typesetter.layOut(tree.blocks);
    const at = (y: number, piece: Piece): string =>
      `q 1 0 0 1 ${TEXT_AREA.left} ${heightOnPage(y)} cm\n${paint(piece)}Q\n`;
    const artifact = (subtype: string, piece: Piece): string =>
      `/Artifact<</Type/Pagination/Subtype/${subtype}>>BDC\n${at(0, piece)}EMC\n`;
    const topOf = (header?: string): string =>
      PAINT_SETUP + artifact("Header", setTopMargin({ header, mark: tree.mark }, metrics));

    let usualTop: string | undefined;
    const contents = layout.pages.map((placed, index, { length }) => {
      const pieces = placed.map(({ piece, y }) => at(y, piece));
      if (tree.blocks[placed[0]?.block ?? -1]?.kind === "cover") return { top: topOf(), rest: pieces.join("") };
      usualTop ??= topOf(tree.header);
      return { top: usualTop, rest: [...pieces, artifact("Footer", this.pageNumber(index + 1, length))].join("") };
    });
    return { layout, contents };
  }

  private pageNumber(page: number, pages: number): Piece {
    const key = `${page}/${pages}`;
    const piece = this.pageNumbers.get(key) ?? setPageNumber(page, pages, this.fonts.metrics);
    this.pageNumbers.set(key, piece);
    return piece;
  }
}
