import { oneLine } from "../formats/printable.ts";
import { type Lang, speaker } from "../messages/text.ts";
import type { Plan } from "../plan/model.ts";
import type { Timeline } from "../timeline/timeline.ts";
import { addDays, type Day, day, daysBetween } from "../values/day.ts";
import { type CalendarEvent, calendarEvents } from "./calendar-events.ts";

/** One revision of an event. `content` is its lines, apart from those that say which event and which revision it is. */
interface Revision {
  sequence: number;
  content: string[];
}

type Subject = "timeline" | "due";

interface PlanCalendar {
  plan: Plan;
  events: readonly CalendarEvent[];
}

const LINE_OCTETS = 75;
const FIRST_DAY = day("2000-01-01");
const encoder = new TextEncoder();

/** RFC 5545 limits a line to 75 octets, and no character may be cut. */
function fold(line: string): string {
  const lines = [""];
  for (const character of line) {
    if (encoder.encode(lines.at(-1) + character).length > LINE_OCTETS) lines.push(" ");
    lines[lines.length - 1] += character;
  }
  return lines.join("\r\n");
}

const compact = (date: Day): string => date.replaceAll("-", "");
const escapeText = (value: string): string => oneLine(value).replace(/[\\;,]/g, "\\$&");

/** A plan is known by its company and its name, which outlast a new announcement date and a revised draft. */
function uidPrefix({ company, plan }: Plan): string {
  return encodeURIComponent(`${company.code}:${plan.title.replace(/\s|[（(][^）)]*(?:草案|稿)[）)]/g, "")}:`);
}

/** Rises when an event is put off or confirmed. Nothing in a plan alone can also rise when one is brought forward. */
function sequenceOf({ from, to, tentative }: CalendarEvent): number {
  return Math.max(0, 2 * (daysBetween(FIRST_DAY, from) + daysBetween(FIRST_DAY, to)) + (tentative ? 0 : 1));
}

/** The time of writing would make each run differ, so this counts the sequence in seconds from the announcement. */
function stampOf({ plan }: Plan, sequence: number): string {
  return new Date(Date.parse(plan.announced) + sequence * 1000).toISOString().replace(/[-:]|\.\d+/g, "");
}

/** The events of a file that `icsOf` wrote, by UID. */
function revisionsIn(ics: string): Map<string, Revision> {
  const events = ics.replace(/\r?\n[ \t]/g, "").matchAll(/^BEGIN:VEVENT\r?\n(.*?)\r?\nEND:VEVENT/gms);
  return new Map(
    [...events].map(([, body = ""]) => [
      /^UID:(.*)/m.exec(body)?.[1] ?? "",
      {
        sequence: Number(/^SEQUENCE:(\d{1,9})$/m.exec(body)?.[1] ?? 0),
        content: body.split(/\r?\n/).filter((line) => !/^(?:UID|SEQUENCE|DTSTAMP):/.test(line)),
      },
    ]),
  );
}

function revised(old: Revision | undefined, next: Revision): Revision {
  if (!old) return next;
  if (old.content.join() === next.content.join()) return old;
  return { ...next, sequence: Math.max(next.sequence, old.sequence + 1) };
}

/**
 * A calendar program moves an event that comes again with the same UID and a higher SEQUENCE. Given the `previous`
 * export of the plan, every change gets a higher one, and an event that has gone is cancelled.
 */
export function icsOf(subject: Subject, calendars: readonly PlanCalendar[], lang: Lang, previous = ""): string {
  const old = revisionsIn(previous);
  const lines = calendars.flatMap((calendar) => linesOf(subject, calendar, lang, old));
  return ["BEGIN:VCALENDAR", "VERSION:2.0", `PRODID:-//equiplan//${subject}//ZH`, ...lines, "END:VCALENDAR", ""]
    .map(fold)
    .join("\r\n");
}

export function timelineIcs(plan: Plan, timeline: Timeline, lang: Lang, previous?: string): string {
  return icsOf("timeline", [{ plan, events: calendarEvents(plan, timeline, lang) }], lang, previous);
}

function linesOf(
  subject: Subject,
  { plan, events }: PlanCalendar,
  lang: Lang,
  old: ReadonlyMap<string, Revision>,
): string[] {
  const provisional = speaker(lang)("（暂定）", " (provisional)");
  const prefix = (subject === "timeline" ? "" : `${subject}-`) + uidPrefix(plan);
  const revisions = new Map<string, Revision>();
  for (const event of events) {
    const { id, from, to, summary, tentative, details = [] } = event;
    const uid = `${prefix}${encodeURIComponent(id)}@equiplan`;
    const content = [
      `DTSTART;VALUE=DATE:${compact(from)}`,
      `DTEND;VALUE=DATE:${compact(addDays(to, 1))}`,
      `SUMMARY:${escapeText(`${plan.company.shortName} ${summary}${tentative ? provisional : ""}`)}`,
      `DESCRIPTION:${[plan.plan.title, ...details].map(escapeText).join("\\n")}`,
      `STATUS:${tentative ? "TENTATIVE" : "CONFIRMED"}`,
      "CLASS:CONFIDENTIAL",
      "TRANSP:TRANSPARENT",
    ];
    revisions.set(uid, revised(old.get(uid), { sequence: sequenceOf(event), content }));
  }
  // Version 1.0 named a plan by its announcement date and its first instrument.
  const { company, plan: terms, awards } = plan;
  const prefixes = [prefix, encodeURIComponent(`${company.code}:${terms.announced}:${awards[0]?.instrument}:`)];
  for (const [uid, revision] of old) {
    if (revisions.has(uid) || !prefixes.some((ours) => uid.startsWith(ours))) continue;
    const content = revision.content.map((line) => line.replace(/^STATUS:.*/, "STATUS:CANCELLED"));
    revisions.set(uid, revised(revision, { sequence: 0, content }));
  }
  return [...revisions].flatMap(([uid, { sequence, content }]) => [
    "BEGIN:VEVENT",
    `UID:${uid}`,
    `SEQUENCE:${sequence}`,
    `DTSTAMP:${stampOf(plan, sequence)}`,
    ...content,
    "END:VEVENT",
  ]);
}
