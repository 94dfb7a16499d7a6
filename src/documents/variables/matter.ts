import type { Entry } from "../../ledger/entries.ts";
import type { Ledger } from "../../ledger/ledger.ts";
import { type Matter, ofKind } from "../../ledger/matters.ts";
import { peopleIn, positionAtGrant } from "../../ledger/position.ts";
import { isCorporateAction, quantityOn } from "../../plan/adjustments.ts";
import { isPaidUp } from "../../plan/grants.ts";
import { namesEveryone } from "../../plan/people.ts";
import { chineseDate, chineseNumeral } from "../../values/chinese.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { grouped, yuan } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { instrumentVariables, type PlanContext, partName, priceText } from "./common.ts";
import { adjustedGrants, hasLapsed, isTransferred, priceNameOf } from "./events/adjustment.ts";
import { changesSinceApproval } from "./grants/changes.ts";

/** How many people, and how many shares. Null where there are none. */
function tally<T extends Entry>(entries: readonly T[], sharesOf: (entry: T) => Shares) {
  const counted = entries.filter((entry) => sharesOf(entry) > 0);
  if (counted.length === 0) return null;
  return {
    people: new Set(counted.map(({ account }) => account.holder.id)).size,
    quantity: grouped(sumShares(counted, sharesOf)),
  };
}

const lostBy = ({ entries }: Matter) =>
  tally(ofKind(entries, "lost"), ({ quantity, wasGranted }) => (wasGranted ? quantity : 0));

function adjustmentsBy({ adjustments }: Ledger, { event, award }: Matter) {
  return adjustments.filter(
    ({ event: action, grant, before, after }) =>
      action === event &&
      grant.award === award &&
      !isTransferred(grant, action.date) &&
      !hasLapsed(grant, action.date) &&
      (before.quantity !== after.quantity || String(before.price) !== String(after.price)),
  );
}

/** Whether it takes a resolution of the board. An ESOP's own committee sees to all but changes to the plan and its price. */
export function needsBoard(ledger: Ledger, matter: Matter): boolean {
  const { kind, award, entries } = matter;
  if (kind === "adjustment") return adjustmentsBy(ledger, matter).length > 0;
  if (kind === "amendment" || kind === "termination") return true;
  if (award.instrument === "esop") return false;
  if (kind === "repurchase") return entries.length > 0;
  if (kind === "grant" || kind === "assessment") return true;
  return !isPaidUp(award.instrument) && lostBy(matter) !== null;
}

/** One matter in brief: enough for its motion, and for later papers to recite it. */
export function matterVariables(context: PlanContext, ledger: Ledger, matter: Matter) {
  const { kind, date, award, grant, event, entries } = matter;
  const position = kind === "grant" && grant ? positionAtGrant(context.plan, grant) : undefined;
  const bought = ofKind(entries, "bought-back");
  const adjustments = adjustmentsBy(ledger, matter);
  const announced = event && isCorporateAction(event) ? adjustedGrants(context, ledger, matter, event) : [];
  const meeting = ledger.meetings.find((each) => each.event === event);
  const priceNames = new Set(adjustments.map(({ grant: each }) => priceNameOf(context, each, date)));
  const assessments = ledger.assessments.filter((each) => each.event === event && each.grant.award === award);
  return {
    ...instrumentVariables(context, award),
    kind,
    on: chineseDate(date),
    needsBoard: needsBoard(ledger, matter),
    /** False where the figures leave out people whom the file does not name. */
    allNamed: award.grants.every((each) => namesEveryone(each) || !ledger.isGranted(each, date)),
    /** The award has more than one grant, so a sentence must say which. */
    hasParts: award.grants.length > 1,
    part: grant ? partName(context, grant) : null,
    granted: position
      ? {
          people: peopleIn(position) ?? null,
          adjustsList: !position.grant.reserve && changesSinceApproval(context, position, date).movesList,
          quantity: grouped(position.quantity),
          price: priceText(position.price),
        }
      : null,
    lapsed: kind === "reserve-lapse" && grant ? grouped(quantityOn(context.plan, grant, date)) : null,
    priceNames: [...priceNames].join("、"),
    adjusted: adjustments.map(({ grant: each, before, after }) => ({
      part: partName(context, each),
      from: priceText(before.price),
      to: priceText(after.price),
      priceName: priceNameOf(context, each, date),
      movesPrice: String(before.price) !== String(after.price),
      movesQuantity: before.quantity !== after.quantity,
      /** What is still held, as the announcement has it. */
      held: announced.find(({ part }) => part === partName(context, each)) ?? null,
    })),
    /** Every grant of the award moved in the same way, so one sentence does for all. */
    isAdjustedAlike:
      adjustments.length === award.grants.length &&
      priceNames.size === 1 &&
      adjustments.every(({ before, after }) => before.quantity === after.quantity) &&
      new Set(adjustments.map(({ before, after }) => [before.price, after.price].join())).size === 1,
    /** In a recital, another award's part in the same event has just been told. */
    followsSameEvent: false,
    /** The year assessed, or that of the one tranche which is cancelled. */
    year: (event && "year" in event && event.year) || null,
    /** All its tranches are met, or none is, so a title says so once. */
    hasOneOutcome: new Set(assessments.map(({ outcome }) => outcome.payout.gt(0))).size === 1,
    tranches: assessments.map(({ grant: each, tranche, outcome }) => ({
      part: partName(context, each),
      ordinal: chineseNumeral(tranche + 1),
      isMet: outcome.payout.gt(0),
    })),
    /** The motions that a holders' meeting passed. */
    carried: meeting ? meeting.motions.filter(({ passed }) => passed).map(({ title }) => title) : [],
    vested: tally(ofKind(entries, "assessed"), ({ vested }) => vested),
    exercised: tally(ofKind(entries, "exercised"), ({ quantity }) => quantity),
    lost: lostBy(matter),
    bought: tally(bought, ({ quantity }) => quantity),
    paid: yuan(Exact.sum(bought.map(({ amount }) => amount))),
  };
}
