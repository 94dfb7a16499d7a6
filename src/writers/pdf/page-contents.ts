import type { DocumentTree } from "../../documents/tree.ts";
import type { Piece } from "../layout/piece.ts";
import { PAGE, TEXT_AREA } from "../layout/style.ts";
import { type Layout, Typesetter } from "../layout/typesetter.ts";
import type { Fonts } from "./fonts.ts";
import { setPageNumber, setTopMargin } from "./margins.ts";
import { decimal, WORTH_DEFLATING } from "./objects.ts";
import type { Stretch } from "./page-streams.ts";
import { PAINT_SETUP } from "./paint.ts";

export interface Composed {
  layout: Layout;
  /** The content of each page. What is a holder's own stands apart, so that a batch deflates the rest once. */
  contents: Stretch[][];
}

export interface Painter {
  paint(piece: Piece): string;
  /** Whether these operators are in every file of a batch. */
  isCommon?(operators: string): boolean;
}

/** PDF measures up from the foot of the page. */
export function heightOnPage(y: number): number {
  return decimal(PAGE.height - TEXT_AREA.top - y);
}

/** Each stretch is an object of the file, so what is common stands apart only where there is enough of it to deflate. */
function stretchesOf(parts: readonly Stretch[]): Stretch[] {
  const runs = runsOf(parts).map(({ content, isCommon }) => ({
    content,
    isCommon: isCommon && content.length >= WORTH_DEFLATING,
  }));
  return runsOf(runs);
}

/** Joins the neighbours that are alike. */
function runsOf(parts: readonly Stretch[]): Stretch[] {
  const starts = [...parts.keys()].filter((index) => parts[index]?.isCommon !== parts[index - 1]?.isCommon);
  return starts.map((start, position) => {
    const run = parts.slice(start, starts[position + 1]);
    return { content: run.map(({ content }) => content).join(""), isCommon: run[0]?.isCommon === true };
  });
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

  compose(tree: DocumentTree, { paint, isCommon }: Painter): Composed {
    const { metrics } = this.fonts;
    const layout = this.typesetter.layOut(tree.blocks);
    const at = (y: number, operators: string): string =>
      `q 1 0 0 1 ${TEXT_AREA.left} ${heightOnPage(y)} cm\n${operators}Q\n`;
    const artifact = (subtype: string, piece: Piece): string =>
      `/Artifact<</Type/Pagination/Subtype/${subtype}>>BDC\n${at(0, paint(piece))}EMC\n`;
    const topOf = (header?: string): Stretch => ({
      content: PAINT_SETUP + artifact("Header", setTopMargin({ header, mark: tree.mark }, metrics)),
      isCommon: true,
    });

    let usualTop: Stretch | undefined;
    const contents = layout.pages.map((placed, index, { length }) => {
      const parts = placed.map(({ piece, y }): Stretch => {
        const operators = paint(piece);
        return { content: at(y, operators), isCommon: isCommon?.(operators) ?? true };
      });
      if (tree.blocks[placed[0]?.block ?? -1]?.kind === "cover") return [topOf(), ...stretchesOf(parts)];
      usualTop ??= topOf(tree.header);
      const footer = { content: artifact("Footer", this.pageNumber(index + 1, length)), isCommon: true };
      return [usualTop, ...stretchesOf([...parts, footer])];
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
