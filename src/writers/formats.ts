import { utf8 } from "../formats/bytes.ts";
import { fontFilesIn } from "./pdf/font-files.ts";
import type { Writer, WriterOptions } from "./writer.ts";

export type { Writer, WriterOptions } from "./writer.ts";

export const FORMATS = ["pdf", "docx", "html", "md"] as const;

/** Also the extension of its files. */
export type Format = (typeof FORMATS)[number];

/** Loads only the libraries that this format needs. */
export async function openWriter(format: Format, options: WriterOptions): Promise<Writer> {
  switch (format) {
    case "pdf": {
      const [, { openPdfWriter }] = await Promise.all([fontFilesIn(options.host.shipped), import("./pdf/writer.ts")]);
      return openPdfWriter(options);
    }
    case "docx":
      return new (await import("./docx/writer.ts")).DocxWriter(options.host.deflate);
    case "html": {
      const { toHtml } = await import("./html/page.ts");
      return { write: async (tree) => utf8(toHtml(tree)) };
    }
    case "md": {
      const { toMarkdown } = await import("./markdown.ts");
      return { write: async (tree) => utf8(toMarkdown(tree)) };
    }
  }
}
