import { strToU8, zipSync } from "fflate";
import { isZip } from "../formats/signatures.ts";
import { cite } from "../law/sources.ts";
import type { Location } from "../messages/problem.ts";
import { type Lang, text } from "../messages/text.ts";
import { type Finding, STATUS_LABELS } from "../rules/finding.ts";
import { partText, readDocx, type WordFile } from "./read/docx.ts";
import type { DraftInput } from "./read/read.ts";
import { refuseDraft } from "./read/refusals.ts";
import { attribute, child, childrenNamed, type Element, parseXml } from "./read/xml.ts";

const WORD = "http://schemas.openxmlformats.org/wordprocessingml/2006/main";
const COMMENTS_LINK = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/comments";
const COMMENTS_TYPE = "application/vnd.openxmlformats-officedocument.wordprocessingml.comments+xml";
const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>';
const NO_LINKS = `${DECLARATION}<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships"/>`;
const NO_COMMENTS = `${DECLARATION}<w:comments xmlns:w="${WORD}"/>`;
/** Local time, because that is what a zip file records: the bytes are then the same in every time zone. */
const NO_TIME = new Date(2000, 0, 1);
const RELATED_SHOWN = 3;

function escaped(words: string): string {
  return words.replace(/[&<>]/g, (mark) => `&#${mark.charCodeAt(0)};`).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]/gu, " ");
}

/** Adds to the end of the root element, which may be written as an empty one. */
function appended(xml: string, addition: string): string {
  const source = xml.trimEnd();
  const last = source.lastIndexOf("<");
  if (source.startsWith("</", last)) return source.slice(0, last) + addition + source.slice(last);
  return `${source.slice(0, -2)}>${addition}</${/^<([^\s/>]+)/.exec(source.slice(last))?.[1]}>`;
}

function commentOn(finding: Finding, id: number, lang: Lang): string {
  const lines = [
    `${STATUS_LABELS[finding.status][lang]} ${finding.rule}`,
    finding.message[lang],
    cite(finding.citation)[lang],
    ...finding.related
      .slice(0, RELATED_SHOWN)
      .map(({ quote = "" }) => text(`另见：${quote}`, `See also: ${quote}`)[lang]),
  ];
  const paragraphs = lines.map((line) => `<w:p><w:r><w:t xml:space="preserve">${escaped(line)}</w:t></w:r></w:p>`);
  return `<w:comment xmlns:w="${WORD}" w:id="${id}" w:author="equiplan" w:initials="EP">${paragraphs.join("")}</w:comment>`;
}

function paragraphAt({ blocks }: WordFile, { line, column }: Location): Element | undefined {
  // What was read from a header has no paragraph in the body.
  const block = [blocks[line - 1], ...blocks].find((one) => one?.paragraphs.length);
  const paragraphs = block?.paragraphs.filter(({ element }) => element.children.length > 0) ?? [];
  return (paragraphs.findLast(({ offset }) => offset < column) ?? paragraphs[0])?.element;
}

/** The marks go around the paragraph's content, so that no run is split or rewritten. */
function withAnchors(xml: string, anchors: readonly { id: number; paragraph: Element }[]): string {
  const declared = xml.includes(`xmlns:w="${WORD}"`) ? "" : ` xmlns:w="${WORD}"`;
  const insertions = anchors.flatMap(({ id, paragraph }) => [
    {
      at: child(paragraph, "pPr")?.end ?? paragraph.contentStart,
      mark: `<w:commentRangeStart${declared} w:id="${id}"/>`,
    },
    {
      at: xml.lastIndexOf("</", paragraph.end - 1),
      mark: `<w:commentRangeEnd${declared} w:id="${id}"/><w:r${declared}><w:commentReference w:id="${id}"/></w:r>`,
    },
  ]);
  insertions.sort((a, b) => a.at - b.at);
  const pieces = insertions.map(({ at, mark }, index) => xml.slice(insertions[index - 1]?.at ?? 0, at) + mark);
  return pieces.join("") + xml.slice(insertions.at(-1)?.at ?? 0);
}

/** The name of the comments part, and the changes that declare it if the file has none. */
function commentsPart({ parts, mainPart }: WordFile, file: string): { name: string; declared: Record<string, string> } {
  const folder = mainPart.slice(0, mainPart.lastIndexOf("/") + 1);
  const linksPart = `${folder}_rels/${mainPart.slice(folder.length)}.rels`;
  const links = parts[linksPart] ? partText(parts[linksPart]) : NO_LINKS;
  const link = parseXml(links, file).children.find((one) => attribute(one, "Type")?.endsWith("/comments"));
  const target = attribute(link, "Target");
  if (target) return { name: target.startsWith("/") ? target.slice(1) : folder + target, declared: {} };
  const name = `${folder}comments.xml`;
  const types = partText(parts["[Content_Types].xml"] ?? refuseDraft(file, "damagedDocx"));
  const type = types.includes(`"/${name}"`) ? "" : `<Override PartName="/${name}" ContentType="${COMMENTS_TYPE}"/>`;
  const declared = {
    [linksPart]: appended(links, `<Relationship Id="equiplanComments" Type="${COMMENTS_LINK}" Target="comments.xml"/>`),
    "[Content_Types].xml": appended(types, type),
  };
  return { name, declared };
}

/** A copy of a Word draft with a comment for each finding that does not pass. */
export function annotateDocx(input: DraftInput, findings: readonly Finding[], lang: Lang): Uint8Array {
  if (!isZip(input.bytes)) refuseDraft(input.file, "notWord");
  const word = readDocx(input);
  const { parts, mainPart } = word;
  const { name, declared } = commentsPart(word, input.file);
  const comments = parts[name] ? partText(parts[name]) : NO_COMMENTS;
  const ids = childrenNamed(parseXml(comments, input.file), "comment").map((one) => Number(attribute(one, "id")) || 0);
  const firstId = ids.reduce((highest, id) => Math.max(highest, id), -1) + 1;
  const anchors = findings
    .filter(({ status }) => status !== "pass")
    .flatMap((finding, index) => {
      const paragraph = paragraphAt(word, finding.location);
      return paragraph ? [{ id: firstId + index, paragraph, finding }] : [];
    });
  if (anchors.length === 0) return input.bytes;
  const changed = {
    ...declared,
    [name]: appended(comments, anchors.map(({ finding, id }) => commentOn(finding, id, lang)).join("")),
    [mainPart]: withAnchors(partText(parts[mainPart] ?? new Uint8Array()), anchors),
  };
  const encoded = Object.entries(changed).map(([part, xml]) => [part, strToU8(xml)]);
  return zipSync({ ...parts, ...Object.fromEntries(encoded) }, { mtime: NO_TIME });
}
