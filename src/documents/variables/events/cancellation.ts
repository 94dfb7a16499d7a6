import { capitalOn } from "../../../ledger/capital/capital.ts";
import type { EntryOf } from "../../../ledger/entries.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { formatPath } from "../../../messages/problem.ts";
import { concerns, quantityOn } from "../../../plan/adjustments.ts";
import { grantsOf } from "../../../plan/grants.ts";
import type { EventOf } from "../../../plan/model.ts";
import type { Shares } from "../../../values/exact.ts";
import { grouped } from "../../../values/format.ts";
import { sumShares } from "../../../values/shares.ts";
import { groundsOf, type Nullable, partName } from "../common.ts";
import { ofCapitalText } from "../structure.ts";
import { grantsMadeBy, type HistoryContext, isRescaledBy, namesAllBy, outstandingOn, takenUpOf } from "./holdings.ts";
import { lossVariables } from "./losses.ts";

const ifAny = (shares: Shares): Nullable => (shares > 0 ? grouped(shares) : null);

/** How far one award had come when the plan ended. */
function terminationVariables(context: HistoryContext, { award, date }: Matter, event: EventOf<"termination">) {
  const { plan } = context;
  const ended = award.grants.filter((grant) => concerns(event, grant));
  const made = grantsMadeBy(award, date).filter((grant) => ended.includes(grant));
  const unmade = ended.filter((grant) => !made.includes(grant) && !(grant.lapsed && grant.lapsed <= date));
  const unmadeOf = (isReserve: boolean): Nullable =>
    ifAny(
      sumShares(
        unmade.filter(({ reserve = false, drawsOn }) => reserve === isReserve && !drawsOn),
        (grant) => quantityOn(plan, grant, date),
      ),
    );
  const { matters } = context.history();
  const entries = matters
    .flatMap((matter) => (matter.date <= date ? matter.entries : []))
    .filter(({ account }) => made.includes(account.grant));
  const exercised = ofKind(entries, "exercised");
  return {
    reason: groundsOf(event.reason),
    isOfWholePlan: grantsOf(plan).every((grant) => concerns(event, grant)),
    endedParts: ended.length < award.grants.length ? ended.map((grant) => partName(context, grant)) : [],
    isGranted: made.length > 0,
    takenUp: ifAny(takenUpOf(context, made, date)),
    exercised: ifAny(sumShares(exercised, ({ quantity }) => quantity)),
    /** Shares were exercised before a bonus issue or the like, and are not in today's terms. */
    isRescaled: isRescaledBy(plan, made, date),
    ungrantedFirst: unmadeOf(false),
    ungrantedReserve: unmadeOf(true),
    repurchasesToday: matters.some(
      (matter) => matter.date === date && matter.award === award && matter.kind === "repurchase",
    ),
  };
}

/** Rights that are cancelled on a day, or one award's part in the end of a tranche or of the plan. */
export function cancellationVariables(context: HistoryContext, matter: Matter, entries: readonly EntryOf<"lost">[]) {
  const { plan } = context;
  const { award, date, event } = matter;
  const ending = event?.type === "termination" ? event : undefined;
  const allNamed = namesAllBy(award, date);
  const remaining = outstandingOn(plan, award, date);
  const quantity = sumShares(entries, (entry) => entry.quantity);
  return {
    termination: ending && ending.year === undefined ? terminationVariables(context, matter, ending) : null,
    cancelled: ending?.year === undefined ? null : { year: ending.year, reason: groundsOf(ending.reason) },
    lost: lossVariables(context, entries),
    allNamed,
    cancellation: {
      isAll: allNamed && remaining === 0,
      remaining: allNamed ? ifAny(remaining) : null,
      ofCapital: ofCapitalText(context, quantity, capitalOn(plan, date).total),
      reasonField: formatPath([...(event?.path ?? []), "reason"]),
    },
  };
}
