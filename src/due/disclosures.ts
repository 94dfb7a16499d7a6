import {
  ADJUSTMENT_NOTICE,
  AMENDMENT_NOTICE,
  CONDITIONS_NOTICE,
  ESOP_EXPIRY_NOTICE,
  REPURCHASE_NOTICE,
  REPURCHASE_REVIEW,
  RESULT_NOTICE,
  SSE_EXERCISE_RESULTS,
  TERMINATION_NOTICE,
} from "../law/filings.ts";
import { ifInForce, inForce, type Law } from "../law/provision.ts";
import { THE_PLAN } from "../law/sources.ts";
import { type Text, text } from "../messages/text.ts";
import { grantsOf, isEsop } from "../plan/grants.ts";
import type { Plan, PlanEvent } from "../plan/model.ts";
import { terminationOf } from "../rules/terminations.ts";
import { termEnds } from "../timeline/windows.ts";
import { addDays, addMonths, type Day, dayFrom, partsOf } from "../values/day.ts";
import { type Duty, inField, tradingDaysAfter } from "./duty.ts";
import type { History } from "./history.ts";
import type { DutyKind } from "./papers.ts";

type Notice = [kind: DutyKind, law: Law<number>, what: Text];

const NOTICES: Partial<Record<PlanEvent["type"], Notice>> = {
  assessment: ["announce-assessment", CONDITIONS_NOTICE, text("考核结果", "the assessment")],
  repurchase: ["announce-repurchase", REPURCHASE_NOTICE, text("回购方案", "the repurchase")],
  amendment: ["announce-amendment", AMENDMENT_NOTICE, text("计划变更", "the amendment")],
  termination: ["announce-termination", TERMINATION_NOTICE, text("终止决议", "the termination")],
};

/** What must be announced after the grant. */
export function disclosureDuties(plan: Plan, history: History, asOf: Day): Duty[] {
  const idle = new Set(history.ledger.doubtful.flatMap(({ event, isIdle }) => (isIdle ? event : [])));
  const events = plan.events.filter((event) => !idle.has(event));
  if (isEsop(plan)) return [...events.flatMap(esopChange), ...expiryNotice(plan, asOf)];
  return [
    ...events.flatMap((event) => [...eventNotice(plan, event), ...completion(event)]),
    ...adjustmentNotices(history),
    ...exerciseNotices(plan, history),
  ];
}

function announcing([kind, , { zh, en }]: Notice, date: Day): Pick<Duty, "kind" | "of" | "title" | "step"> {
  return { kind, of: [date], step: date, title: text(`公告 ${date} 的${zh}`, `Announce ${en} of ${date}`) };
}

function eventNotice(plan: Plan, { type, date }: PlanEvent): Duty[] {
  const notice = NOTICES[type];
  return notice ? [{ ...announcing(notice, date), ...tradingDaysAfter(plan, date, inForce(notice[1], date)) }] : [];
}

/** The Measures do not reach an ESOP, so no number of days is put on these. */
function esopChange({ type, date }: PlanEvent): Duty[] {
  const notice = type === "amendment" || type === "termination" ? NOTICES[type] : undefined;
  return notice ? [{ ...announcing(notice, date), source: THE_PLAN, from: date }] : [];
}

function completion(event: PlanEvent): Duty[] {
  if (event.type !== "repurchase") return [];
  const { date, path, completed } = event;
  return [
    {
      kind: "complete-repurchase",
      of: event.holder ? [date, event.holder] : [date],
      title: text(
        `通知债权人，办完 ${date} 决议的回购注销`,
        `Notify the creditors and complete the repurchase of ${date}`,
      ),
      source: inForce(REPURCHASE_REVIEW, date).citation,
      from: date,
      recorded: completed,
      recording: inField(...path, "completed"),
    },
  ];
}

/** The days run from the board's resolution, which may come long after the ex-date. */
function adjustmentNotices({ ledger }: History): Duty[] {
  return ledger.adjustments
    .filter(
      ({ before, after }) => before.quantity !== after.quantity || (after.price && !before.price?.eq(after.price)),
    )
    .map(({ event: { date } }) => ({
      kind: "announce-adjustment",
      of: [date],
      title: text(`审议并公告 ${date} 除权除息后的调整`, `Resolve on and announce the adjustment for ${date}`),
      source: inForce(ADJUSTMENT_NOTICE, date).citation,
      from: date,
      step: date,
    }));
}

function quarterEnd(date: Day): Day {
  const { year, month } = partsOf(date);
  const lastMonth = dayFrom({ year, month: Math.ceil(month / 3) * 3, day: 1 }) as Day;
  return addDays(addMonths(lastMonth, 1), -1);
}

function exerciseNotices(plan: Plan, { exercises }: History): Duty[] {
  const sourceOn = (date: Day): Pick<Duty, "source"> => ({ source: inForce(RESULT_NOTICE, date).citation });
  const releases = releaseDays(plan).map(
    (date): Duty => ({
      kind: "announce-release",
      of: [date],
      title: text(`在 ${date} 解除限售前公告`, `Announce the release of ${date} beforehand`),
      ...sourceOn(date),
      deadline: plan.calendar.addTradingDays(date, -1),
      step: date,
    }),
  );
  const vestings = [...(exercises.get("restricted-stock-2") ?? [])].map(
    (date): Duty => ({
      kind: "announce-exercises",
      of: [date],
      title: text(`登记后及时公告 ${date} 的归属结果`, `Once it is registered, announce the vesting of ${date}`),
      ...sourceOn(date),
      from: date,
      step: date,
    }),
  );
  const quarters = [...(exercises.get("option") ?? [])].map(quarterEnd).map((end): Duty => {
    const days = plan.company.board === "sse-main" ? ifInForce(SSE_EXERCISE_RESULTS, end) : undefined;
    return {
      kind: "announce-exercises",
      of: ["quarter", end],
      title: text(`公告截至 ${end} 的季度行权结果`, `Announce the exercises of the quarter to ${end}`),
      ...(days ? tradingDaysAfter(plan, end, days) : { ...sourceOn(end), from: end }),
      remark: text("集中行权的，在每批登记后及时公告", "a batch exercise is announced promptly after its registration"),
    };
  });
  return [...releases, ...vestings, ...quarters];
}

/** A release is announced before it happens, so one that the file has for a later day counts too. */
function releaseDays({ awards, events }: Plan): Day[] {
  const stock = awards.filter(({ instrument }) => instrument === "restricted-stock");
  return events
    .filter(({ type, award }) => type === "exercise" && stock.some(({ id }) => id === (award ?? id)))
    .map(({ date }) => date);
}

function expiryNotice(plan: Plan, asOf: Day): Duty[] {
  const end = termEnds(plan);
  const isEnded = grantsOf(plan).every((grant) => (terminationOf(plan, grant)?.date ?? addDays(asOf, 1)) <= asOf);
  if (!end || isEnded) return [];
  const { value: months, citation: source } = inForce(ESOP_EXPIRY_NOTICE, end);
  const title = text(
    `公告存续期将于 ${end} 届满及届时的持股数量`,
    `Announce that the ESOP expires on ${end}, and its holding`,
  );
  const deadline = addMonths(end, -months);
  return [{ kind: "announce-expiry", title, source, deadline, step: deadline }];
}
