import type { Award, Holder } from "../plan/model.ts";
import type { Day } from "../values/day.ts";
import type { TextJob } from "./job.ts";
import type { Chart, DocumentTree } from "./tree.ts";
import type { PlanFacts } from "./variables/plan.ts";
import type { Setting } from "./variables/words.ts";

/** What the sets of documents are made with: the plan, its variables and the templates. */
export interface Press extends Setting {
  facts: PlanFacts;
  /** The variables for a document of one award on one day, which names the company's organs as they then were. */
  factsOn(date: Day, award: Award): object;
  job(spec: JobSpec): TextJob;
}

export interface JobSpec {
  document: DocumentId;
  /** By default `documents/` and the document's id. */
  template?: string;
  name: readonly string[];
  holder?: Holder;
  date?: Day;
  variables(): object;
  /** The holder's own variables, where `variables` gives one and the same object for a whole batch. */
  personal?(): object;
  specimen?(): DocumentTree;
  chart?: Chart;
}

/** Every kind of document, in the order in which a build makes them. */
export const DOCUMENT_IDS = [
  "plan",
  "summary",
  "appraisal-rules",
  "esop-rules",
  "grantee-list",
  "board-resolution",
  "reviewer-opinion",
  "compliance-report",
  "register",
  "agreement",
  "grant-notice",
  "grant-announcement",
  "adjustment-notice",
  "adjustment-announcement",
  "assessment-notice",
  "conditions-announcement",
  "exercise-form",
  "exercise-notice",
  "departure-notice",
  "forfeiture-notice",
  "repurchase-announcement",
  "cancellation-announcement",
  "meeting-notice",
  "meeting-resolution",
] as const;

export type DocumentId = (typeof DOCUMENT_IDS)[number];

export function personalName({ id, name }: Holder, document: string): string {
  return `${id}_${name}_${document}`;
}
