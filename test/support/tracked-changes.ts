import { repack } from "../../src/writers/office.ts";
import { partOf } from "./document-text.ts";

/** The file once every tracked change is accepted, or rejected, by the rules of the file format. */
export function settled(docx: Uint8Array, decision: "accept" | "reject"): Uint8Array {
  const [gone, kept] = decision === "accept" ? ["del", "ins"] : ["ins", "del"];
  const isMarked = (xml: string, part: string) => new RegExp(`<w:${part}>(?:<w:\\w+/>)*<w:${gone} [^>]*/>`).test(xml);
  const xml = partOf(docx, "word/document.xml")
    .replace(new RegExp(`<w:${gone} [^>]*[^/]>.*?</w:${gone}>`, "g"), "")
    .replace(/<w:tr>.*?<\/w:tr>/g, (row) => (isMarked(row, "trPr") ? "" : row))
    .replace(/<w:tbl>.*?<\/w:tbl>/g, (table) => (table.includes("<w:tr>") ? table : ""))
    .replace(/<w:p>.*?<\/w:p>/g, (paragraph) =>
      isMarked(paragraph, "rPr") && !/<w:t[ >]/.test(paragraph) ? "" : paragraph,
    )
    .replace(new RegExp(`</?w:${kept}(?: [^>]*)?>`, "g"), "")
    .replaceAll("w:delText", "w:t");
  return repack(docx, { "word/document.xml": () => xml });
}
