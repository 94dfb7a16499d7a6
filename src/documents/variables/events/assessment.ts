import { numberText, payoutText } from "../../../ledger/assessment-working.ts";
import type { EntryOf } from "../../../ledger/entries.ts";
import type { Ledger } from "../../../ledger/ledger.ts";
import { priceOn } from "../../../plan/adjustments.ts";
import { scheduleOf } from "../../../plan/grants.ts";
import { isDirectorOrOfficer } from "../../../plan/people.ts";
import { appraisalOf } from "../../../plan/ratings.ts";
import { windowsOf } from "../../../timeline/windows.ts";
import { chineseDate } from "../../../values/chinese.ts";
import type { Shares } from "../../../values/exact.ts";
import { grouped } from "../../../values/format.ts";
import { groupBy } from "../../../values/group.ts";
import { sumShares } from "../../../values/shares.ts";
import { titleOf } from "../allocation.ts";
import { type Nullable, type PlanContext, partName, priceText } from "../common.ts";
import { windowVariables } from "../grant.ts";
import { scheduleVariables, type TrancheVariables } from "../schedules.ts";
import { outcomeVariables } from "./outcome.ts";

export function assessedTrancheVariables(
  context: PlanContext,
  { grant, tranche, event, outcome }: Ledger["assessments"][number],
) {
  return {
    ...(scheduleVariables(context, scheduleOf(grant)).tranches[tranche] as TrancheVariables),
    part: partName(context, grant),
    ...windowVariables(windowsOf(context.plan, grant)[tranche]),
    outcome: outcomeVariables(context, outcome, event.year),
    isRated: appraisalOf(context.plan, grant).ratings !== undefined,
    currentPrice: priceText(priceOn(context.plan, grant, event.date)),
  };
}

export function resultVariables(entry: EntryOf<"assessed">) {
  const { planned, outcome, unit, unitRating, individual, rating, blended, vested } = entry;
  const byCompany = planned - outcome.payout.ofShares(planned);
  const label = rating?.band?.label;
  const count = (shares: Shares): Nullable => (shares > 0 ? grouped(shares) : null);
  return {
    takenOverOn: entry.account.takenOver ? chineseDate(entry.account.takenOver.event.date) : null,
    planned: grouped(planned),
    unitPayout: unit.eq(1) ? null : payoutText(unit),
    unitRating: unitRating ?? null,
    blendedScore: blended ? numberText(blended.score).replace(/(.*)…/, "约$1") : null,
    rating: rating ? `${rating.typed}${label && label !== rating.typed ? `（${label}）` : ""}` : null,
    individualPayout: individual ? payoutText(individual) : null,
    vested: grouped(vested),
    isRounded: !outcome.payout
      .times(unit)
      .times(individual ?? 1)
      .times(planned)
      .isWhole(),
    hasVested: vested > 0,
    lost: grouped(planned - vested),
    lostByCompany: count(byCompany),
    lostByIndividual: count(planned - vested - byCompany),
  };
}

/** Someone who has taken over units has an entry for each account. */
const byPerson = (group: readonly EntryOf<"assessed">[]) => groupBy(group, ({ account }) => account.holder.id);

export function assessmentSums(group: readonly EntryOf<"assessed">[]) {
  const [planned, vested] = [sumShares(group, (entry) => entry.planned), sumShares(group, (entry) => entry.vested)];
  return {
    people: byPerson(group).length,
    planned: grouped(planned),
    vested: grouped(vested),
    lost: grouped(planned - vested),
  };
}

export function assessmentTotals(context: PlanContext, entries: readonly EntryOf<"assessed">[]) {
  const others = entries.filter(({ account }) => !isDirectorOrOfficer(account.holder));
  return {
    total: assessmentSums(entries),
    qualified: byPerson(entries.filter(({ vested }) => vested > 0)).length,
    officers: byPerson(entries.filter(({ account }) => isDirectorOrOfficer(account.holder))).map((own) => ({
      name: own[0].account.holder.name,
      title: titleOf(context, own[0].account.holder),
      ...assessmentSums(own),
    })),
    rest: others.length > 0 ? assessmentSums(others) : null,
  };
}
