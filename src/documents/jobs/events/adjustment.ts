import type { Ledger } from "../../../ledger/ledger.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import type { CorporateAction } from "../../../plan/adjustments.ts";
import { dateText } from "../../variables/common.ts";
import {
  actionVariables,
  adjustedGrants,
  adjustmentsOf,
  adjustmentVariables,
  changesAnything,
  methodVariables,
} from "../../variables/events/adjustment.ts";
import type { Paper } from "../announcements.ts";
import type { JobContext } from "../context.ts";
import { EventFolder } from "./folder.ts";

export function adjustmentJobs(context: JobContext, ledger: Ledger, matter: Matter, event: CorporateAction): Paper[] {
  const folder = new EventFolder(context, matter);
  const action = actionVariables(event);
  const entries = ofKind(matter.entries, "adjusted");
  const moves = changesAnything(ledger, matter, event);
  const grants = adjustedGrants(context, ledger, matter, event);
  // Nobody is told of a change to a grant that has not yet been made.
  const held = entries.filter(
    ({ account, priceBefore, priceAfter }) =>
      ledger.isGranted(account.grant, event.date) && moves(priceBefore, priceAfter),
  );
  return [
    ...(grants.length > 0
      ? [
          folder.company("adjustment-announcement", "调整公告", () => ({
            action,
            lines: grants,
            ...methodVariables(context, event, adjustmentsOf(ledger, matter, event)),
          })),
        ]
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
        takenOverOn: dateText(account.takenOver?.event.date),
      })),
    })),
  ];
}
