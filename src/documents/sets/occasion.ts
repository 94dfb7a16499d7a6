import type { Entry } from "../../ledger/entries.ts";
import type { Holder } from "../../plan/model.ts";
import { INSTRUMENT_LABELS } from "../../plan/names.ts";
import { chineseDate, formalDate } from "../../values/chinese.ts";
import { groupBy } from "../../values/group.ts";
import type { Job } from "../job.ts";
import { type DocumentId, type Press, personalName } from "../press.ts";
import type { Occasion } from "../variables/events.ts";
import { holderFacts } from "../variables/grant.ts";

/** Makes the documents of one occasion, in a folder of its own. */
export class OccasionPress {
  readonly #press: Press;
  readonly #occasion: Occasion;
  readonly #folder: string;
  readonly #shared: object;

  constructor(press: Press, occasion: Occasion, what: string) {
    const { date, award } = occasion;
    this.#press = press;
    this.#occasion = occasion;
    this.#folder = `${date}_${press.plan.awards.length > 1 ? INSTRUMENT_LABELS[award.instrument].zh : ""}${what}`;
    this.#shared = { ...press.factsOn(date, award), date: chineseDate(date), signed: formalDate(date) };
  }

  company(document: DocumentId, title: string, variables: () => object): Job {
    return this.#press.job({
      document,
      name: [this.#folder, title],
      date: this.#occasion.date,
      variables: () => ({ ...this.#shared, ...variables() }),
    });
  }

  personal(document: DocumentId, title: string, holder: Holder, variables: () => object): Job {
    const name = [this.#folder, personalName(holder, title)];
    return this.#press.job({
      document,
      name,
      holder,
      date: this.#occasion.date,
      variables: () => ({ ...this.#shared, holder: holderFacts(this.#press, holder), ...variables() }),
    });
  }

  /** One document for each person among the entries, made from that person's entries alone. */
  each<T extends Entry>(
    document: DocumentId,
    title: string,
    entries: readonly T[],
    variables: (own: [T, ...T[]]) => object,
  ): Job[] {
    return groupBy(entries, ({ account }) => account.holder.id).map((own) =>
      this.personal(document, title, own[0].account.holder, () => variables(own)),
    );
  }
}
