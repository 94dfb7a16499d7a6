import type { History } from "../../ledger/matters.ts";
import type { Award, Holder, Plan } from "../../plan/model.ts";
import type { StepKey } from "../../plan/records.ts";
import type { Day } from "../../values/day.ts";
import type { TextDocumentId, VariablesOf } from "../kinds.ts";
import type { Composed } from "../templates/templates.ts";
import type { Chart, DocumentTree } from "../tree.ts";
import type { OfAward, OfStep } from "../variables/by-template.ts";
import type { PlanContext } from "../variables/common.ts";
import type { PlanVariables } from "../variables/plan.ts";
import type { PaperStep, TextJob } from "./job.ts";

/** What jobs are made with: the plan, its variables and the templates. */
export interface JobContext extends PlanContext {
  variables: PlanVariables;
  /** The variables for a document of one award on one day, which names the company's organs as they then were. */
  variablesOn(date: Day, award: Award): OfAward;
  /** All that has happened. It is replayed once, and only if a paper asks. */
  history(): History;
  stepOf(key: StepKey): OfStep["step"];
  /** The same for the plan as it stood at the end of a day. A paper made with it reprints as it was signed. */
  knownOn(day: Day): JobContext;
  /** The same for another version of the plan. */
  under(version: Plan): JobContext;
  /** The draft with these variables, to be compared. It is no file, so its blanks are not listed. */
  draftFrom(variables: PlanVariables): Composed;
  /** Whether the document's template can tell of several awards at once. */
  coversAwards(document: TextDocumentId): boolean;
  /** A paper of the company is also given its `step` and its own `paper`. */
  job<Id extends TextDocumentId, Personal extends object = Record<never, never>>(
    spec: JobSpec<Id, Omit<VariablesOf<Id>, keyof Personal | keyof OfStep>, Personal & Partial<VariablesOf<Id>>>,
  ): TextJob;
}

export interface JobSpec<Id = TextDocumentId, Shared = object, Personal = object> {
  document: Id;
  name: readonly string[];
  holder?: Holder;
  date?: Day;
  /** By default the draft's. */
  step?: PaperStep;
  /** The record that it reads: by default that of `date`, or with none the plan's approval. */
  record?: StepKey;
  variables(): Shared;
  /** The holder's own variables, where `variables` gives one and the same object for a whole batch. */
  personal?(): Personal;
  anonymousCopy?(): DocumentTree;
  chart?: Chart;
}

export function personalName({ id, name }: Holder, document: string): string {
  return `${id}_${name}_${document}`;
}
