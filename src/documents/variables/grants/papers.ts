import { structureAround } from "../../../ledger/capital/capital.ts";
import { evaluate } from "../../../ledger/payout.ts";
import { type GrantPosition, peopleIn, positionAtGrant } from "../../../ledger/position.ts";
import { esopTerms } from "../../../ledger/tally.ts";
import { formatPath, InputError } from "../../../messages/problem.ts";
import { grantTargetOf } from "../../../plan/conditions.ts";
import { grantsOf, isEsop, isPaidUp } from "../../../plan/grants.ts";
import type { Grant, Plan } from "../../../plan/model.ts";
import { isDirectorOrOfficer, isMajorHolder } from "../../../plan/people.ts";
import { termEnds } from "../../../timeline/windows.ts";
import { capitalAmount, chineseDate } from "../../../values/chinese.ts";
import type { Day } from "../../../values/day.ts";
import { grouped, yuan } from "../../../values/format.ts";
import { dateText, type PlanContext, priceText } from "../common.ts";
import { outcomeVariables } from "../events/outcome.ts";
import { expenseOf, grantAnnouncementVariables, grantVariables } from "../grant.ts";
import { structureVariables } from "../structure.ts";
import { changesSinceApproval, changesSinceGrant } from "./changes.ts";
import { reserveLeftVariables, reservePriceVariables } from "./reserve.ts";
import { tableVariables } from "./table.ts";

/** How the target for the grant was met. Null where the plan sets none, or its results are not given. */
function grantOutcome(context: PlanContext) {
  const target = grantTargetOf(context.plan);
  const year = target?.condition.year;
  if (!target || !year) return null;
  try {
    return outcomeVariables(context, evaluate(context.plan, target, { year, path: target.path }), year);
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

/** A director, an officer or a 5% holder is among the grantees, or the file does not say who they are. */
function mayHaveInsiders(plan: Plan, grant: Grant): boolean {
  const position = positionAtGrant(plan, grant);
  return (
    peopleIn(position) === undefined ||
    position.allotments.some(({ holder }) => isDirectorOrOfficer(holder) || isMajorHolder(holder))
  );
}

/** One grant, for the papers of its day. */
export function grantDayVariables(context: PlanContext, position: GrantPosition, day: Day) {
  const { grant } = position;
  return {
    grant: grantVariables(context, position),
    granted: grantAnnouncementVariables(context, position),
    table: tableVariables(context, position, day),
    changes: grant.reserve ? null : changesSinceApproval(context, position, day),
    reservePrice: grant.reserve ? reservePriceVariables(context, position) : null,
    reserve: reserveLeftVariables(context, grant, day),
    hasInsiders: grantsOf(context.plan).some((each) => each.granted === day && mayHaveInsiders(context.plan, each)),
    grantOutcome: grant.reserve ? null : grantOutcome(context),
  };
}

/** One grant as it was registered, or as an ESOP's shares were transferred. */
export function registrationVariables(context: PlanContext, granted: GrantPosition, position: GrantPosition, day: Day) {
  const { plan } = context;
  const { grant, quantity, price } = position;
  const paid = isPaidUp(grant.award.instrument) ? price?.times(quantity).round(2) : undefined;
  const around = structureAround(plan, { registered: grant });
  const issued = around?.change.total;
  const toCapital = issued === quantity ? plan.company.parValue.times(quantity) : undefined;
  const isAgainstApproval = isEsop(plan) && !grant.reserve;
  return {
    grant: grantVariables(context, granted),
    table: tableVariables(context, position, day),
    changes: isAgainstApproval
      ? changesSinceApproval(context, position, day)
      : changesSinceGrant(context, granted, position, day),
    registration: {
      date: chineseDate(day),
      shares: grouped(quantity),
      price: priceText(price),
      paid: priceText(paid),
      paidInWords: paid ? capitalAmount(paid) : null,
      units: paid && isEsop(plan) ? yuan(paid.over(esopTerms(plan).unitPrice).round(2)) : null,
      toCapital: priceText(toCapital),
      toReserves: priceText(toCapital && paid?.minus(toCapital)),
      isFromTreasury: issued === 0,
      termEnds: dateText(termEnds(plan)),
      expense: expenseOf(context, position),
    },
    structure: structureVariables(context, around, formatPath([...grant.path, "source"])),
  };
}
