import { DeletedTextRun, type IRunOptions, TextRun, type XmlComponent } from "docx";
import type { Change, Run, Runs } from "../../documents/tree.ts";
import { printable } from "../../formats/printable.ts";
import { referenceTo } from "./fields.ts";
import type { Parts } from "./parts.ts";
import { element } from "./xml.ts";

function linesOf(run: Run): IRunOptions[] {
  return printable(run.text)
    .split("\n")
    .map((text, index) => ({
      text,
      break: index > 0 ? 1 : undefined,
      bold: run.bold,
      italics: run.italic,
      subScript: run.subscript,
      highlight: run.blank && "yellow",
      // The package would add w:highlightCs, which is not in the schema.
      highlightComplexScript: false,
    }));
}

export function textRun(run: Run): XmlComponent[] {
  return linesOf(run).map((line) => new TextRun(line));
}

/** Holds inserted runs. Empty, it marks the paragraph or the row among whose properties it stands. */
export function changeMark(change: Change, parts: Parts, ...runs: XmlComponent[]): XmlComponent {
  const { id, author, date } = parts.nextChange();
  return element(
    change === "inserted" ? "w:ins" : "w:del",
    { "w:id": id, "w:author": author, "w:date": date },
    ...runs,
  );
}

export function textRuns(runs: Runs, parts: Parts, bold?: true): XmlComponent[] {
  return runs.flatMap((given) => {
    const run = bold ? { ...given, bold } : given;
    if (run.change === "deleted")
      return linesOf(run).map((line) => new DeletedTextRun({ ...line, ...parts.nextChange() }));
    const target = run.refersTo === undefined ? undefined : parts.numbering.targetOf(run.refersTo);
    const written = target ? referenceTo(target, textRun(run)) : textRun(run);
    return run.change ? changeMark(run.change, parts, ...written) : written;
  });
}
