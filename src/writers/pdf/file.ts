import { PDFContext, PDFHexString, type PDFRef, PDFWriter } from "pdf-lib";
import type { DocumentTree } from "../../documents/tree.ts";
import { fingerprint, utf8 } from "../../formats/bytes.ts";
import { oneLine } from "../../formats/printable.ts";
import type { Placed } from "../layout/pages.ts";
import { PAGE, TEXT_AREA } from "../layout/style.ts";
import { decimal, Encoded } from "./objects.ts";
import { type Bookmark, writeOutline } from "./outline.ts";
import { type Composed, heightOnPage } from "./page-contents.ts";
import type { PageStream, PageStreams } from "./page-streams.ts";
import type { EmbeddedFonts, UsedGlyphs } from "./used-glyphs.ts";

export type Properties = Pick<DocumentTree, "title" | "author"> & Partial<Pick<DocumentTree, "date">>;

/** The destination of a block, by its index in its document. */
export type Destinations = (block: number) => string;

function linkAnnotation({ piece, y }: Placed, destination: string): string {
  const right = decimal(TEXT_AREA.left + TEXT_AREA.width);
  const rectangle = [TEXT_AREA.left, heightOnPage(y + piece.height), right, heightOnPage(y)].join(" ");
  return `<</Type/Annot/Subtype/Link/Rect[${rectangle}]/Border[0 0 0]/Dest${destination}>>`;
}

/** One PDF file in the making. */
export class PdfFile {
  private readonly context = PDFContext.create();
  private readonly pages: PDFRef[] = [];
  private readonly pageTree: PDFRef;
  private readonly resources: PDFRef;
  private pageDigests = "";
  private readonly streamRefs = new WeakMap<PageStream, PDFRef>();
  private fontResources = "";

  /** Fonts that were embedded beforehand must have been numbered from 1. */
  constructor(sharedFonts?: EmbeddedFonts) {
    if (sharedFonts) this.addFonts(sharedFonts);
    this.pageTree = this.context.nextRef();
    this.resources = this.context.nextRef();
  }

  addDocument({ layout, contents }: Composed, streams: PageStreams): Destinations {
    const refs = contents.map(() => this.context.nextRef());
    const destinationOf: Destinations = (block) => {
      const { page, y } = layout.starts.get(block) ?? { page: 1, y: 0 };
      return `[${refs[page - 1]}/XYZ null ${y === 0 ? PAGE.height : heightOnPage(y - 6)} null]`;
    };
    refs.forEach((ref, index) => {
      const links = (layout.pages[index] ?? []).flatMap((placed) =>
        placed.piece.link === undefined
          ? []
          : this.context.register(new Encoded(linkAnnotation(placed, destinationOf(placed.piece.link)))),
      );
      const annotations = links.length > 0 ? `/Annots[${links.join(" ")}]` : "";
      const stretches = (contents[index] ?? []).map((stretch) => this.refOf(streams.of(stretch)));
      this.addPage(ref, `/Contents[${stretches.join(" ")}]${annotations}`);
    });
    return destinationOf;
  }

  /** Adds a blank page if the next one would be printed on the back of a sheet. */
  finishSheet(): void {
    if (this.pages.length % 2 === 1) this.addPage(this.context.nextRef(), "");
  }

  save(properties: Properties, glyphs: UsedGlyphs, bookmarks: readonly Bookmark[]): Promise<Uint8Array> {
    const { context, pages } = this;
    if (pages.length === 0) this.addPage(context.nextRef(), "");
    this.addFonts(glyphs.embed(context.largestObjectNumber + 1));
    context.assign(this.resources, new Encoded(`<</Font<<${this.fontResources}>>>>`));
    context.assign(this.pageTree, new Encoded(`<</Type/Pages/Count ${pages.length}/Kids[${pages.join(" ")}]>>`));

    const outline = bookmarks.length > 0 ? `/Outlines ${writeOutline(context, bookmarks)}` : "";
    const catalog = `<</Type/Catalog/Pages ${this.pageTree}${outline}/Lang(zh-CN)/ViewerPreferences<</DisplayDocTitle true>>>>`;
    const information = informationOf(properties);
    const id = fingerprint(utf8(this.pageDigests)) + fingerprint(utf8(information + this.fontResources));
    context.trailerInfo = {
      Root: context.register(new Encoded(catalog)),
      Info: context.register(new Encoded(information)),
      ID: new Encoded(`[<${id}><${id}>]`),
    };
    return PDFWriter.forContext(context, Number.POSITIVE_INFINITY).serializeToBuffer();
  }

  /** In a merged file, pages that read the same share one stream. */
  private refOf(page: PageStream): PDFRef {
    const ref = this.streamRefs.get(page) ?? this.context.register(page.object);
    this.streamRefs.set(page, ref);
    this.pageDigests += page.digest;
    return ref;
  }

  private addPage(ref: PDFRef, entries: string): void {
    const common = `/Parent ${this.pageTree}/Resources ${this.resources}/MediaBox[0 0 ${PAGE.width} ${PAGE.height}]`;
    this.context.assign(ref, new Encoded(`<</Type/Page${common}${entries}>>`));
    this.pages.push(ref);
  }

  private addFonts({ objects, resources }: EmbeddedFonts): void {
    for (const object of objects) this.context.register(object);
    this.fontResources += resources;
  }
}

function informationOf({ title, author, date }: Properties): string {
  // Noon in Beijing falls on the same day in most of the world.
  const moment = date && `(D:${date.replaceAll("-", "")}120000+08'00')`;
  const dates = moment ? `/CreationDate${moment}/ModDate${moment}` : "";
  const [titleText, authorText] = [title, author].map((text) => PDFHexString.fromText(oneLine(text)));
  return `<</Title${titleText}/Author${authorText}/Creator(equiplan)/Producer(equiplan)${dates}>>`;
}
