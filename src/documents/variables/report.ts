import { MEETING_NAME } from "../../law/company.ts";
import { type Citation, ifInForce, inForce } from "../../law/provision.ts";
import { cite, SHORT_TITLES } from "../../law/sources.ts";
import { countingStart } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { AMENDMENT_RULE } from "../../rules/amendment/amendment.ts";
import { leftToCounsel } from "../../rules/counsel.ts";
import { type Finding, STATUS_LABELS, STATUSES, type Status } from "../../rules/finding.ts";
import { RULES } from "../../rules/list.ts";
import { UNUSED_WAIVER } from "../../rules/waivers.ts";
import { timelineOf } from "../../timeline/timeline.ts";
import { termEnds } from "../../timeline/windows.ts";
import { chineseDate } from "../../values/chinese.ts";
import { addDays, type Day, latest } from "../../values/day.ts";
import type { Chart, ChartBar } from "../tree.ts";
import { dateText, type PlanContext } from "./common.ts";

export function reportVariables(
  { plan }: PlanContext,
  { findings, asOf }: { findings: readonly Finding[]; asOf: Day | undefined },
) {
  const meeting = inForce(MEETING_NAME, plan.plan.announced).value;
  /** Findings use today's name for the meeting; a report filed with the plan uses the plan's. */
  const ofTheDay = (words: string): string => words.replaceAll("股东会", meeting);
  const titles = new Map([...RULES, AMENDMENT_RULE, UNUSED_WAIVER].map(({ id, title }) => [id, title.zh]));
  const row = ({ rule, status, message, citation, waiver }: Finding) => ({
    rule,
    title: ofTheDay(titles.get(rule) ?? rule),
    verdict: STATUS_LABELS[status].zh,
    message: ofTheDay(message.zh),
    source: shortCitation(citation),
    waivedVerdict: waiver ? STATUS_LABELS[waiver.status].zh : null,
  });
  const of = (...statuses: Status[]) =>
    statuses.flatMap((status) => findings.filter((finding) => finding.status === status)).map(row);
  const timeline = timelineOf(plan);
  return {
    asOf: dateText(asOf),
    counts: STATUSES.map((status) => ({
      verdict: STATUS_LABELS[status].zh,
      count: findings.filter((finding) => finding.status === status).length,
    })),
    fails: findings.some(({ status }) => status === "fail"),
    problems: of("fail", "warn"),
    waived: of("waived"),
    missing: of("missing"),
    pending: of("pending"),
    passed: of("pass"),
    sources: [
      ...new Set(findings.filter(({ citation }) => citation.verified).map(({ citation }) => citation.source)),
    ].map((title) => ({ title, short: SHORT_TITLES[title] ?? null })),
    counsel: leftToCounsel(plan).map(({ title, question, law }) => ({
      title: ofTheDay(title.zh),
      question: ofTheDay(question.zh),
      source:
        law && ifInForce(law, plan.plan.announced) ? shortCitation(inForce(law, plan.plan.announced).citation) : null,
    })),
    milestones: timeline.milestones.map(({ date, label }) => ({ date: chineseDate(date), label: ofTheDay(label.zh) })),
    hasChart: timetableChart(plan).rows.length > 1,
    timetableNotes: timeline.notes.map(({ zh }) => ofTheDay(zh)),
    hasProvisionalDates: timeline.windows.some(({ provisional }) => provisional),
  };
}

function shortCitation(citation: Citation): string {
  if (!citation.verified) return citation.source;
  const { zh } = cite({ ...citation, source: SHORT_TITLES[citation.source] ?? citation.source, verified: "text" });
  return citation.verified === "text" ? zh.replace(/》(?=.)/, "》\n") : `${zh}＊`;
}

export function timetableChart(plan: Plan): Chart {
  const { grantDeadline: deadline, reserveDeadline: reserve, blackouts, windows } = timelineOf(plan);
  const { announced } = plan.plan;
  const { meeting } = plan.dates ?? {};
  const row = (label: string, tone: ChartBar["tone"], from: Day | undefined, to: Day | undefined): Chart["rows"] =>
    from && to && from <= to ? [{ label, bars: [{ from, to, tone }] }] : [];
  const rows: Chart["rows"] = [
    ...row(`草案公告至${inForce(MEETING_NAME, announced).value}`, "neutral", announced, meeting ?? announced),
    ...row("首次授予期限", "open", deadline?.start, deadline?.tolled ?? deadline?.plain),
    ...(blackouts.length > 0
      ? [{ label: "敏感期", bars: blackouts.map(({ from, to }): ChartBar => ({ from, to, tone: "closed" })) }]
      : []),
    ...row("预留授予期限", "open", meeting, reserve),
    ...windows.flatMap(({ grant, tranche, opens, closes }) => [
      ...(tranche === 1
        ? row(`${grantLabel(plan, grant).zh}至第1期`, "neutral", countingStart(grant), addDays(opens, -1))
        : []),
      ...row(`${grantLabel(plan, grant).zh}第${tranche}期`, "open", opens, closes ?? latest([opens, termEnds(plan)])),
    ]),
  ];
  return { kind: "chart", rows };
}
