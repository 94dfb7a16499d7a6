import { structureOver } from "../../../ledger/capital/capital.ts";
import { sourceOf } from "../../../ledger/dealings.ts";
import type { EntryOf } from "../../../ledger/entries.ts";
import type { Matter } from "../../../ledger/matters.ts";
import { formatPath } from "../../../messages/problem.ts";
import { isDirectorOrOfficer } from "../../../plan/people.ts";
import { chineseDate, chineseNumeral } from "../../../values/chinese.ts";
import { type Day, latest } from "../../../values/day.ts";
import { Exact } from "../../../values/exact.ts";
import { grouped, yuan } from "../../../values/format.ts";
import { groupBy } from "../../../values/group.ts";
import { sumShares } from "../../../values/shares.ts";
import { dateText, partName } from "../common.ts";
import { quotedIn } from "../opinion/quoted.ts";
import type { StepVariables } from "../step.ts";
import { ofCapitalText, structureVariables } from "../structure.ts";
import { trancheResultVariables } from "./conditions-met.ts";
import { type HistoryContext, namesAllBy, peopleIn, recipientVariables } from "./holdings.ts";

type Exercised = EntryOf<"exercised">;

/** One day's release, vesting or exercise of one award, as its shares come to the market. */
export function listingVariables(
  context: HistoryContext & { stepOf(day: Day): StepVariables },
  { award, date }: Matter,
  entries: readonly [Exercised, ...Exercised[]],
) {
  const isRelease = award.instrument === "restricted-stock";
  const events = [...new Set(entries.map(({ event }) => event))];
  const fieldOf = (name: string): string => formatPath([...entries[0].event.path, name]);
  const around = structureOver(
    context.plan,
    events.map((event) => ({ event, award })),
  );
  const quantity = sumShares(entries, (entry) => entry.quantity);
  const allNamed = namesAllBy(award, date);
  const sources = entries.map(({ account, event }) => sourceOf({ grant: account.grant, event }));
  const gap = !allNamed ? "roster" : fieldOf(around?.change.total === undefined ? "source" : "officerLocked");
  const locked = around?.change.restricted;
  const lockedForOfficers = locked === undefined ? 0 : locked + (isRelease ? quantity : 0);
  const assessed = context
    .history()
    .ledger.assessments.filter(({ grant, tranche }) =>
      entries.some(({ account, parts }) => account.grant === grant && parts[tranche]),
    );
  const resolvedOn = latest(assessed.map(({ event }) => event.date));
  // Type II stock vests by being registered.
  const registered =
    latest(events.map((event) => event.registered)) ?? (award.instrument === "option" ? undefined : date);
  return {
    /** The step at which the conditions were last found met. Its opinions are the ones to cite. */
    resolution: resolvedOn ? resolutionVariables(context.stepOf(resolvedOn), resolvedOn) : null,
    listing: {
      conditions: (isRelease ? assessed : []).map((each) => ({
        ...trancheResultVariables(context, each, date),
        year: each.event.year,
        step: context.stepOf(each.event.date),
      })),
      registered: dateText(registered),
      people: peopleIn(entries),
      quantity: grouped(quantity),
      ofCapital: ofCapitalText(context, quantity, around?.before.total),
      listed: dateText(latest(events.map(({ listed }) => listed)) ?? (isRelease ? date : undefined)),
      lockedForOfficers: lockedForOfficers > 0 ? grouped(lockedForOfficers) : null,
      tradable: locked === undefined ? null : grouped(quantity - lockedForOfficers),
      paid: yuan(Exact.sum(entries.map((entry) => entry.price.times(entry.quantity).round(2)))),
      source: sources.includes(undefined)
        ? null
        : [...new Set(sources.flatMap((source) => (source ? context.vocabulary.sources[source] : [])))].join("和"),
      lines: groupBy(entries, ({ account }) => account.grant.id).map((own) => ({
        part: partName(context, own[0].account.grant),
        ordinals: own[0].parts.flatMap((_, tranche) =>
          own.some(({ parts }) => parts[tranche]) ? chineseNumeral(tranche + 1) : [],
        ),
        currentPrice: yuan(own[0].price),
        recipients: recipientVariables(context, own, (entry) => entry.quantity),
      })),
      hasOfficers: entries.some(({ account }) => isDirectorOrOfficer(account.holder)),
      allNamed,
      fields: { listed: fieldOf("listed"), source: fieldOf("source"), registered: fieldOf("registered") },
    },
    structure: structureVariables(context, around, gap),
  };
}

function resolutionVariables(step: StepVariables, day: Day) {
  return { on: chineseDate(day), step, quoted: quotedIn("listing", step.conclusions) };
}
