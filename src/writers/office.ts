import { unzipSync, zipSync } from "fflate";
import { utf8 } from "../formats/bytes.ts";
import { escapeMarkup, oneLine } from "../formats/printable.ts";
import type { Day } from "../values/day.ts";

export const CORE_PROPERTIES = "docProps/core.xml";

export function coreProperties({ title, author, date }: { title: string; author?: string; date: Day }): string {
  // Noon in Beijing falls on the same day in most of the world.
  const moment = `xsi:type="dcterms:W3CDTF">${date}T04:00:00Z`;
  const creator = escapeMarkup(oneLine(author ?? ""));
  return `<?xml version="1.0" encoding="UTF-8" standalone="yes"?>
<cp:coreProperties xmlns:cp="http://schemas.openxmlformats.org/package/2006/metadata/core-properties" \
xmlns:dc="http://purl.org/dc/elements/1.1/" xmlns:dcterms="http://purl.org/dc/terms/" \
xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance">\
<dc:title>${escapeMarkup(oneLine(title))}</dc:title><dc:creator>${creator}</dc:creator>\
<cp:lastModifiedBy>${creator}</cp:lastModifiedBy><dc:language>zh-CN</dc:language>\
<dcterms:created ${moment}</dcterms:created><dcterms:modified ${moment}</dcterms:modified></cp:coreProperties>`;
}

/** A zip holds local time, so a time without a zone gives the same bytes in every time zone. */
export const ENTRY_TIME = "2000-01-01T12:00:00";

/** Changes to the parts of a DOCX or an XLSX, by name. A part that does not exist yet starts empty. */
export type Edits = Record<string, (xml: string) => string>;

/** Zips the file again in a fixed order and without the time of day, which the libraries stamp on every entry. */
export function repack(archive: ArrayBuffer, edits: Edits): Uint8Array {
  const parts = unzipSync(new Uint8Array(archive), { filter: ({ name }) => !name.endsWith("/") });
  for (const [name, edit] of Object.entries(edits)) parts[name] = utf8(edit(new TextDecoder().decode(parts[name])));
  const sorted = Object.entries(parts).sort(([a], [b]) => (a < b ? -1 : 1));
  return zipSync(Object.fromEntries(sorted), { level: 3, mtime: ENTRY_TIME });
}
