import { type Lang, speaker } from "../messages/text.ts";
import type { Plan } from "../plan/model.ts";
import { grantLabel, INSTRUMENT_LABELS } from "../plan/names.ts";
import { DISCLOSURE_LABELS } from "../timeline/blackouts.ts";
import type { Timeline } from "../timeline/timeline.ts";
import { addDays, type Day, type Period } from "../values/day.ts";
import { oneLine } from "../writers/text.ts";

interface AllDay extends Period {
  id: string;
  summary: string;
  tentative?: boolean;
}

const LINE_OCTETS = 75;

/** RFC 5545 limits a line to 75 octets, and no character may be cut. */
function fold(line: string): string {
  const lines = [""];
  for (const character of line) {
    if (Buffer.byteLength(lines.at(-1) + character) > LINE_OCTETS) lines.push(" ");
    lines[lines.length - 1] += character;
  }
  return lines.join("\r\n");
}

const compact = (date: Day): string => date.replaceAll("-", "");
const escapeText = (value: string): string => oneLine(value).replace(/[\\;,]/g, "\\$&");

/** The timetable as all-day events. Ids are stable, so importing it again updates the events. */
export function timelineIcs(plan: Plan, timeline: Timeline, lang: Lang): string {
  const say = speaker(lang);
  const onDay = (date: Day): Period => ({ from: date, to: date });
  const events: AllDay[] = [
    ...timeline.milestones.map(({ id, date, label }) => ({ id, ...onDay(date), summary: label[lang] })),
    ...timeline.blackouts.map(({ from, to, disclosure }, index) => ({
      id: `blackout-${index}`,
      from,
      to,
      summary: say("敏感期：", "Blackout: ") + DISCLOSURE_LABELS[disclosure.type][lang],
    })),
    ...timeline.grantDays.map(({ from, to, award, provisional }, index) => ({
      id: `grant-days-${index}`,
      from,
      to,
      summary: say("可授予（交易日）：", "Trading days for granting ") + INSTRUMENT_LABELS[award.instrument][lang],
      tentative: provisional,
    })),
    ...timeline.windows.flatMap(({ grant, tranche, opens, closes, provisional: tentative }) => {
      const { zh, en } = grantLabel(plan, grant);
      const id = `window:${grant.award.id}:${grant.id}:${tranche}`;
      return [
        {
          id: `${id}:opens`,
          ...onDay(opens),
          summary: say(`${zh}第 ${tranche} 期开始`, `Tranche ${tranche} of ${en} opens`),
          tentative,
        },
        ...(closes
          ? [
              {
                id: `${id}:closes`,
                ...onDay(closes),
                summary: say(`${zh}第 ${tranche} 期最后一天`, `Tranche ${tranche} of ${en} closes`),
                tentative,
              },
            ]
          : []),
      ];
    }),
  ];
  const { company, plan: terms } = plan;
  const lines = events.flatMap(({ id, from, to, summary, tentative }) => [
    "BEGIN:VEVENT",
    `UID:${encodeURIComponent(`${company.code}:${terms.announced}:${plan.awards[0]?.instrument}:${id}`)}@equiplan`,
    `DTSTAMP:${compact(terms.announced)}T000000Z`,
    `DTSTART;VALUE=DATE:${compact(from)}`,
    `DTEND;VALUE=DATE:${compact(addDays(to, 1))}`,
    `SUMMARY:${escapeText(`${company.shortName} ${summary}${tentative ? say("（暂定）", " (provisional)") : ""}`)}`,
    `DESCRIPTION:${escapeText(terms.title)}`,
    `STATUS:${tentative ? "TENTATIVE" : "CONFIRMED"}`,
    "CLASS:CONFIDENTIAL",
    "TRANSP:TRANSPARENT",
    "END:VEVENT",
  ]);
  return ["BEGIN:VCALENDAR", "VERSION:2.0", "PRODID:-//equiplan//timeline//ZH", ...lines, "END:VCALENDAR", ""]
    .map(fold)
    .join("\r\n");
}
