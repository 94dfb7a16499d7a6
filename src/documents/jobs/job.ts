import type { Workbook } from "../../reports/workbook.ts";
import type { Day } from "../../values/day.ts";
import type { DocumentTree } from "../tree.ts";

/** One file to be made, less its format. Listing jobs is cheap and always gives the same order; `compose` does the work. */
export type Job = TextJob | WorkbookJob;

/** When a paper is signed or published. */
export interface PaperStep {
  /** None for the draft, and for a grant whose day is not yet fixed. */
  day?: Day;
  /** Such as 首次授予 or 2025年度考核. */
  matter: string;
}

export const DRAFT_STEP: PaperStep = { matter: "草案及其审议" };

interface JobBase {
  /** The document id, such as `plan` or `agreement`. */
  document: string;
  /** The id of the holder whose personal document this is. */
  holder?: string;
  /** Folders, then the file name without its extension. These hold users' text and are not yet safe as a path. */
  name: readonly string[];
  step: PaperStep;
}

export interface TextJob extends JobBase {
  kind: "text";
  compose(): DocumentTree;
  /**
   * For a personal document: the same document for nobody in particular, one object for the whole batch. A writer may
   * prepare whatever it shows once and share that among the batch, because it says nothing about any holder.
   */
  anonymousCopy?(): DocumentTree;
}

export interface WorkbookJob extends JobBase {
  kind: "workbook";
  compose(): Workbook;
}
