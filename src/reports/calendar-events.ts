import { type Lang, speaker } from "../messages/text.ts";
import type { Disclosure, Plan } from "../plan/model.ts";
import { grantLabel, INSTRUMENT_LABELS } from "../plan/names.ts";
import { DISCLOSURE_LABELS } from "../timeline/blackouts.ts";
import type { Timeline } from "../timeline/timeline.ts";
import { compareDays, type Day, type Period, partsOf } from "../values/day.ts";

export interface CalendarEvent extends Period {
  /** Says what the event is, and not when it falls or where it stands in a list, so that it lasts when the event moves. */
  id: string;
  summary: string;
  tentative?: boolean;
  /** Lines to follow the plan's title in the description. */
  details?: readonly string[];
}

const onDay = (date: Day): Period => ({ from: date, to: date });

/** A report is known by the season in which it is due, and a material event by the day on which it arose. */
function disclosureId({ type, date, booked, from }: Disclosure): string {
  if (type === "material-event") return `${type}:${from ?? date}`;
  const { year, month } = partsOf(booked ?? date);
  const monthsInSeason = { annual: 12, "half-year": 12, quarterly: 8, flash: 6, forecast: 3 }[type];
  return `${type}:${year}:${Math.ceil(month / monthsInSeason)}`;
}

/** Two forecasts may share a season. The later one is numbered. */
function distinct(events: readonly CalendarEvent[]): CalendarEvent[] {
  const seen = new Map<string, number>();
  return events.map((event) => {
    const nth = (seen.get(event.id) ?? 0) + 1;
    seen.set(event.id, nth);
    return nth === 1 ? event : { ...event, id: `${event.id}:${nth}` };
  });
}

/** The timetable as all-day events. */
export function calendarEvents(plan: Plan, timeline: Timeline, lang: Lang): CalendarEvent[] {
  const say = speaker(lang);
  const blackouts = timeline.blackouts.map(({ from, to, disclosure }) => ({
    id: `blackout:${disclosureId(disclosure)}`,
    from,
    to,
    summary: say("敏感期：", "Blackout: ") + DISCLOSURE_LABELS[disclosure.type][lang],
  }));
  const byEnd = blackouts.toSorted((a, b) => compareDays(a.to, b.to));
  const grantDays = timeline.grantDays.map(({ from, to, award, provisional }, index, runs) => {
    const follows = runs[index - 1]?.award === award ? byEnd.findLast((blackout) => blackout.to < from) : undefined;
    return {
      id: `grant-days:${award.id}${follows ? `:after:${follows.id}` : ""}`,
      from,
      to,
      summary: say("可授予（交易日）：", "Trading days for granting ") + INSTRUMENT_LABELS[award.instrument][lang],
      tentative: provisional,
    };
  });
  const windows = timeline.windows.flatMap(({ grant, tranche, opens, closes, provisional: tentative }) => {
    const { zh, en } = grantLabel(plan, grant);
    const edge = (verb: string, date: Day, words: string): CalendarEvent => ({
      id: `window:${grant.award.id}:${grant.id}:${tranche}:${verb}`,
      ...onDay(date),
      summary: say(`${zh}第 ${tranche} 期${words}`, `Tranche ${tranche} of ${en} ${verb}`),
      tentative,
    });
    return [edge("opens", opens, "开始"), ...(closes ? [edge("closes", closes, "最后一天")] : [])];
  });
  const milestones = timeline.milestones.map(({ id, date, label }) => ({ id, ...onDay(date), summary: label[lang] }));
  return distinct([...milestones, ...blackouts, ...grantDays, ...windows]);
}
