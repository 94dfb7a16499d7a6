import type { Lang } from "../messages/text.ts";
import type { Plan } from "../plan/model.ts";
import type { Timeline } from "../timeline/timeline.ts";
import type { Day, Period } from "../values/day.ts";
import { tablesText } from "./columns.ts";
import { timelineTables } from "./tables/timeline.ts";

export interface TimelineData {
  milestones: { id: string; date: Day; kind: "set" | "deadline"; label: string }[];
  grantDeadline: { plain: Day; tolled: Day | null } | null;
  reserveDeadline: Day | null;
  blackouts: (Period & { type: string; disclosed: Day })[];
  grantDays: (Period & { award: string; provisional: boolean })[];
  windows: { award: string; grant: string; tranche: number; opens: Day; closes: Day | null; provisional: boolean }[];
  notes: string[];
}

export function timelineData(timeline: Timeline, lang: Lang): TimelineData {
  const deadline = timeline.grantDeadline;
  return {
    milestones: timeline.milestones.map(({ label, ...rest }) => ({ ...rest, label: label[lang] })),
    grantDeadline: deadline ? { plain: deadline.plain, tolled: deadline.tolled ?? null } : null,
    reserveDeadline: timeline.reserveDeadline ?? null,
    blackouts: timeline.blackouts.map(({ from, to, disclosure }) => ({
      from,
      to,
      type: disclosure.type,
      disclosed: disclosure.date,
    })),
    grantDays: timeline.grantDays.map(({ award, ...rest }) => ({ award: award.id, ...rest })),
    windows: timeline.windows.map(({ grant, tranche, opens, closes, provisional }) => ({
      award: grant.award.id,
      grant: grant.id,
      tranche,
      opens,
      closes: closes ?? null,
      provisional,
    })),
    notes: timeline.notes.map((note) => note[lang]),
  };
}

export function timelineText(plan: Plan, timeline: Timeline, lang: Lang): string {
  return [...tablesText(timelineTables(plan, timeline, lang), lang)].join("");
}
