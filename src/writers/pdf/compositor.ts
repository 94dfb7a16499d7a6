import type { DocumentTree } from "../../documents/tree.ts";
import type { Piece } from "../layout/piece.ts";
import { PAGE, TEXT_AREA } from "../layout/style.ts";
import { type Layout, Typesetter } from "../layout/typesetter.ts";
import type { Fonts } from "./fonts.ts";
import { setPageNumber, setTopMargin } from "./furniture.ts";
import { decimal } from "./objects.ts";
import { PAINT_SETUP } from "./paint.ts";

export interface Composed {
  layout: Layout;
  /** The content of each page. The top margin stands apart, since it may name a holder on a page that is common. */
  contents: { top: string; rest: string }[];
}

/** Enough for the page numbers of a batch, while memory stays flat if each file has its own header. */
const MOST_FURNITURE = 64;

/** PDF measures up from the foot of the page. */
export function heightOnPage(y: number): number {
  return decimal(PAGE.height - TEXT_AREA.top - y);
}

/** Turns a document into the content of its pages. */
export class Compositor {
  private readonly fonts: Fonts;
  private readonly typesetter: Typesetter;
  private readonly furniture = new Map<string, Piece>();

  constructor(fonts: Fonts) {
    this.fonts = fonts;
    this.typesetter = new Typesetter(fonts.metrics);
  }

  compose(tree: DocumentTree, paint: (piece: Piece) => string): Composed {
    const { metrics } = this.fonts;
    const layout = this.typesetter.layOut(tree.blocks);
    const at = (y: number, piece: Piece): string =>
      `q 1 0 0 1 ${TEXT_AREA.left} ${heightOnPage(y)} cm\n${paint(piece)}Q\n`;
    const artifact = (subtype: string, key: string, set: () => Piece): string =>
      `/Artifact<</Type/Pagination/Subtype/${subtype}>>BDC\n${at(0, this.remember(key, set))}EMC\n`;

    const contents = layout.pages.map((placed, index, { length }) => {
      const isCover = tree.blocks[placed[0]?.block ?? -1]?.kind === "cover";
      const margin = { header: isCover ? undefined : tree.header, mark: tree.mark };
      const top = PAINT_SETUP + artifact("Header", JSON.stringify(margin), () => setTopMargin(margin, metrics));
      const rest = [
        ...placed.map(({ piece, y }) => at(y, piece)),
        isCover ? "" : artifact("Footer", `${index}/${length}`, () => setPageNumber(index + 1, length, metrics)),
      ].join("");
      return { top, rest };
    });
    return { layout, contents };
  }

  private remember(key: string, set: () => Piece): Piece {
    let piece = this.furniture.get(key);
    if (!piece) {
      if (this.furniture.size >= MOST_FURNITURE) this.furniture.clear();
      piece = set();
      this.furniture.set(key, piece);
    }
    return piece;
  }
}
