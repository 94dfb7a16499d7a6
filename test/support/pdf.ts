import { createCanvas, DOMMatrix, Path2D } from "@napi-rs/canvas";
import { getDocument, type PDFDocumentProxy, type PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";

// pdf.js would take these from its own copy of the canvas package, and this copy refuses them.
Object.assign(globalThis, { DOMMatrix, Path2D });

export function openPdf(bytes: Uint8Array): Promise<PDFDocumentProxy> {
  // pdf.js takes over the buffer that it is given.
  return getDocument({ data: Uint8Array.from(bytes), verbosity: 0, stopAtErrors: true }).promise;
}

/** In points, from the bottom left of the page. */
export interface TextItem {
  text: string;
  x: number;
  y: number;
  width: number;
}

export interface PageText {
  items: TextItem[];
  /** Without spaces, which extraction adds wherever it sees a gap. */
  lines: string[];
  /** What is marked as an artifact: the mark, the running header and the page number. */
  margins: string;
}

export const squash = (text: string): string => text.replace(/\s/g, "");

async function readPage(page: PDFPageProxy): Promise<PageText> {
  const content = await page.getTextContent({ includeMarkedContent: true, disableNormalization: true });
  const read: PageText = { items: [], lines: [], margins: "" };
  let inArtifact = false;
  for (const item of content.items) {
    if (!("str" in item)) inArtifact = "tag" in item && item.tag === "Artifact";
    else if (inArtifact) read.margins += squash(item.str);
    else if (squash(item.str)) {
      const [x, y] = item.transform.slice(4);
      const isNewLine = Math.abs((read.items.at(-1)?.y ?? 0) - y) > 4;
      read.lines.push((isNewLine ? "" : read.lines.pop()) + squash(item.str));
      read.items.push({ text: item.str, x, y, width: item.width });
    }
  }
  return read;
}

export async function readPages(bytes: Uint8Array): Promise<PageText[]> {
  const pdf = await openPdf(bytes);
  const pages: PageText[] = [];
  for (let number = 1; number <= pdf.numPages; number++) pages.push(await readPage(await pdf.getPage(number)));
  await pdf.destroy();
  return pages;
}

type Rgb = [red: number, green: number, blue: number];

export interface Raster {
  /** The share of the pixels in a rectangle of the page that pass a test. */
  share(test: (pixel: Rgb) => boolean, x?: number, y?: number, width?: number, height?: number): number;
}

export const isDark = ([red, green, blue]: Rgb): boolean => red + green + blue < 450;

export async function rasterise(bytes: Uint8Array, pageNumber = 1, scale = 2): Promise<Raster> {
  const pdf = await openPdf(bytes);
  const page = await pdf.getPage(pageNumber);
  const viewport = page.getViewport({ scale });
  const canvas = createCanvas(Math.ceil(viewport.width), Math.ceil(viewport.height));
  await page.render({ canvas: canvas as unknown as HTMLCanvasElement, viewport }).promise;
  await pdf.destroy();
  return {
    share(test, x = 0, y = 0, width = viewport.width / scale, height = viewport.height / scale) {
      const top = viewport.height - (y + height) * scale;
      const { data } = canvas.getContext("2d").getImageData(x * scale, top, width * scale, height * scale);
      let count = 0;
      for (let at = 0; at < data.length; at += 4)
        if (test([data[at] ?? 0, data[at + 1] ?? 0, data[at + 2] ?? 0])) count++;
      return count / (data.length / 4);
    },
  };
}
