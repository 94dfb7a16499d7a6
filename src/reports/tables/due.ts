import { type Agenda, type AgendaItem, DUE_STATUSES, itemsOf } from "../../due/agenda.ts";
import type { DueStatus } from "../../due/due.ts";
import type { Recording } from "../../due/duty.ts";
import { cite } from "../../law/sources.ts";
import { describeProblem, formatPath } from "../../messages/problem.ts";
import { type Lang, speaker, type Text, text } from "../../messages/text.ts";
import { type Column, type Tables, table } from "./table.ts";

const HEADINGS: Record<DueStatus, Text> = {
  overdue: text("已过期限而未记载办理", "Overdue, or not recorded"),
  open: text("现在可办", "To do now"),
  upcoming: text("即将到来", "Coming up"),
};

function recordingText(action: Recording): string {
  if (action.type === "field") return formatPath(action.path);
  return action.type === "event" ? `events: ${action.event.type}` : `done: ${action.item}`;
}

export function remarksOn({ remark, planned, provisional }: AgendaItem, lang: Lang): string {
  const say = speaker(lang);
  return [
    planned && say(`已定于 ${planned}`, `set for ${planned}`),
    remark?.[lang],
    provisional && say("暂定", "provisional"),
  ]
    .filter(Boolean)
    .join(say("；", "; "));
}

export function dueNotes({ plans }: Agenda): Text[] {
  return plans.flatMap(({ file, notes }) =>
    plans.length > 1 ? notes.map(({ zh, en }) => text(`${file}：${zh}`, `${file}: ${en}`)) : notes,
  );
}

export function dueTables(agenda: Agenda, lang: Lang): Tables {
  const say = speaker(lang);
  const { asOf, plans, unreadable } = agenda;
  const items = itemsOf(agenda);
  const several = new Set(plans.map(({ plan }) => plan.company.code)).size > 1;
  const planColumn: Column<AgendaItem> = {
    header: say("计划", "Plan"),
    cell: ({ plan }) => (several ? `${plan.company.shortName} ` : "") + plan.plan.title,
  };
  const columns: Column<AgendaItem>[] = [
    { header: say("起", "From"), cell: (item) => item.from },
    { header: say("期限", "Deadline"), cell: (item) => item.deadline },
    ...(plans.length + unreadable.length > 1 ? [planColumn] : []),
    { header: say("事项", "What"), cell: (item) => item.title[lang] },
    { header: say("依据", "Source"), cell: (item) => cite(item.source)[lang] },
    { header: say("文件", "Papers"), cell: (item) => item.papers.join(", ") },
    { header: say("办理后记入", "Record it in"), cell: (item) => recordingText(item.action) },
    { header: say("备注", "Note"), cell: (item) => remarksOn(item, lang) },
  ];
  const problems = unreadable.flatMap(({ file, problems: found }) => found.map((problem) => ({ file, problem })));
  const overdue = items.filter(({ status }) => status === "overdue").length;
  const lacking =
    unreadable.length > 0
      ? say(
          `另有 ${unreadable.length} 个计划无法读取，其事项未列出。`,
          ` Plans that could not be read, and are left out: ${unreadable.length}.`,
        )
      : "";
  const sweeping = text(
    "早已办理的公告和报送，可用 done: [{ item: all, date: 日期 }] 一并记入。",
    "To record all past announcements and filings at once, write done: [{ item: all, date: DATE }].",
  );
  return {
    caption:
      say(
        `截至 ${asOf}，待办 ${items.length} 项，其中逾期 ${overdue} 项。`,
        `On ${asOf}: ${items.length} to do, ${overdue} overdue.`,
      ) + lacking,
    tables: [
      ...table(say("无法读取的计划", "Plans that could not be read"), problems, [
        { header: say("计划文件", "File"), cell: ({ file }) => file },
        { header: say("问题", "Problem"), cell: ({ problem }) => describeProblem(problem, lang) },
      ]),
      ...DUE_STATUSES.flatMap((status) =>
        table(
          HEADINGS[status][lang],
          items.filter((item) => item.status === status),
          columns,
        ),
      ),
    ],
    notes: [
      ...dueNotes(agenda),
      ...(items.some(({ status, action }) => status === "overdue" && action.type === "done") ? [sweeping] : []),
    ],
  };
}
