import type { Entry } from "../../../ledger/entries.ts";
import type { Holder } from "../../../plan/model.ts";
import { INSTRUMENT_LABELS } from "../../../plan/names.ts";
import { chineseDate, formalDate } from "../../../values/chinese.ts";
import { groupBy } from "../../../values/group.ts";
import type { TextDocumentId, VariablesOf } from "../../kinds.ts";
import type { OfEvent, OfHolder } from "../../variables/by-template.ts";
import { holderVariables } from "../../variables/grant.ts";
import { type JobContext, personalName } from "../context.ts";
import type { Job } from "../job.ts";
import type { AwardEvent } from "./award-event.ts";

type Added<Id extends TextDocumentId> = Omit<VariablesOf<Id>, keyof OfEvent>;
type AddedForHolder<Id extends TextDocumentId> = Omit<Added<Id>, keyof OfHolder>;

/** Makes the documents of one event, in a folder of its own. */
export class EventFolder {
  readonly #context: JobContext;
  readonly #awardEvent: AwardEvent;
  readonly #folder: string;
  readonly #shared: OfEvent;

  constructor(context: JobContext, awardEvent: AwardEvent, what: string) {
    const { date, award } = awardEvent;
    this.#context = context;
    this.#awardEvent = awardEvent;
    this.#folder = `${date}_${context.plan.awards.length > 1 ? INSTRUMENT_LABELS[award.instrument].zh : ""}${what}`;
    this.#shared = { ...context.variablesOn(date, award), date: chineseDate(date), signed: formalDate(date) };
  }

  company<Id extends TextDocumentId>(document: Id, title: string, variables: () => Added<Id>): Job {
    return this.#context.job({
      document,
      name: [this.#folder, title],
      date: this.#awardEvent.date,
      variables: () => ({ ...this.#shared, ...variables() }) as VariablesOf<Id>,
    });
  }

  personal<Id extends TextDocumentId>(
    document: Id,
    title: string,
    holder: Holder,
    variables: () => AddedForHolder<Id>,
  ): Job {
    const name = [this.#folder, personalName(holder, title)];
    return this.#context.job({
      document,
      name,
      holder,
      date: this.#awardEvent.date,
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
