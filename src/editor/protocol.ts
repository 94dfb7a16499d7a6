import type { Chart } from "../documents/tree.ts";
import type { Path } from "../messages/problem.ts";
import type { Status } from "../rules/finding.ts";
import type { Edit, Value } from "./edits.ts";

/** Beside a rule's verdicts: `error` is a value that cannot be read, and `blank` a required one not yet typed. */
export type NoteStatus = Status | "error" | "blank";

/** A finding or a problem, worded for the page. */
export interface Note {
  status: NoteStatus;
  rule?: string;
  /** The name of the rule. */
  title?: string;
  message: string;
  citation?: string;
  /** The field of the form that it belongs to. */
  path?: Path;
  /** Where it is, in words. */
  place?: string;
  /** The nearest lawful value. `typed` is given where that value can go straight into the field. */
  suggestion?: { shown: string; typed?: string };
  /** What the page can offer in order to go on. */
  remedy?: "font";
}

/** The body of every refusal. */
export interface Refusal {
  problems: Note[];
}

export interface FolderListing {
  folder: string;
  plans: string[];
  examples: { name: string; company: string; title: string; kinds: string }[];
  /** The plan named on the command line. */
  requested?: string;
}

/** A name that is taken gets a number. */
export type NewPlan = { example: string } | { file: string; text: string };

/** Identifies the bytes of a file on disk. Null where there is no file. */
export type Version = string | null;

export interface SavedPlan {
  text: string;
  version: Version;
}

export interface OpenedPlan extends SavedPlan {
  file: string;
  /** Absent where the text cannot be read as a plan. `problems` then says why. */
  data?: Value;
  problems: (Note & { line?: number })[];
}

/** A plan as it stands on the page: the text of its file, and the edits not yet made in that text. */
export interface WorkingCopy {
  file: string;
  text: string;
  edits: readonly Edit[];
  asOf?: string;
}

export interface SaveRequest extends WorkingCopy {
  /** The version that may be replaced. */
  version: Version;
}

/** A figure against its limit. The numbers are for drawing only, and the words say it exactly. */
export interface Gauge {
  title: string;
  status: Status;
  path?: Path;
  actual: number;
  limit: number;
  figures: string;
  margin: string;
}

export interface Verdicts {
  notes: Note[];
  remarks: string[];
  /** Absent where the plan cannot be read, so that no rule was run. */
  gauges?: { caps: Gauge[]; prices: Gauge[] };
  /** Everyone whom an event may name, those on rosters included. Absent likewise. */
  people?: { id: string; name: string }[];
}

export interface Checked extends Verdicts, SavedPlan {}

export interface Grid {
  name: string;
  columns: readonly string[];
  rows: string[][];
  /** How many further rows were left out. */
  more: number;
}

export interface Calculation {
  grids: Grid[];
  remarks: string[];
}

export interface Timetable extends Calculation {
  rows: Chart["rows"];
}

export interface CostByYear extends Calculation {
  total: string;
  years: { year: number; amount: number; shown: string }[];
}

/** One calculation may be refused while the others stand. */
export interface Figures {
  timetable: Timetable | Refusal;
  cost: CostByYear | Refusal;
  ledger: Calculation | Refusal;
}

export interface RosterReading extends Calculation {
  summary: string;
  /** The sum of the quantities. */
  total: number;
}

export interface DocumentListing {
  /** A rule fails, so every document carries a mark. */
  failing: boolean;
  /** `name` is the path in a build, without its extension. */
  documents: { name: string; step: string; isWorkbook: boolean; isPersonal: boolean; canMerge: boolean }[];
}

/** Paths in the working folder. */
export interface HouseStyle {
  templates?: string;
  fallbackFont?: string;
}

export interface BuildRequest extends WorkingCopy, HouseStyle {
  /** The title of a step, as the listing gives it. */
  step?: string;
  /** All the agreements, in one PDF. */
  merge?: boolean;
  /** The name of a document or of a folder of them. By default, all. */
  only?: string;
  /** The day of a step, to make its papers alone. */
  event?: string;
  /** `html` is a preview. By default, the formats of `equiplan build`. */
  format?: "pdf" | "docx" | "html";
  /** The user asks for the marked documents of a plan that fails. */
  marked?: boolean;
}

/** The content type of an answer that reports its progress, in lines of JSON. */
export const PROGRESS_TYPE = "application/x-ndjson";

export interface Progress {
  done: number;
  total: number;
}

export const DOWNLOAD_KEPT_MS = 60_000;

/** A file that was made. Its address is good for `DOWNLOAD_KEPT_MS`. */
export interface Download {
  url: string;
  name: string;
}

export interface BuildResult extends Download {
  /** What the documents leave to be filled in. */
  blanks: { label: string; path?: Path }[];
}

export interface ReviewedDraft {
  passages: { text: string; isRow: boolean; notes: Note[] }[];
  passed: Note[];
  remarks: string[];
  isWord: boolean;
}
