import type { DocumentTree } from "../../documents/tree.ts";
import type { Piece } from "../layout/piece.ts";
import { Recurring } from "../layout/recurring.ts";
import { oneLine } from "../text.ts";
import type { Writer, WriterOptions } from "../writer.ts";
import { Compositor } from "./compositor.ts";
import { type Destinations, PdfFile, type Properties } from "./file.ts";
import { Fonts } from "./fonts.ts";
import type { Bookmark } from "./outline.ts";
import { PageStreams } from "./page-streams.ts";
import { Repertoire } from "./repertoire.ts";
import { paintInto, Stock } from "./stock.ts";

export interface PdfWriter extends Writer {
  /** One file for printing on both sides. Each document starts a sheet, keeps its page numbers and has a bookmark. */
  writeMerged(trees: Iterable<DocumentTree>, title: string): Promise<Uint8Array>;
}

function bookmarksOf({ blocks }: DocumentTree, destinationOf: Destinations): Bookmark[] {
  return blocks.flatMap((block, index) => {
    if (block.kind === "contents") return { title: oneLine(block.title), level: 1, destination: destinationOf(index) };
    if (block.kind !== "heading") return [];
    return { title: oneLine(block.runs), level: block.level, destination: destinationOf(index) };
  });
}

export function openPdfWriter(options: WriterOptions = {}): PdfWriter {
  const fonts = new Fonts(options.fallbackFont);
  const compositor = new Compositor(fonts);
  const streams = new PageStreams();
  const stocks = new WeakMap<DocumentTree, Stock>();

  function stockOf(specimen: DocumentTree): Stock {
    const stock = stocks.get(specimen) ?? new Stock(specimen, compositor, fonts);
    stocks.set(specimen, stock);
    return stock;
  }

  return {
    async write(tree, specimen) {
      const stock = specimen && stockOf(specimen);
      const own = new Repertoire("F");
      const file = new PdfFile(stock?.embedded);
      const composed = compositor.compose(tree, (piece) => stock?.paint(piece, own) ?? paintInto(own, piece, fonts));
      const destinationOf = file.addDocument(composed, streams);
      return file.save(tree, own, bookmarksOf(tree, destinationOf));
    },

    async writeMerged(trees, title) {
      const repertoire = new Repertoire("F");
      const painted = new Recurring<Piece, string>();
      const paintOnce = (piece: Piece): string =>
        painted.get(piece) ?? painted.offer(piece, paintInto(repertoire, piece, fonts));
      const file = new PdfFile();
      const ownStreams = new PageStreams();
      const bookmarks: Bookmark[] = [];
      let properties: Properties | undefined;
      for (const tree of trees) {
        properties ??= { title, author: tree.author, date: tree.date };
        file.finishSheet();
        const destinationOf = file.addDocument(compositor.compose(tree, paintOnce), ownStreams);
        bookmarks.push({ title: oneLine(tree.title), level: 1, destination: destinationOf(0) });
      }
      return file.save(properties ?? { title, author: "" }, repertoire, bookmarks);
    },
  };
}
