import { trueUpCost } from "../../../cost/true-up.ts";
import { payoutText } from "../../../ledger/assessment-working.ts";
import { capitalOn } from "../../../ledger/capital/capital.ts";
import type { EntryOf } from "../../../ledger/entries.ts";
import type { CompanyAssessment } from "../../../ledger/ledger.ts";
import { ofKind } from "../../../ledger/matters.ts";
import { formatPath, InputError } from "../../../messages/problem.ts";
import { priceOn } from "../../../plan/adjustments.ts";
import { countingStart, grantedOn, statedPrice } from "../../../plan/grants.ts";
import type { EventOf, Plan } from "../../../plan/model.ts";
import { isDirectorOrOfficer, namesEveryone } from "../../../plan/people.ts";
import { appraisalOf, scoreAbove } from "../../../plan/ratings.ts";
import { recordOf } from "../../../plan/records.ts";
import { windowsOf } from "../../../timeline/windows.ts";
import { type Day, dayFrom } from "../../../values/day.ts";
import { Exact } from "../../../values/exact.ts";
import { grouped, wanYuan } from "../../../values/format.ts";
import { groupBy } from "../../../values/group.ts";
import { sumShares } from "../../../values/shares.ts";
import { dateText, type Nullable, type PlanContext } from "../common.ts";
import { ofCapitalText } from "../structure.ts";
import { assessedTrancheVariables, assessmentSums, assessmentTotals } from "./assessment.ts";
import { type HistoryContext, recipientVariables } from "./holdings.ts";

type Assessed = EntryOf<"assessed">;

function bandName(plan: Plan, { account, rating, individual }: Assessed): string {
  if (!rating) return individual ? "免于考核" : "未作考核";
  const { grade, label, minScore } = rating.band ?? {};
  if (grade && label) return `${grade}（${label}）`;
  const below = rating.band && scoreAbove(appraisalOf(plan, account.grant).ratings ?? [], rating.band);
  const scores = below ? `${minScore}分（含）至${below}分` : `${minScore}分及以上`;
  return grade ?? label ?? (minScore ? scores : "未达最低一档");
}

/** How many fell in each band, the best first. A band that pays by the score shows the range that was paid. */
function ratingCounts(plan: Plan, entries: readonly Assessed[]) {
  if (!entries.some(({ rating }) => rating)) return [];
  return groupBy(entries, (entry) => bandName(plan, entry))
    .map((group) => ({
      group,
      payouts: group.map(({ individual }) => individual ?? Exact.ZERO).sort((a, b) => a.compare(b)) as [Exact],
    }))
    .sort((a, b) => Number(!a.group[0].rating) - Number(!b.group[0].rating) || b.payouts[0].compare(a.payouts[0]))
    .map(({ group, payouts }) => ({
      band: bandName(plan, group[0]),
      payout: [...new Set([payouts[0], payouts.at(-1) as Exact].map((payout) => payoutText(payout)))].join("～"),
      ...assessmentSums(group),
    }));
}

/** In 万元. Only a value as on the grant date may be announced as the expense. */
function expenseOfTranche(plan: Plan, { grant, tranche, event }: CompanyAssessment): Nullable {
  const { year = 0, month = 0, day = 0 } = grant.estimate?.date ?? {};
  const isOfGrantDay = grant.valuation !== undefined || (day > 0 && dayFrom({ year, month, day }) === grantedOn(grant));
  if (!isOfGrantDay || !namesEveryone(grant)) return null;
  try {
    const cost = trueUpCost(plan, event.date).grants.find((each) => each.grant === grant)?.tranches[tranche]?.cost;
    return cost ? wanYuan(cost) : null;
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** How many had lost the tranche on leaving, and so are not assessed. */
function leaversOutOf(
  context: HistoryContext,
  { event, grant, tranche }: CompanyAssessment,
  entries: readonly Assessed[],
): number {
  const assessed = new Set(entries.map(({ account }) => account.holder.id));
  const lost = context
    .history()
    .matters.flatMap(({ kind, date, entries }) =>
      kind === "departure" && date <= event.date ? ofKind(entries, "lost") : [],
    )
    .filter((entry) => entry.wasGranted && entry.account.grant === grant && entry.tranche === tranche);
  return new Set(lost.map(({ account }) => account.holder.id).filter((id) => !assessed.has(id))).size;
}

/** What an announcement of a day says of one assessed tranche. */
export function trancheResultVariables(context: HistoryContext, assessed: CompanyAssessment, date: Day) {
  const { event, grant, tranche } = assessed;
  const entries = context
    .history()
    .matters.flatMap((matter) => (matter.event === event ? ofKind(matter.entries, "assessed") : []))
    .filter((entry) => entry.account.grant === grant && entry.tranche === tranche);
  // Someone who is recorded as leaving after the assessment, on its day, is in these figures and in the cancellation too.
  const passed = new Set(entries.filter(({ vested }) => vested > 0).map(({ account }) => account));
  const lostLater = sumShares(
    context
      .history()
      .matters.flatMap((matter) => (matter.date === event.date && matter.event !== event ? matter.entries : []))
      .flatMap((entry) =>
        entry.kind === "lost" && entry.tranche === tranche && passed.has(entry.account) ? entry : [],
      )
      .filter((entry) => Number(entry.event?.path[1]) > Number(event.path[1])),
    ({ quantity }) => quantity,
  );
  const opens = windowsOf(context.plan, grant)[tranche]?.opens;
  return {
    ...assessedTrancheVariables(context, assessed),
    ...assessmentTotals(context, entries),
    hasOpened: opens !== undefined && opens <= (recordOf(context.plan, date).board?.date ?? date),
    isAdjusted: String(priceOn(context.plan, grant, event.date)) !== String(statedPrice(grant)),
    allNamed: namesEveryone(assessed.grant),
    countsFrom: dateText(countingStart(grant)),
    leavers: leaversOutOf(context, assessed, entries),
    grantedOn: dateText(grantedOn(assessed.grant)),
    byRating: ratingCounts(context.plan, entries),
    lostSameDay: lostLater > 0 ? grouped(lostLater) : null,
    reducedByUnit: new Set(entries.filter(({ unit }) => unit.lt(1)).map(({ account }) => account.holder.id)).size,
    recipients: recipientVariables(context, entries, ({ vested }) => vested),
    expense: expenseOfTranche(context.plan, assessed),
  };
}

/** One award's tranches together. */
export function awardResultVariables(context: PlanContext, event: EventOf<"assessment">, entries: readonly Assessed[]) {
  const passed = entries.filter(({ vested }) => vested > 0);
  const vested = sumShares(passed, (entry) => entry.vested);
  const lost = sumShares(entries, ({ planned }) => planned) - vested;
  return {
    passed:
      vested > 0
        ? {
            people: assessmentSums(passed).people,
            quantity: grouped(vested),
            ofCapital: ofCapitalText(context, vested, capitalOn(context.plan, event.date).total),
            hasOfficers: passed.some(({ account }) => isDirectorOrOfficer(account.holder)),
          }
        : null,
    failed: lost > 0 ? grouped(lost) : null,
    exerciseMethod: event.exerciseMethod ?? null,
    methodField: formatPath([...event.path, "exerciseMethod"]),
  };
}
