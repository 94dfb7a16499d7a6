import { type Lang, speaker } from "../messages/text.ts";
import type { Plan } from "../plan/model.ts";
import { grantLabel, INSTRUMENT_LABELS } from "../plan/names.ts";
import { DISCLOSURE_LABELS } from "../timeline/blackouts.ts";
import type { Milestone, Timeline } from "../timeline/timeline.ts";
import type { Day, Period } from "../values/day.ts";
import { paragraphs, section } from "./columns.ts";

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
  const say = speaker(lang);
  const { calendar } = plan;
  const ends = [say("起", "From"), say("止", "To")];
  const mark = (provisional: boolean): string => (provisional ? say("暂定", "provisional") : "");
  const remark = ({ kind, date }: Milestone): string =>
    kind === "deadline" && !calendar.isTradingDay(date)
      ? say(
          `休市，此前最后一个交易日为 ${calendar.onOrBefore(date)}`,
          `closed; the trading day before is ${calendar.onOrBefore(date)}`,
        )
      : "";
  const anyProvisional = [...timeline.windows, ...timeline.grantDays].some(({ provisional }) => provisional);
  return paragraphs([
    section(
      say("日期与期限", "Dates and deadlines"),
      [say("日期", "Date"), say("事项", "Step"), ""],
      timeline.milestones.map((milestone) => [milestone.date, milestone.label[lang], remark(milestone)]),
    ),
    section(
      say("敏感期", "Blackouts"),
      [...ends, say("事由", "For")],
      timeline.blackouts.map(({ from, to, disclosure }) => [
        from,
        to,
        `${DISCLOSURE_LABELS[disclosure.type][lang]} ${disclosure.date}`,
      ]),
    ),
    section(
      say(
        "可以首次授予的交易日（登记也须在期限内完成）",
        "Trading days for the first grant (registration must fit in too)",
      ),
      [...ends, "", ""],
      timeline.grantDays.map(({ from, to, award, provisional }) => [
        from,
        to,
        INSTRUMENT_LABELS[award.instrument][lang],
        mark(provisional),
      ]),
    ),
    section(
      say("各期窗口", "Windows"),
      [...ends, "", say("期", "Tranche"), ""],
      timeline.windows.map(({ opens, closes, grant, tranche, provisional }) => [
        opens,
        closes,
        grantLabel(plan, grant)[lang],
        tranche,
        mark(provisional),
      ]),
    ),
    [
      ...(anyProvisional
        ? [
            say(
              "暂定：所在年度的休市安排未知，可用 --calendar 提供。",
              "Provisional: that year's closures are unknown. Supply them with --calendar.",
            ),
          ]
        : []),
      ...timeline.notes.map((note) => note[lang]),
    ].join("\n"),
  ]);
}
