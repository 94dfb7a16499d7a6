import { TextRun } from "docx";
import type { Runs } from "../../documents/tree.ts";
import { printable } from "../text.ts";

export function textRuns(runs: Runs, bold?: true): TextRun[] {
  return runs.flatMap((run) =>
    printable(run.text)
      .split("\n")
      .map(
        (text, index) =>
          new TextRun({
            text,
            break: index > 0 ? 1 : undefined,
            bold: bold ?? run.bold,
            italics: run.italic,
            subScript: run.subscript,
            highlight: run.blank && "yellow",
            // The package would add w:highlightCs, which is not in the schema.
            highlightComplexScript: false,
          }),
      ),
  );
}
