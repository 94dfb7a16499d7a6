import { type Agenda, type AgendaItem, itemsOf } from "../due/agenda.ts";
import type { DueStatus } from "../due/due.ts";
import type { Recording } from "../due/duty.ts";
import type { Citation } from "../law/provision.ts";
import { cite } from "../law/sources.ts";
import { describeProblem } from "../messages/problem.ts";
import { type Lang, speaker } from "../messages/text.ts";
import type { Day } from "../values/day.ts";
import type { CalendarEvent } from "./calendar-events.ts";
import { tablesText } from "./columns.ts";
import { icsOf } from "./ics.ts";
import { dueNotes, dueTables, remarksOn } from "./tables/due.ts";
import { sheetsOf } from "./tables/table.ts";
import type { Workbook } from "./workbook.ts";

export interface DueData {
  asOf: Day;
  items: {
    id: string;
    kind: string;
    plan: { file: string; title: string; code: string };
    title: string;
    status: DueStatus;
    overdue: boolean;
    from: Day | null;
    deadline: Day | null;
    planned: Day | null;
    provisional: boolean;
    source: Citation;
    papers: string[];
    action: Recording;
    remark: string | null;
  }[];
  /** Plans in the folder whose items are lacking. */
  unreadable: { file: string; problems: string[] }[];
  notes: string[];
}

export function dueData(agenda: Agenda, lang: Lang): DueData {
  return {
    asOf: agenda.asOf,
    items: itemsOf(agenda).map((item) => ({
      id: item.id,
      kind: item.kind,
      plan: { file: item.file, title: item.plan.plan.title, code: item.plan.company.code },
      title: item.title[lang],
      status: item.status,
      overdue: item.status === "overdue",
      from: item.from ?? null,
      deadline: item.deadline ?? null,
      planned: item.planned ?? null,
      provisional: item.provisional,
      source: item.source,
      papers: item.papers,
      action: item.action,
      remark: item.remark?.[lang] ?? null,
    })),
    unreadable: agenda.unreadable.map(({ file, problems }) => ({
      file,
      problems: problems.map((problem) => describeProblem(problem, lang)),
    })),
    notes: dueNotes(agenda).map((note) => note[lang]),
  };
}

export function dueText(agenda: Agenda, lang: Lang): Iterable<string> {
  return tablesText(dueTables(agenda, lang), lang);
}

export function dueWorkbook(agenda: Agenda, lang: Lang): Workbook {
  const title = speaker(lang)("待办事项", "What is due");
  return { title, date: agenda.asOf, sheets: sheetsOf(dueTables(agenda, lang), lang) };
}

/** Each item on its deadline, or else on the day from which it waits. One with neither is put on the day of asking. */
export function dueIcs(agenda: Agenda, lang: Lang, previous?: string): string {
  const eventOf = (item: AgendaItem): CalendarEvent => {
    const day = item.deadline ?? item.planned ?? item.from ?? agenda.asOf;
    const details = [cite(item.source)[lang], item.papers.join(", "), remarksOn(item, lang)].filter(Boolean);
    return { id: item.id, from: day, to: day, summary: item.title[lang], tentative: item.provisional, details };
  };
  const items = itemsOf(agenda);
  const calendars = agenda.plans.map(({ plan }) => ({
    plan,
    events: items.filter((item) => item.plan === plan).map(eventOf),
  }));
  return icsOf("due", calendars, lang, previous);
}
