import { DISK } from "../../src/disk/host.ts";
import { documentsFor } from "../../src/documents/documents.ts";
import { loadTemplates } from "../../src/documents/templates/template-files.ts";
import { Templates } from "../../src/documents/templates/templates.ts";
import { DocxWriter } from "../../src/writers/docx/writer.ts";

export const templates = await loadTemplates(DISK);

export function textJobs(plan, options = {}) {
  return documentsFor(plan, { findings: [], templates, ...options }).jobs.filter(({ kind }) => kind === "text");
}

/** The document that a template without variables gives. */
export function treeFrom(source) {
  const shipped = [...templates.shipped, { name: "sample.hbs", file: "sample.hbs", source }];
  return new Templates({ shipped, own: [] }).compose("sample", {}, { author: "", date: "2026-01-05" }).tree;
}

/** The paragraphs that open with a clause's number, as the PDF prints them less white space. */
export function numberedLines({ blocks }) {
  return blocks
    .filter(({ runs }) => runs?.[0]?.number)
    .map(({ runs }) => runs.map(({ text }) => text.replace(/\s/g, "")).join(""));
}

/** Each way in which the helpers count otherwise than a plain list in Word would. */
export const AWKWARD_NUMBERING = [
  "{{section}}前言\n{{point}}甲\n{{item}}乙\n# {{chapter}}　总则\n{{subpoint}}丙\n{{point}}丁\n{{section}}戊\n# {{chapter}}　附则\n{{section}}己",
  "# {{chapter}}　总则\n## {{article}}　甲\n{{item}}乙\n# {{chapter}}　附则\n{{item}}丙\n## {{article}}　丁\n{{item}}戊",
  "{{section}}甲\n{{section}}乙\n{{restart}}\n{{section}}丙\n{{section}}丁",
  "{{item}}甲；{{item}}乙\n{{item}}丙\n{{item}}丁\n{{section}}戊\n{{item}}己",
  "{{item}}甲\n".repeat(112),
];

export const writeDocx = (tree) => new DocxWriter(DISK.deflate).write(tree);
