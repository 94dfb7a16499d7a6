import { CREDITOR_CLAIM_DAYS } from "../../../law/company.ts";
import { inForce } from "../../../law/provision.ts";
import { capitalOn, structureOver } from "../../../ledger/capital/capital.ts";
import { factorWhilePending } from "../../../ledger/capital/changes.ts";
import type { EntryOf } from "../../../ledger/entries.ts";
import type { Matter } from "../../../ledger/matters.ts";
import { formatPath } from "../../../messages/problem.ts";
import { actionsUntil } from "../../../plan/adjustments.ts";
import type { EventOf } from "../../../plan/model.ts";
import { isDirectorOrOfficer } from "../../../plan/people.ts";
import { recordOf } from "../../../plan/records.ts";
import { addDays, type Day, latest } from "../../../values/day.ts";
import { grouped, yuan } from "../../../values/format.ts";
import { sumShares } from "../../../values/shares.ts";
import { dateText, shareText } from "../common.ts";
import { paperVariables } from "../step.ts";
import { ofCapitalText, structureVariables } from "../structure.ts";
import {
  grantsMadeBy,
  type HistoryContext,
  isRescaledBy,
  namesAllBy,
  outstandingOn,
  peopleIn,
  takenUpOf,
} from "./holdings.ts";
import { boughtBackVariables } from "./losses.ts";

type Bought = readonly EntryOf<"bought-back">[];
type Repurchase = EventOf<"repurchase">;

const eventsOf = (entries: Bought) => [...new Set(entries.map(({ event }) => event))] as [Repurchase, ...Repurchase[]];

/** The day by which all of one resolution's shares were cancelled. */
export function completionOf(entries: Bought): Day | undefined {
  const days = eventsOf(entries).map(({ completed }) => completed);
  return days.includes(undefined) ? undefined : latest(days);
}

function structureOf(context: HistoryContext, { award, date }: Matter, entries: Bought, completion: boolean) {
  const acts = eventsOf(entries).map((event) => ({ event, completion }));
  const gap = namesAllBy(award, date) ? "registered" : "roster";
  return structureVariables(context, structureOver(context.plan, acts), gap);
}

/** One day's resolution to repurchase, with what Article 27 of the Measures asks of it. */
export function repurchaseVariables(context: HistoryContext, matter: Matter, entries: Bought) {
  const { plan } = context;
  const { award, date } = matter;
  const quantity = sumShares(entries, (entry) => entry.quantity);
  const allNamed = namesAllBy(award, date);
  const takenUp = takenUpOf(context, grantsMadeBy(award, date), date);
  const { notified, unnotified } = inForce(CREDITOR_CLAIM_DAYS, date).value;
  return {
    bought: boughtBackVariables(context, entries),
    lost: null,
    repurchase: {
      /** Nothing else is still locked. */
      isAll: outstandingOn(plan, award, date) === 0 && (allNamed || entries.some(isOfTermination)),
      allNamed,
      takenUp: allNamed ? grouped(takenUp) : null,
      isRescaled: isRescaledBy(plan, grantsMadeBy(award, date), date),
      ofTakenUp: allNamed ? shareText(context, quantity, takenUp) : null,
      ofCapital: ofCapitalText(context, quantity, capitalOn(plan, date).total),
      capitalReduction: yuan(plan.company.parValue.times(quantity)),
      claimDays: { notified, unnotified },
      announcement: paperVariables(plan, date, "repurchase-announcement"),
    },
    structure: structureOf(context, matter, entries, false),
  };
}

const isOfTermination = ({ loss }: Bought[number]): boolean => loss.cause === "termination";

/** The same repurchase as it is carried out, after the creditors have had their time. */
export function completionVariables(context: HistoryContext, matter: Matter, entries: Bought) {
  const { plan } = context;
  const { award, date } = matter;
  const events = eventsOf(entries);
  const completed = completionOf(entries);
  const { papers } = recordOf(plan, date);
  const notified = papers?.["creditor-notice"]?.date;
  const claimsEnd = notified && addDays(notified, inForce(CREDITOR_CLAIM_DAYS, date).value.unnotified);
  const signed = papers?.["repurchase-completion"]?.date ?? completed;
  const cancelled = sumShares(entries, ({ account, event, quantity }) =>
    factorWhilePending(plan, account.grant, event as Repurchase).ofShares(quantity),
  );
  const fieldOf = (name: string): string =>
    formatPath([...(events.find((event) => !event.completed) ?? events[0]).path, name]);
  return {
    ...repurchaseVariables(context, matter, entries),
    structure: structureOf(context, matter, entries, completed !== undefined),
    completion: {
      on: dateText(completed),
      /** Shanghai's form comes out some days before the shares are cancelled. */
      isAhead: signed !== undefined && completed !== undefined && signed < completed,
      cancelled: grouped(cancelled),
      isRescaled: cancelled !== sumShares(entries, ({ quantity }) => quantity),
      hasLaterDividend:
        award.dividends !== "held" &&
        grantsMadeBy(award, date)
          .flatMap((grant) => actionsUntil(plan, grant, completed && addDays(completed, -1)))
          .some((action) => action.date > date && action.type === "distribution" && action.cash?.gt(0)),
      officers: peopleIn(entries.filter(({ account }) => isDirectorOrOfficer(account.holder))),
      remaining: namesAllBy(award, date) ? grouped(outstandingOn(plan, award, completed ?? date)) : null,
      account: events.find(({ account }) => account)?.account ?? null,
      notice: paperVariables(plan, date, "creditor-notice"),
      claimsEnd: dateText(claimsEnd),
      claimsAreOpen: claimsEnd !== undefined && [signed, completed].some((day) => day && day <= claimsEnd),
      fields: { completed: fieldOf("completed"), account: fieldOf("account") },
    },
  };
}
