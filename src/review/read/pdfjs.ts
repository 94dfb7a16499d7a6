import type * as PdfJs from "pdfjs-dist/legacy/build/pdf.mjs";

let loaded: Promise<typeof PdfJs> | undefined;

/**
 * As it loads, pdf.js makes a DOMMatrix and complains that it has no canvas to draw on, before any option can quieten
 * it. Reading text needs neither, so it is lent an empty class and a deaf console for that moment.
 */
async function load(): Promise<typeof PdfJs> {
  const { warn } = console;
  const lacksMatrix = !("DOMMatrix" in globalThis);
  if (lacksMatrix) Object.assign(globalThis, { DOMMatrix: class {} });
  console.warn = (): void => {};
  try {
    // @ts-expect-error The worker ships without types. With it in place, pdf.js looks for no worker file.
    Object.assign(globalThis, { pdfjsWorker: await import("pdfjs-dist/legacy/build/pdf.worker.mjs") });
    return await import("pdfjs-dist/legacy/build/pdf.mjs");
  } finally {
    console.warn = warn;
    if (lacksMatrix) Reflect.deleteProperty(globalThis, "DOMMatrix");
  }
}

export function pdfjs(): Promise<typeof PdfJs> {
  loaded ??= load();
  return loaded;
}
