import type { Calendar } from "../calendar/calendar.ts";
import { BLACKOUT_DAYS, type BlackoutDays } from "../law/dealing.ts";
import type { Path } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import type { Disclosure, Plan } from "../plan/model.ts";
import { addDays, compareDays, type Day, earliest, latest, type Period } from "../values/day.ts";

export interface Blackout extends Period {
  disclosure: Disclosure;
  path: Path;
}

export const DISCLOSURE_LABELS: Record<Disclosure["type"], Text> = {
  annual: text("年度报告", "annual report"),
  "half-year": text("半年度报告", "half-year report"),
  quarterly: text("季度报告", "quarterly report"),
  forecast: text("业绩预告", "results forecast"),
  flash: text("业绩快报", "flash report"),
  "material-event": text("重大事件", "material event"),
};

/** Each of a plan's exercises asks for the same list. */
function oncePerPlan(work: (plan: Plan) => Blackout[]): (plan: Plan) => readonly Blackout[] {
  const known = new WeakMap<Plan, Blackout[]>();
  return (plan) => {
    const blackouts = known.get(plan) ?? work(plan);
    known.set(plan, blackouts);
    return blackouts;
  };
}

/** The days that the law bars. Only these extend the 60 days. */
export const statutoryBlackouts = oncePerPlan((plan) => blackoutsOf(plan, (days) => days));

/** The days on which an act is barred, by the law or by the plan's own longer counts. */
export const bindingBlackouts = oncePerPlan((plan) => blackoutsOf(plan, (days) => bindingDays(plan, days)));

export function bindingDays(plan: Plan, statutory: BlackoutDays): BlackoutDays {
  const longer = (kind: keyof BlackoutDays): number => Math.max(statutory[kind], plan.plan.blackout?.[kind] ?? 0);
  return {
    annual: longer("annual"),
    quarterly: longer("quarterly"),
    forecast: longer("forecast"),
    afterEvent: longer("afterEvent"),
  };
}

function blackoutsOf(plan: Plan, lengths: (statutory: BlackoutDays) => BlackoutDays): Blackout[] {
  const blackouts = (plan.disclosures ?? []).flatMap((disclosure, index) => {
    // Each day is judged under the law of that day, so a window that spans a change of law is cut at the change.
    const pieces = BLACKOUT_DAYS.history.flatMap((era, position, eras) => {
      const window = windowAround(disclosure, lengths(era.value), plan.calendar);
      const next = eras[position + 1]?.from;
      const from = latest([window.from, era.from]) ?? window.from;
      const to = earliest([window.to, next && addDays(next, -1)]) ?? window.to;
      return from <= to ? [{ from, to }] : [];
    });
    return joined(pieces).map((period) => ({ ...period, disclosure, path: ["disclosures", index] }));
  });
  return blackouts.sort((a, b) => compareDays(a.from, b.from));
}

function windowAround({ type, date, booked, from }: Disclosure, days: BlackoutDays, calendar: Calendar): Period {
  if (type === "material-event") return { from: from ?? date, to: calendar.addTradingDays(date, days.afterEvent) };
  const length = {
    annual: days.annual,
    "half-year": days.annual,
    quarterly: days.quarterly,
    forecast: days.forecast,
    flash: days.forecast,
  }[type];
  // Postponement lengthens the long window only, which quarterly reports shared until 2022.
  const postponable =
    type === "annual" || type === "half-year" || (type === "quarterly" && days.quarterly >= days.annual);
  const due: Day = postponable && booked && booked < date ? booked : date;
  return { from: addDays(due, -length), to: addDays(date, -1) };
}

function joined(periods: readonly Period[]): Period[] {
  const result: Period[] = [];
  for (const period of periods) {
    const last = result.at(-1);
    if (last && addDays(last.to, 1) === period.from) last.to = period.to;
    else result.push({ ...period });
  }
  return result;
}

/** The report, if any, that is published on a day. */
export function reportOn({ disclosures = [] }: Plan, day: Day): Text | undefined {
  const report = disclosures.find(({ type, date }) => date === day && type !== "material-event");
  return report && DISCLOSURE_LABELS[report.type];
}
