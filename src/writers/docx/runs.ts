import { TextRun, type XmlComponent } from "docx";
import type { Run, Runs } from "../../documents/tree.ts";
import { printable } from "../text.ts";
import { referenceTo } from "./fields.ts";
import type { Parts } from "./parts.ts";

/** One for each of its lines. */
export function textRun(run: Run): XmlComponent[] {
  return printable(run.text)
    .split("\n")
    .map(
      (text, index) =>
        new TextRun({
          text,
          break: index > 0 ? 1 : undefined,
          bold: run.bold,
          italics: run.italic,
          subScript: run.subscript,
          highlight: run.blank && "yellow",
          // The package would add w:highlightCs, which is not in the schema.
          highlightComplexScript: false,
        }),
    );
}

export function textRuns(runs: Runs, parts: Parts, bold?: true): XmlComponent[] {
  return runs.flatMap((run) => {
    const typed = textRun(bold ? { ...run, bold } : run);
    const target = run.refersTo === undefined ? undefined : parts.numbering.targetOf(run.refersTo);
    return target ? referenceTo(target, typed) : typed;
  });
}
