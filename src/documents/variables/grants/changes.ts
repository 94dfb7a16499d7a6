import type { Entry } from "../../../ledger/entries.ts";
import { ofKind } from "../../../ledger/matters.ts";
import { type GrantPosition, peopleIn } from "../../../ledger/position.ts";
import { actionsUntil, factorUntil, priceOn } from "../../../plan/adjustments.ts";
import { statedPrice } from "../../../plan/grants.ts";
import { headCount } from "../../../plan/people.ts";
import { chineseDate } from "../../../values/chinese.ts";
import { addDays, type Day } from "../../../values/day.ts";
import type { Exact, Shares } from "../../../values/exact.ts";
import { wanShares } from "../../../values/format.ts";
import { sumShares } from "../../../values/shares.ts";
import { type PlanContext, priceText } from "../common.ts";
import { actionVariables } from "../events/adjustment.ts";

/** A grant's size at an earlier stage. With no day, as the shareholders approved it. */
interface Earlier {
  day?: Day;
  people: number | undefined;
  quantity: Shares;
  price: Exact | undefined;
}

function tally(entries: readonly (Entry & { quantity: Shares })[]) {
  if (entries.length === 0) return null;
  return {
    people: new Set(entries.map(({ account }) => account.holder.id)).size,
    quantity: wanShares(sumShares(entries, ({ quantity }) => quantity)),
  };
}

function changeVariables({ plan }: PlanContext, earlier: Earlier, position: GrantPosition, day: Day) {
  const { grant, allotments } = position;
  const isSince = ({ date }: { date: Day }): boolean => earlier.day === undefined || date > earlier.day;
  const entries = position.entries.filter(isSince);
  const staying = new Set(allotments.map(({ holder }) => holder.id));
  const lost = (cause: string, stays: boolean) =>
    tally(
      ofKind(entries, "lost").filter(
        ({ loss, account }) => loss.cause === cause && staying.has(account.holder.id) === stays,
      ),
    );
  const list = {
    left: lost("departure", false),
    reduced: lost("departure", true),
    declined: lost("decline", false),
    declinedPart: lost("decline", true),
    received: tally(ofKind(entries, "received")),
    reserved: tally(ofKind(entries, "passed-on").filter(({ to }) => !to)),
  };
  const actions = actionsUntil(plan, grant, day)
    .filter(isSince)
    .filter(({ date }) =>
      [priceOn, factorUntil].some((on) => String(on(plan, grant, addDays(date, -1))) !== String(on(plan, grant, date))),
    )
    .map((action) => ({ on: chineseDate(action.date), action: actionVariables(action) }));
  const moved = <T>(from: T, to: T) => (from === to ? null : { from, to });
  const people = earlier.people === undefined ? null : moved(earlier.people, peopleIn(position) ?? earlier.people);
  const quantity = moved(wanShares(earlier.quantity), wanShares(position.quantity));
  const price = moved(priceText(earlier.price), priceText(position.price));
  const movesList = Object.values(list).some(Boolean);
  const isSetAtGrant = earlier.day === undefined && grant.pricing?.basis === "at-grant";
  return {
    ...list,
    actions,
    movesList,
    headCount: people,
    size: quantity,
    unitPrice: price,
    isSetAtGrant: isSetAtGrant && price !== null,
    /** The file's people do not add up to the grant, and no event says why. */
    isUnexplained: quantity !== null && !movesList && actions.length === 0,
    differs: movesList || [people, quantity, price].some(Boolean),
  };
}

/** How a first grant differs from what the shareholders approved, and why. */
export function changesSinceApproval(context: PlanContext, position: GrantPosition, day: Day) {
  const { grant } = position;
  const price = grant.pricing?.basis === "at-grant" ? grant.award.price : statedPrice(grant);
  return changeVariables(context, { people: headCount([grant]), quantity: grant.quantity, price }, position, day);
}

/** How what was registered differs from what the board granted, and why. */
export function changesSinceGrant(context: PlanContext, granted: GrantPosition, position: GrantPosition, day: Day) {
  return changeVariables(context, { ...granted, people: peopleIn(granted) }, position, day);
}
