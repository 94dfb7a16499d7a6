import { capitalOn } from "../../../ledger/capital/capital.ts";
import type { Book } from "../../../ledger/ledger.ts";
import { positionAtGrant, positionOn } from "../../../ledger/position.ts";
import { replay } from "../../../ledger/replay.ts";
import { formatPath } from "../../../messages/problem.ts";
import { grantsOf, scheduleOf } from "../../../plan/grants.ts";
import type { Grant } from "../../../plan/model.ts";
import { namesEveryone } from "../../../plan/people.ts";
import { recordOf } from "../../../plan/records.ts";
import { termEnds } from "../../../timeline/windows.ts";
import { chineseDate } from "../../../values/chinese.ts";
import type { Day } from "../../../values/day.ts";
import { grouped } from "../../../values/format.ts";
import { groupBy } from "../../../values/group.ts";
import { sumShares } from "../../../values/shares.ts";
import { dateText, type PlanContext, partName, priceText } from "../common.ts";
import { grantVariables } from "../grant.ts";
import { scheduleVariables, type TrancheVariables } from "../schedules.ts";
import { ofCapitalText } from "../structure.ts";
import { outcomeVariables } from "./outcome.ts";

/** What both notices recite: each transfer up to a day, and the end of the term. */
function heldVariables(context: PlanContext, day: Day) {
  const { plan } = context;
  return {
    transfers: grantsOf(plan).flatMap((grant) => {
      if (!grant.registered || grant.registered > day) return [];
      const { quantity, price } = positionOn(plan, grant, grant.registered);
      const [part, on] = [partName(context, grant), chineseDate(grant.registered)];
      return [{ part, on, shares: grouped(quantity), paid: priceText(price) }];
    }),
    termEnds: dateText(termEnds(plan)),
  };
}

/** A tranche on the day from which it may be unlocked. An assessment counts if it came by the notice's own date. */
export function unlockingVariables(context: PlanContext, grant: Grant, tranche: number, opens: Day) {
  const { plan } = context;
  const published = recordOf(plan, opens).papers?.["esop-unlocking"]?.date ?? opens;
  const unlocked: { id: string; shares: number }[] = [];
  const ledger = replay(plan, {
    until: published,
    observe: (entry) => {
      if (entry.kind === "exercised" && entry.account.grant === grant)
        unlocked.push({ id: entry.account.holder.id, shares: entry.parts[tranche] ?? 0 });
    },
  });
  const lots = (ledger.books.get(grant) as Book).accounts.flatMap(({ holder, lots }) => {
    const lot = lots[tranche];
    return lot ? [{ id: holder.id, shares: lot.vested, pending: lot.unvested }] : [];
  });
  const earned = [...unlocked, ...lots].filter(({ shares }) => shares > 0);
  const [shares, pending] = [sumShares(earned, (each) => each.shares), sumShares(lots, (lot) => lot.pending)];
  const assessed = ledger.assessments.find((each) => each.grant === grant && each.tranche === tranche);
  return {
    ...heldVariables(context, published),
    grant: grantVariables(context, positionAtGrant(plan, grant)),
    tranche: scheduleVariables(context, scheduleOf(grant)).tranches[tranche] as TrancheVariables,
    unlocking: {
      opens: chineseDate(opens),
      outcome: assessed ? outcomeVariables(context, assessed.outcome, assessed.event.year) : null,
      people: groupBy(earned, ({ id }) => id).length,
      shares: shares > 0 ? grouped(shares) : null,
      ofCapital: ofCapitalText(context, shares, capitalOn(plan, published).total),
      pending: pending > 0 ? grouped(pending) : null,
      allNamed: namesEveryone(grant),
    },
  };
}

/** The file does not record the sale of unlocked shares, so the company must say how many are left. */
export function expiryVariables(context: PlanContext, day: Day) {
  const { sharesHeld, path } = recordOf(context.plan, day);
  return {
    ...heldVariables(context, day),
    holding: {
      shares: sharesHeld === undefined ? null : grouped(sharesHeld),
      ofCapital: ofCapitalText(context, sharesHeld, capitalOn(context.plan, day).total),
      isEmpty: sharesHeld === 0,
      field: formatPath([...path, "sharesHeld"]),
    },
  };
}
