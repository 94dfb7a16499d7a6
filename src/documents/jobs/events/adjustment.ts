import type { GrantAdjustment, Ledger } from "../../../ledger/ledger.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { type CorporateAction, methodFor, quantityFactor } from "../../../plan/adjustments.ts";
import { namesEveryone } from "../../../plan/people.ts";
import type { Exact } from "../../../values/exact.ts";
import { sumShares } from "../../../values/shares.ts";
import { actionVariables, adjustmentVariables } from "../../variables/events/adjustment.ts";
import type { Paper } from "../announcements.ts";
import type { JobContext } from "../context.ts";
import { EventFolder } from "./folder.ts";

export function adjustmentJobs(context: JobContext, ledger: Ledger, matter: Matter, event: CorporateAction): Paper[] {
  const folder = new EventFolder(context, matter);
  const action = actionVariables(event);
  const entries = ofKind(matter.entries, "adjusted");
  const scales = matter.award.grants.some(
    (grant) => !quantityFactor(event, methodFor(ledger.plan, grant, event)).eq(1),
  );
  const moves = (before: Exact | undefined, after: Exact | undefined): boolean =>
    scales || (before !== undefined && after !== undefined && !before.eq(after));
  const grants = ledger.adjustments.filter(
    (each) => each.event === event && each.grant.award === matter.award && moves(each.before.price, each.after.price),
  );
  const wholeGrant = ({ grant, before, after }: GrantAdjustment) => {
    const own = entries.filter(({ account }) => account.grant === grant);
    if (own.length === 0 || !namesEveryone(grant))
      return { ...adjustmentVariables(context, event, grant, before, after), isSummed: false };
    return {
      ...adjustmentVariables(
        context,
        event,
        grant,
        { ...before, quantity: sumShares(own, (entry) => entry.before) },
        { ...after, quantity: sumShares(own, (entry) => entry.after) },
      ),
      isSummed: true,
    };
  };
  // Nobody is told of a change to a grant that has not yet been made.
  const held = entries.filter(
    ({ account, priceBefore, priceAfter }) =>
      ledger.isGranted(account.grant, event.date) && moves(priceBefore, priceAfter),
  );
  return [
    ...(grants.length > 0
      ? [folder.company("adjustment-announcement", "调整公告", () => ({ action, lines: grants.map(wholeGrant) }))]
      : []),
    ...folder.each("adjustment-notice", "调整通知书", held, (own) => ({
      action,
      lines: own.map(({ account, before, after, priceBefore, priceAfter }) => ({
        ...adjustmentVariables(
          context,
          event,
          account.grant,
          { quantity: before, price: priceBefore },
          { quantity: after, price: priceAfter },
        ),
        isSummed: false,
      })),
    })),
  ];
}
