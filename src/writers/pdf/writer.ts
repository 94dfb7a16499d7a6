import type { DocumentTree } from "../../documents/tree.ts";
import { oneLine } from "../../formats/printable.ts";
import type { Piece } from "../layout/piece.ts";
import { Recurring } from "../layout/recurring.ts";
import type { Writer, WriterOptions } from "../writer.ts";
import { CommonContent, paintInto } from "./common-content.ts";
import { type Destinations, PdfFile, type Properties } from "./file.ts";
import { openFonts } from "./fonts.ts";
import type { Bookmark } from "./outline.ts";
import { PageContents } from "./page-contents.ts";
import { PageStreams } from "./page-streams.ts";
import { UsedGlyphs } from "./used-glyphs.ts";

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

export async function openPdfWriter({ host, fallbackFont }: WriterOptions): Promise<PdfWriter> {
  const { deflate } = host;
  const fonts = await openFonts(host.shipped, fallbackFont);
  const pageContents = new PageContents(fonts);
  const streams = new PageStreams(deflate);
  const commonContents = new WeakMap<DocumentTree, CommonContent>();

  function commonContentOf(anonymousCopy: DocumentTree): CommonContent {
    const common = commonContents.get(anonymousCopy) ?? new CommonContent(anonymousCopy, pageContents, fonts, deflate);
    commonContents.set(anonymousCopy, common);
    return common;
  }

  return {
    async write(tree, anonymousCopy) {
      const common = anonymousCopy && commonContentOf(anonymousCopy);
      const own = new UsedGlyphs("F", deflate);
      const file = new PdfFile(common?.embedded);
      const painter = common?.painterFor(own) ?? { paint: (piece: Piece) => paintInto(own, piece, fonts) };
      const composed = pageContents.compose(tree, painter);
      const destinationOf = file.addDocument(composed, streams);
      return file.save(tree, own, bookmarksOf(tree, destinationOf));
    },

    async writeMerged(trees, title) {
      const glyphs = new UsedGlyphs("F", deflate);
      const painted = new Recurring<Piece, string>();
      const paintOnce = (piece: Piece): string =>
        painted.get(piece) ?? painted.offer(piece, paintInto(glyphs, piece, fonts));
      const file = new PdfFile();
      const ownStreams = new PageStreams(deflate);
      const bookmarks: Bookmark[] = [];
      let properties: Properties | undefined;
      for (const tree of trees) {
        properties ??= { title, author: tree.author, date: tree.date };
        file.finishSheet();
        const destinationOf = file.addDocument(pageContents.compose(tree, { paint: paintOnce }), ownStreams);
        bookmarks.push({ title: oneLine(tree.title), level: 1, destination: destinationOf(0) });
      }
      return file.save(properties ?? { title, author: "" }, glyphs, bookmarks);
    },
  };
}
