import { type Lang, speaker, text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel, INSTRUMENT_LABELS } from "../../plan/names.ts";
import { DISCLOSURE_LABELS } from "../../timeline/blackouts.ts";
import type { Milestone, Timeline } from "../../timeline/timeline.ts";
import type { Period } from "../../values/day.ts";
import { type Column, type Tables, table } from "./table.ts";

export function timelineTables(plan: Plan, timeline: Timeline, lang: Lang): Tables {
  const say = speaker(lang);
  const { milestones, blackouts, grantDays, windows, notes } = timeline;
  const ends: Column<Partial<Period>>[] = [
    { header: say("起", "From"), cell: (line) => line.from },
    { header: say("止", "To"), cell: (line) => line.to },
  ];
  const mark: Column<{ provisional: boolean }> = {
    header: say("备注", "Note"),
    cell: (line) => (line.provisional ? say("暂定", "provisional") : ""),
  };
  const closure = ({ kind, date }: Milestone): string => {
    if (kind !== "deadline" || plan.calendar.isTradingDay(date)) return "";
    const before = plan.calendar.onOrBefore(date);
    return say(`休市，此前最后一个交易日为 ${before}`, `closed; the trading day before is ${before}`);
  };
  const tables = [
    table(say("日期与期限", "Dates and deadlines"), milestones, [
      { header: say("日期", "Date"), cell: (line) => line.date },
      { header: say("事项", "Step"), cell: (line) => line.label[lang] },
      { header: mark.header, cell: closure },
    ]),
    table(say("敏感期", "Blackouts"), blackouts, [
      ...ends,
      {
        header: say("事由", "For"),
        cell: ({ disclosure: { type, date } }) => `${DISCLOSURE_LABELS[type][lang]} ${date}`,
      },
    ]),
    table(
      say(
        "可以首次授予的交易日（登记也须在期限内完成）",
        "Trading days for the first grant (registration must fit in too)",
      ),
      grantDays,
      [
        ...ends,
        { header: say("激励工具", "Award"), cell: (line) => INSTRUMENT_LABELS[line.award.instrument][lang] },
        mark,
      ],
    ),
    table(say("各期窗口", "Windows"), windows, [
      { header: say("起", "From"), cell: (line) => line.opens },
      { header: say("止", "To"), cell: (line) => line.closes },
      { header: say("授予", "Grant"), cell: (line) => grantLabel(plan, line.grant)[lang] },
      { header: say("期", "Tranche"), cell: (line) => line.tranche },
      mark,
    ]),
  ].flat();
  const unknownClosures = text(
    "暂定：所在年度的休市安排未经交易所确认（已公布的节假日已经避开），可在 calendar 中补充。",
    "Provisional: that year's closures are unconfirmed, though known public holidays are avoided. Supply them under calendar, or with --calendar.",
  );
  return {
    tables,
    notes: [...windows, ...grantDays].some((line) => line.provisional) ? [unknownClosures, ...notes] : notes,
  };
}
