import { strToU8, zipSync } from "fflate";

const WORD = 'xmlns:w="http://schemas.openxmlformats.org/wordprocessingml/2006/main"';
const LINKS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
const TYPES = "application/vnd.openxmlformats-officedocument.wordprocessingml";

export function run(words: string): string {
  return `<w:r><w:t xml:space="preserve">${words.replaceAll("&", "&amp;").replaceAll("<", "&lt;")}</w:t></w:r>`;
}

export function paragraph(content: string, properties = ""): string {
  return `<w:p>${properties && `<w:pPr>${properties}</w:pPr>`}${content}</w:p>`;
}

export function row(cells: readonly string[], properties = ""): string {
  return `<w:tr>${properties}${cells.map((cell) => `<w:tc>${paragraph(run(cell))}</w:tc>`).join("")}</w:tr>`;
}

/** A paragraph for each line, and a table for each run of lines with tabs. */
export function bodyOf(source: string): string {
  const lines = source.split("\n").filter(Boolean);
  const blocks = lines.map((line) =>
    line.includes("\t") ? `<w:tbl>${row(line.split("\t"))}</w:tbl>` : paragraph(run(line)),
  );
  return blocks.join("").replaceAll("</w:tbl><w:tbl>", "");
}

function links(targets: Record<string, string>): string {
  const listed = Object.entries(targets).map(
    ([type, target]) => `<Relationship Id="${type}" Type="${LINKS}/${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">${listed.join("")}</Relationships>`;
}

/** `others` maps numbering, styles or comments to the content of that part. */
export function wordFile(body: string, others: Record<string, string> = {}): { file: string; bytes: Uint8Array } {
  const names = Object.keys(others);
  const overrides = names.map((name) => `<Override PartName="/word/${name}.xml" ContentType="${TYPES}.${name}+xml"/>`);
  const parts = {
    "[Content_Types].xml": `<Types xmlns="http://schemas.openxmlformats.org/package/2006/content-types"><Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/><Override PartName="/word/document.xml" ContentType="${TYPES}.document.main+xml"/>${overrides.join("")}</Types>`,
    "_rels/.rels": links({ officeDocument: "word/document.xml" }),
    "word/_rels/document.xml.rels": links(Object.fromEntries(names.map((name) => [name, `${name}.xml`]))),
    "word/document.xml": `<w:document ${WORD}><w:body>${body}</w:body></w:document>`,
    ...Object.fromEntries(names.map((name) => [`word/${name}.xml`, `<w:${name} ${WORD}>${others[name]}</w:${name}>`])),
  };
  const encoded = Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)]);
  return { file: "draft.docx", bytes: zipSync(Object.fromEntries(encoded), { mtime: new Date(2020, 0, 1) }) };
}
