import type { Entry } from "../../../ledger/entries.ts";
import type { Matter, MatterKind } from "../../../ledger/matters.ts";
import type { Award, Grant, Holder } from "../../../plan/model.ts";
import { INSTRUMENT_LABELS } from "../../../plan/names.ts";
import { chineseDate, formalDate } from "../../../values/chinese.ts";
import type { Day } from "../../../values/day.ts";
import { groupBy } from "../../../values/group.ts";
import type { TextDocumentId, VariablesOf } from "../../kinds.ts";
import type { OfEvent, OfHolder, OfStep } from "../../variables/by-template.ts";
import { instrumentVariables, type PlanContext } from "../../variables/common.ts";
import { holderVariables } from "../../variables/grant.ts";
import type { AwardPart } from "../award-part.ts";
import { type JobContext, personalName } from "../context.ts";
import type { Job, PaperStep } from "../job.ts";

type Added<Id extends TextDocumentId> = Omit<VariablesOf<Id>, keyof OfEvent | keyof OfStep | "byAward">;
type AddedForHolder<Id extends TextDocumentId> = Omit<Added<Id>, keyof OfHolder>;

/** 行权, 解除限售, 归属 or 解锁. */
export function actOf(context: PlanContext, { award }: Matter): string {
  return instrumentVariables(context, award).terms.act;
}

const FOLDERS: Partial<Record<MatterKind, string>> = {
  adjustment: "调整",
  amendment: "变更",
  decline: "放弃认购",
  departure: "人员异动",
  expiry: "期满失效",
  "holder-meeting": "持有人会议",
  reallocation: "重新分配",
  repurchase: "回购注销",
  "reserve-lapse": "预留失效",
  sale: "出售返还",
  termination: "终止",
};

/** Where a step's papers go. */
export interface Folder {
  name: string;
  step: PaperStep;
}

export function dayFolder(day: Day, matter: string, instrument = ""): Folder {
  return { name: `${day}_${instrument}${matter}`, step: { day, matter } };
}

export function grantMatter(grant: Grant | undefined): string {
  return `${grant?.reserve ? "预留" : "首次"}授予`;
}

/** The papers that cover several instruments go in a folder that names none. */
export function folderOf(context: PlanContext, matter: Matter, namesInstrument = false): Folder {
  const { date, kind, award, event, grant } = matter;
  const what =
    (event?.type === "assessment" && `${event.year}年度考核`) ||
    (event?.type === "termination" && event.year !== undefined && "取消批次") ||
    (kind === "grant" && grantMatter(grant)) ||
    (FOLDERS[kind] ?? actOf(context, matter));
  return dayFolder(date, what, namesInstrument ? INSTRUMENT_LABELS[award.instrument].zh : "");
}

/** The name and the step of a file in a folder. */
export function inFolder({ name, step }: Folder, title: string): Pick<Job, "name" | "step"> {
  return { name: [name, title], step };
}

export function variablesOfDay(context: JobContext, date: Day, award: Award): OfEvent {
  return { ...context.variablesOn(date, award), date: chineseDate(date), signed: formalDate(date) };
}

/** Makes the documents of one event, in a folder of its own. */
export class EventFolder {
  readonly #context: JobContext;
  readonly #matter: Matter;
  readonly #folder: Folder;
  readonly #shared: OfEvent;

  constructor(context: JobContext, matter: Matter) {
    const { date, award } = matter;
    this.#context = context;
    this.#matter = matter;
    this.#folder = folderOf(context, matter, context.plan.awards.length > 1);
    this.#shared = variablesOfDay(context, date, award);
  }

  /** This award's part of a paper of the company. `date` is the paper's own day, if later than the event's. */
  company<Id extends TextDocumentId>(document: Id, title: string, variables: () => Added<Id>, date?: Day): AwardPart {
    return {
      kind: "part",
      document,
      matter: this.#matter,
      name: [this.#folder.name, title],
      date,
      shared: this.#shared,
      variables,
    };
  }

  personal<Id extends TextDocumentId>(
    document: Id,
    title: string,
    holder: Holder,
    variables: () => AddedForHolder<Id>,
  ): Job {
    return this.#context.job({
      document,
      ...inFolder(this.#folder, personalName(holder, title)),
      holder,
      date: this.#matter.date,
      variables: () =>
        ({ ...this.#shared, holder: holderVariables(this.#context, holder), ...variables() }) as VariablesOf<Id>,
    });
  }

  /** One document for each person among the entries, made from that person's entries alone. */
  each<Id extends TextDocumentId, T extends Entry>(
    document: Id,
    title: string,
    entries: readonly T[],
    variables: (own: [T, ...T[]]) => AddedForHolder<Id>,
  ): Job[] {
    return groupBy(entries, ({ account }) => account.holder.id).map((own) =>
      this.personal(document, title, own[0].account.holder, () => variables(own)),
    );
  }
}
