import type { EntryOf } from "../../ledger/entries.ts";
import type { GrantAdjustment, Ledger } from "../../ledger/ledger.ts";
import { replay } from "../../ledger/replay.ts";
import { type CorporateAction, isCorporateAction, priceOn, quantityFactor } from "../../plan/adjustments.ts";
import { enteredAs, eventsInEffect } from "../../plan/ex-dates.ts";
import { grantedOn, grantsOf, isEsop, isPaidUp } from "../../plan/grants.ts";
import type { Award, EventOf, PlanEvent } from "../../plan/model.ts";
import { namesEveryone, rowsByPerson } from "../../plan/people.ts";
import { awardsConcerned } from "../../rules/events/exercises.ts";
import { compareDays, type Day } from "../../values/day.ts";
import type { Exact } from "../../values/exact.ts";
import { yuan } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import type { Job } from "../job.ts";
import type { Press } from "../press.ts";
import {
  actionFacts,
  adjustmentFacts,
  assessmentTotals,
  buybackLines,
  departureFacts,
  exerciseFacts,
  holderMeetingFacts,
  lossFacts,
  type Occasion,
  ofKind,
  outcomeFacts,
  resultFacts,
  trancheHeading,
} from "../variables/events.ts";
import { instrumentFacts, priceFact } from "../variables/words.ts";
import { OccasionPress } from "./occasion.ts";

/** The documents of what has happened since the draft: to `asOf`, or of the chosen events alone. */
export function eventJobs(
  press: Press,
  { asOf, events }: { asOf: Day | undefined; events: Chosen | undefined },
): Job[] {
  const { plan } = press;
  const isChosen = (event: PlanEvent | undefined, date: Day): boolean =>
    !events || (event ? enteredAs(event) : [undefined]).some((entered) => events(entered, date));
  const occasions = new Map<string, Occasion>();
  const occasionOf = (event: PlanEvent | undefined, date: Day, award: Award): Occasion => {
    const key = [event?.path ?? date, award.id].join();
    const occasion = occasions.get(key) ?? { date, event, award, entries: [] };
    occasions.set(key, occasion);
    return occasion;
  };
  for (const event of eventsInEffect(plan).filter(
    (each) => each.date <= (asOf ?? each.date) && isChosen(each, each.date),
  )) {
    for (const award of awardsConcerned(plan, event)) occasionOf(event, event.date, award);
  }
  const ledger = replay(plan, {
    until: asOf,
    observe: (entry) => {
      if (entry.kind !== "opened" && isChosen(entry.event, entry.date))
        occasionOf(entry.event, entry.date, entry.account.grant.award).entries.push(entry);
    },
  });
  return [...occasions.values()]
    .sort((a, b) => compareDays(a.date, b.date))
    .flatMap((occasion) => documentsOf(press, ledger, occasion));
}

/** Picks events, and with no event, a day's expiries. */
export type Chosen = (event: PlanEvent | undefined, date: Day) => boolean;

function documentsOf(press: Press, ledger: Ledger, occasion: Occasion): Job[] {
  const { event } = occasion;
  if (event && isCorporateAction(event)) return adjustmentJobs(press, ledger, occasion, event);
  switch (event?.type) {
    case "assessment":
      return assessmentJobs(press, ledger, occasion, event);
    case "exercise":
      return exerciseJobs(press, occasion);
    case "repurchase":
    case "sale":
      return buybackJobs(press, occasion);
    case "holder-meeting":
      return meetingJobs(press, ledger, occasion);
    default:
      return lossJobs(press, occasion);
  }
}

const actOf = (press: Press, { award }: Occasion): string => instrumentFacts(press, award).terms.act ?? "";

function adjustmentJobs(press: Press, ledger: Ledger, occasion: Occasion, event: CorporateAction): Job[] {
  const make = new OccasionPress(press, occasion, "调整");
  const action = actionFacts(event);
  const entries = ofKind(occasion.entries, "adjusted");
  const scales = !quantityFactor(event).eq(1);
  const moves = (before: Exact | undefined, after: Exact | undefined): boolean =>
    scales || (before !== undefined && after !== undefined && !before.eq(after));
  const grants = ledger.adjustments.filter(
    (each) => each.event === event && each.grant.award === occasion.award && moves(each.before.price, each.after.price),
  );
  const wholeGrant = ({ grant, before, after }: GrantAdjustment): object => {
    const own = entries.filter(({ account }) => account.grant === grant);
    if (own.length === 0 || !namesEveryone(grant))
      return { ...adjustmentFacts(press, event, grant, before, after), isSummed: false };
    return {
      ...adjustmentFacts(
        press,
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
      ? [make.company("adjustment-announcement", "调整公告", () => ({ action, lines: grants.map(wholeGrant) }))]
      : []),
    ...make.each("adjustment-notice", "调整通知书", held, (own) => ({
      action,
      lines: own.map(({ account, before, after, priceBefore, priceAfter }) => ({
        ...adjustmentFacts(
          press,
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

function assessmentJobs(press: Press, ledger: Ledger, occasion: Occasion, event: EventOf<"assessment">): Job[] {
  const make = new OccasionPress(press, occasion, `${event.year}年度考核`);
  const entries = ofKind(occasion.entries, "assessed");
  const tranches = ledger.assessments
    .filter((each) => each.event === event && each.grant.award === occasion.award)
    .map(({ grant, tranche, outcome }) => ({
      holds: (entry: EntryOf<"assessed">) => entry.account.grant === grant && entry.tranche === tranche,
      grant,
      facts: {
        ...trancheHeading(press, grant, tranche),
        outcome: outcomeFacts(press, outcome, event.year),
        currentPrice: priceFact(priceOn(press.plan, grant, event.date)),
      },
    }));
  if (tranches.length === 0) return [];
  const personal = (own: readonly EntryOf<"assessed">[]): object => ({
    year: event.year,
    lines: own.map((entry) => ({ ...tranches.find(({ holds }) => holds(entry))?.facts, ...resultFacts(entry) })),
  });
  const summary = (): object => ({
    year: event.year,
    lines: tranches.map(({ holds, grant, facts }) => ({
      ...facts,
      ...assessmentTotals(press, entries.filter(holds)),
      allNamed: namesEveryone(grant),
    })),
  });
  const applies = isPaidUp(occasion.award.instrument) ? [] : entries.filter(({ vested }) => vested > 0);
  return [
    make.company("conditions-announcement", `${actOf(press, occasion)}条件公告`, summary),
    ...cancellationJobs(press, make, occasion),
    ...make.each("assessment-notice", "考核结果通知书", entries, personal),
    ...make.each("exercise-form", `${actOf(press, occasion)}申请书`, applies, personal),
  ];
}

function exerciseJobs(press: Press, occasion: Occasion): Job[] {
  const act = actOf(press, occasion);
  return new OccasionPress(press, occasion, act).each(
    "exercise-notice",
    `${act}通知书`,
    ofKind(occasion.entries, "exercised"),
    (own) => ({ lines: own.map((entry) => exerciseFacts(press, entry)) }),
  );
}

function buybackJobs(press: Press, occasion: Occasion): Job[] {
  const entries = ofKind(occasion.entries, "bought-back");
  if (entries.length === 0) return [];
  const what = isEsop(press.plan) ? "出售返还" : "回购注销";
  const make = new OccasionPress(press, occasion, what);
  const variables = (lines: readonly EntryOf<"bought-back">[]): object => ({
    bought: buybackLines(press, lines),
    lost: null,
  });
  return [
    ...(isEsop(press.plan) ? [] : [make.company("repurchase-announcement", "回购注销公告", () => variables(entries))]),
    ...make.each("forfeiture-notice", `${what}通知书`, entries, variables),
  ];
}

/** Paid-up shares are announced when they are repurchased; other rights, and the end of a plan, at once. */
function cancellationJobs(press: Press, make: OccasionPress, { event, award, entries }: Occasion): Job[] {
  const lost = ofKind(entries, "lost").filter(({ wasGranted }) => wasGranted);
  const termination = event?.type === "termination" ? { reason: event.reason ?? null } : null;
  if (!termination && (isPaidUp(award.instrument) || lost.length === 0)) return [];
  const title = termination ? "终止实施公告" : award.instrument === "option" ? "注销公告" : "作废公告";
  const allNamed = award.grants.every((grant) => namesEveryone(grant) || !grantedOn(grant));
  return [
    make.company("cancellation-announcement", title, () => ({ termination, lost: lossFacts(press, lost), allNamed })),
  ];
}

function lossJobs(press: Press, occasion: Occasion): Job[] {
  const { event, entries } = occasion;
  const what =
    event?.type === "departure" ? "人员异动" : event?.type === "decline" ? "放弃认购" : event ? "终止" : "期满失效";
  const make = new OccasionPress(press, occasion, what);
  return [
    ...cancellationJobs(press, make, occasion),
    ...make.each("departure-notice", "异动处理通知书", ofKind(entries, "departed"), ([entry]) =>
      departureFacts(press, entry),
    ),
    ...make.each("forfeiture-notice", "权益处理通知书", ofKind(entries, "lost"), (own) => ({
      lost: lossFacts(press, own),
      bought: null,
    })),
  ];
}

function meetingJobs(press: Press, ledger: Ledger, occasion: Occasion): Job[] {
  const tally = ledger.meetings.find(({ event }) => event === occasion.event);
  if (!tally) return [];
  const make = new OccasionPress(press, occasion, "持有人会议");
  const meeting = holderMeetingFacts(tally);
  const people = rowsByPerson(grantsOf(press.plan));
  const notices = [...tally.units].flatMap(([id, units]) => {
    const holder = people.get(id)?.[0];
    return holder ? [make.personal("meeting-notice", "会议通知", holder, () => ({ meeting, units: yuan(units) }))] : [];
  });
  return [
    ...(tally.present.isZero() ? [] : [make.company("meeting-resolution", "持有人会议决议", () => ({ meeting }))]),
    ...notices,
  ];
}
