import { refuse, refuseAny } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { eventsInEffect } from "../plan/ex-dates.ts";
import { grantedOn, grantsOf } from "../plan/grants.ts";
import { withinLinked } from "../plan/linked.ts";
import type { EventOf, LinkedPlan, Plan, PlanEvent } from "../plan/model.ts";
import { refuseContradictions, unevenSchedules } from "../plan/sums.ts";
import { refuseUnknownSchedule } from "../plan/undated-reports.ts";
import { type Day, latest } from "../values/day.ts";
import type { Entry } from "./entries.ts";
import { amend } from "./events/amendment.ts";
import { assess } from "./events/assessment.ts";
import { takeBack } from "./events/buyback.ts";
import { adjust } from "./events/corporate-action.ts";
import { exercise } from "./events/exercise.ts";
import { holdMeeting } from "./events/holder-meeting.ts";
import { decline, depart } from "./events/leaving.ts";
import { reallocate } from "./events/reallocation.ts";
import { terminate } from "./events/termination.ts";
import { Ledger } from "./ledger.ts";
import { type Income, TaxYears } from "./tax.ts";

export interface ReplayOptions {
  /** The last day to replay. By default, that of the last event or grant. */
  until?: Day;
  /** Sees each change as it is made. Nothing keeps them otherwise: ten years of a large plan make millions. */
  observe?: (entry: Entry) => void;
}

const HANDLERS: { [Type in PlanEvent["type"]]: (ledger: Ledger, event: EventOf<Type>) => void } = {
  distribution: adjust,
  "rights-issue": adjust,
  consolidation: adjust,
  assessment: assess,
  exercise,
  decline,
  departure: depart,
  repurchase: takeBack,
  sale: takeBack,
  reallocation: reallocate,
  "holder-meeting": holdMeeting,
  termination: terminate,
  amendment: amend,
  // It changes no account. See `capitalHistory`.
  "share-capital": () => {},
};

export function lastRecordedDay(plan: Plan): Day {
  const grantDays = grantsOf(plan).flatMap((grant) => [grant.granted, grant.registered]);
  const completions = plan.events.map((event) => (event.type === "repurchase" ? event.completed : undefined));
  return latest([plan.events.at(-1)?.date, ...completions, ...grantDays]) ?? plan.plan.announced;
}

/** Works out every holder's position, or throws an `InputError` at the first event that cannot have happened. */
export function replay(plan: Plan, { until, observe = () => {} }: ReplayOptions = {}): Ledger {
  refuseAny(unevenSchedules(plan));
  for (const linked of plan.linked ?? []) incomesUnder(linked);
  const end = until ?? lastRecordedDay(plan);
  for (const grant of grantsOf(plan).filter((each) => (grantedOn(each) ?? end) <= end))
    refuseUnknownSchedule(plan, grant);
  const ledger = new Ledger(plan, end, observe, new TaxYears(plan, incomesUnder));
  for (const event of eventsInEffect(plan).filter(({ date }) => date <= end)) {
    if (event.date < plan.plan.announced) {
      refuse(
        text(
          `${event.date} 早于草案公告日 ${plan.plan.announced}。公告前的事项不影响本计划，请删去或改正日期。`,
          `${event.date} is before the draft was published on ${plan.plan.announced}. Remove the event or correct its date.`,
        ),
        { path: [...event.path, "date"] },
      );
    }
    ledger.advanceTo(event.date);
    (HANDLERS[event.type] as (ledger: Ledger, event: PlanEvent) => void)(ledger, event);
  }
  ledger.advanceTo(end);
  return ledger;
}

/** What a calculation checks first: no figure is worth giving for a plan that contradicts itself. */
export function refuseImpossible(plan: Plan): void {
  refuseContradictions(plan);
  if (plan.events.length > 0 || plan.linked) replay(plan);
}

const incomes = new WeakMap<LinkedPlan, Income[]>();

/** Replays another plan to its end, once. If it is impossible, that is an error where it is named. */
export function incomesUnder(linked: LinkedPlan): Income[] {
  const known = incomes.get(linked);
  if (known) return known;
  const found: Income[] = [];
  const observe = (entry: Entry): void => {
    if (entry.kind !== "exercised" || !entry.tax) return;
    const { account, date, tax } = entry;
    found.push({ holder: account.holder, date, amount: tax.known ? tax.income : tax.why });
  };
  withinLinked(linked, () => {
    refuseContradictions(linked.plan);
    replay(linked.plan, { observe });
  });
  incomes.set(linked, found);
  return found;
}
