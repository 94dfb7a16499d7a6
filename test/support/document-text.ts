import { strFromU8, unzipSync } from "fflate";
import MarkdownIt from "markdown-it";
import { SaxesParser } from "saxes";
import type { Format } from "../../src/writers/formats.ts";

/** One part of a DOCX or an XLSX. */
export function partOf(bytes: Uint8Array, name: string): string {
  return strFromU8(unzipSync(bytes, { filter: (entry) => entry.name === name })[name] ?? new Uint8Array());
}

/** The text of the `w:t` or `t` elements. Throws if the XML is not well formed. */
export function textOfXml(xml: string): string {
  const parser = new SaxesParser();
  let text = "";
  let inText = false;
  parser.on("opentag", ({ name }) => {
    inText = name === "w:t" || name === "t";
  });
  parser.on("closetag", () => {
    inText = false;
  });
  parser.on("text", (content) => {
    if (inText) text += content;
  });
  parser.write(xml).close();
  return text;
}

function textOfHtml(html: string): string {
  const entities: Record<string, string> = { lt: "<", gt: ">", quot: '"', amp: "&" };
  return html.replace(/<[^>]*>/g, "").replace(/&(lt|gt|quot|amp);/g, (_, name: string) => entities[name] ?? "");
}

async function rawText(bytes: Uint8Array, format: Format): Promise<string> {
  switch (format) {
    case "pdf": {
      const { readPages } = await import("./pdf.ts");
      return (await readPages(bytes)).flatMap((page) => page.lines).join("");
    }
    case "docx":
      return textOfXml(partOf(bytes, "word/document.xml"));
    case "html":
      return textOfHtml(/<main>(.*)<\/main>/s.exec(strFromU8(bytes))?.[1] ?? "");
    case "md":
      return textOfHtml(new MarkdownIt({ html: true }).render(strFromU8(bytes).replace(/^> .*/, "")));
  }
}

/**
 * What a reader sees of a document's body, without the mark, the running header and the page numbers. All white space
 * is taken out, because each format breaks lines and spaces figures in its own way.
 */
export async function textOf(bytes: Uint8Array, format: Format): Promise<string> {
  return (await rawText(bytes, format)).replace(/\s/g, "");
}
