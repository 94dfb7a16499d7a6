import { structureAround } from "../../../ledger/capital/capital.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { positionAtGrant } from "../../../ledger/position.ts";
import { formatPath } from "../../../messages/problem.ts";
import { isCorporateAction } from "../../../plan/ex-dates.ts";
import { grantedOn } from "../../../plan/grants.ts";
import { sumShares } from "../../../values/shares.ts";
import { actionVariables, adjustedGrants } from "../events/adjustment.ts";
import { trancheResultVariables } from "../events/conditions-met.ts";
import { boughtBackVariables, lossVariables } from "../events/losses.ts";
import { grantDayVariables } from "../grants/papers.ts";
import { matterVariables } from "../matter.ts";
import { awardVariables } from "../plan.ts";
import { ofCapitalText } from "../structure.ts";
import { cancels, endsPlan } from "./matter-points.ts";
import type { Subject } from "./point.ts";
import { revisionVariables } from "./revisions.ts";

/** The facts and figures of each matter, from the same functions as its announcement's. */
export function particularsOf(subject: Subject) {
  const { context, matters, ledger, knownOn } = subject;
  const each = <Own>(ownOf: (matter: Matter) => Own | false | undefined) =>
    matters.flatMap((matter) => {
      const own = ownOf(matter);
      return own
        ? [{ ...awardVariables(context, matter.award), brief: matterVariables(context, ledger(), matter), ...own }]
        : [];
    });
  const lossesOf = ({ entries, event }: Matter) => ({
    lost: lossVariables(
      context,
      ofKind(entries, "lost").filter(({ wasGranted }) => wasGranted),
    ),
    reason: (event?.type === "termination" && event.reason?.replace(/。$/, "")) || null,
    reasonField: formatPath([...(event?.path ?? []), "reason"]),
  });
  return {
    adjustments: each((matter) => {
      const { event } = matter;
      if (!event || !isCorporateAction(event)) return false;
      return { action: actionVariables(event), lines: adjustedGrants(context, ledger(), matter, event) };
    }),
    grants: each(
      ({ kind, grant, date }) =>
        kind === "grant" && grant && grantDayVariables(context, positionAtGrant(context.plan, grant), date),
    ),
    assessments: each(({ event, award }) => {
      if (event?.type !== "assessment") return false;
      const tranches = ledger().assessments.filter((one) => one.event === event && one.grant.award === award);
      return {
        year: event.year,
        lines: tranches.map((assessed) => trancheResultVariables(context, assessed, event.date)),
      };
    }),
    cancellations: each((matter) => cancels(matter) && lossesOf(matter)),
    terminations: each(
      (matter) =>
        endsPlan(matter) && {
          ...lossesOf(matter),
          leavesReserve: matter.award.grants.some(
            (grant) => grant.reserve && !grantedOn(grant) && (grant.lapsed ?? knownOn) >= knownOn,
          ),
        },
    ),
    repurchases: each(({ event, award, entries }) => {
      if (event?.type !== "repurchase") return false;
      const bought = ofKind(entries, "bought-back");
      const capital = structureAround(context.plan, { event, award })?.before.total;
      const shares = sumShares(bought, ({ quantity }) => quantity);
      return { bought: boughtBackVariables(context, bought), ofCapital: ofCapitalText(context, shares, capital) };
    }),
    revisions: (context.plan.amendments ?? [])
      .filter(({ event }) => matters.length > 0 && event.date === knownOn)
      .map((amendment) => revisionVariables(context, amendment)),
  };
}
