import { NOTICE_DAYS } from "../law/company.ts";
import { DISCLOSURE_DAYS, LIST_REVIEW_DAYS, PUBLICITY_DAYS } from "../law/measures.ts";
import { inForce } from "../law/provision.ts";
import { type Text, text } from "../messages/text.ts";
import { isReport } from "../plan/cut-offs.ts";
import { grantedOn, grantsOf, isEsop, isStateControlled, reservesOf } from "../plan/grants.ts";
import type { Award, Grant, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { whyDeadlineUnknown, whyScheduleUnknown } from "../plan/undated-reports.ts";
import { addDays, compareDays, type Day, isWithin, type Period } from "../values/day.ts";
import { type Blackout, bindingBlackouts, reportOn } from "./blackouts.ts";
import { type GrantDeadline, grantDeadline, purchaseDeadline, reserveDeadline } from "./deadlines.ts";
import { termEnds, type Window, windowsOf } from "./windows.ts";

export interface Milestone {
  id: string;
  date: Day;
  /** `set` is a date that the plan file gives; `deadline` is the last day for a step. */
  kind: "set" | "deadline";
  label: Text;
}

export interface Timeline {
  milestones: Milestone[];
  grantDeadline: GrantDeadline | undefined;
  reserveDeadline: Day | undefined;
  blackouts: readonly Blackout[];
  /** Runs of trading days on which each award's first grant is lawful. */
  grantDays: (Period & { award: Award; provisional: boolean })[];
  windows: (Window & { grant: Grant; tranche: number })[];
  /** What could not be worked out, and the field that it waits for. */
  notes: Text[];
}

export function timelineOf(plan: Plan): Timeline {
  const deadline = grantDeadline(plan);
  const blackouts = bindingBlackouts(plan);
  const windows = grantsOf(plan).flatMap((grant) =>
    windowsOf(plan, grant).map((window, index) => ({ ...window, grant, tranche: index + 1 })),
  );
  const undated = grantsOf(plan).filter((grant) => !grant.lapsed && !windows.some((window) => window.grant === grant));
  return {
    milestones: [...setDates(plan), ...deadlines(plan, deadline)].sort((a, b) => compareDays(a.date, b.date)),
    grantDeadline: deadline,
    reserveDeadline: reserveDeadline(plan),
    blackouts,
    grantDays: deadline ? plan.awards.flatMap((award) => grantDays(plan, award, deadline, blackouts)) : [],
    windows,
    notes: [
      ...(plan.dates?.meeting
        ? []
        : [
            text(
              "未填写 dates.meeting，股东会之后的期限尚无法计算。",
              "dates.meeting is not given, so the deadlines after it are unknown.",
            ),
          ]),
      ...(plan.disclosures
        ? []
        : [
            text(
              "未填写 disclosures，敏感期以及取决于敏感期的日期尚无法确定。",
              "disclosures is not given, so the blackouts and the dates that depend on them are unknown.",
            ),
          ]),
      ...undated.flatMap((grant) => (grantedOn(grant) ? [] : (whyDeadlineUnknown(plan, grant) ?? []))),
      ...undated.map(
        (grant) =>
          whyScheduleUnknown(plan, grant) ??
          text(
            `${grantLabel(plan, grant).zh}的起算日未定，各期日期尚无法计算。`,
            `The day from which ${grantLabel(plan, grant).en} counts is not given, so its windows are unknown.`,
          ),
      ),
    ],
  };
}

type Entry = [id: string, date: Day | undefined, zh: string, en: string];

function milestones(kind: Milestone["kind"], entries: readonly Entry[]): Milestone[] {
  return entries.flatMap(([id, date, zh, en]) => (date ? [{ id, date, kind, label: text(zh, en) }] : []));
}

function setDates(plan: Plan): Milestone[] {
  const dates = plan.dates ?? {};
  return milestones("set", [
    ["staff-consultation", dates.staffConsultation, "征求员工意见", "Staff consulted"],
    ["board", dates.board, "董事会审议草案", "Board adopts the draft"],
    ["announced", plan.plan.announced, "公告草案", "Draft published"],
    ["publicity-starts", dates.publicity?.from, "名单公示开始", "Publicity starts"],
    ["publicity-ends", dates.publicity?.to, "名单公示结束", "Publicity ends"],
    ["list-review", dates.listReview, "披露名单核查意见", "List review published"],
    ["state-approval", dates.stateApproval, "取得国资批复", "State approval"],
    ["meeting", dates.meeting, "股东会审议", "Shareholders' meeting"],
    ["conditions-met", dates.conditionsMet, "授予条件成就", "Grant conditions met"],
    ...grantsOf(plan).flatMap((grant): Entry[] => {
      const { zh, en } = grantLabel(plan, grant);
      return [
        [`granted:${grant.award.id}:${grant.id}`, grant.granted, `${zh}：授予日`, `Granted: ${en}`],
        [
          `registered:${grant.award.id}:${grant.id}`,
          grant.registered,
          `${zh}：${isEsop(plan) ? "过户完成" : "登记完成"}`,
          `Registered: ${en}`,
        ],
      ];
    }),
  ]);
}

function deadlines(plan: Plan, grant: GrantDeadline | undefined): Milestone[] {
  const { board, meeting } = plan.dates ?? {};
  const before = (days: (meeting: Day) => number): Day | undefined => meeting && addDays(meeting, -days(meeting));
  const extended = grant?.tolled !== grant?.plain ? grant?.tolled : undefined;
  const incentive: Entry[] = isEsop(plan)
    ? []
    : [
        [
          "disclose-draft",
          board && plan.calendar.addTradingDays(board, inForce(DISCLOSURE_DAYS, board).value),
          "披露草案的最后一天",
          "Last day to publish the draft",
        ],
        [
          "start-publicity",
          before((day) => inForce(PUBLICITY_DAYS, day).value + inForce(LIST_REVIEW_DAYS, day).value),
          "开始公示名单的最后一天",
          "Last day to start the publicity",
        ],
        [
          "publish-list-review",
          before((day) => inForce(LIST_REVIEW_DAYS, day).value),
          "披露名单核查意见的最后一天",
          "Last day to publish the list review",
        ],
      ];
  return milestones("deadline", [
    ...incentive,
    [
      "give-notice",
      before((day) => inForce(NOTICE_DAYS[plan.meeting?.kind ?? "extraordinary"], day).value),
      `发出${plan.meeting?.kind === "annual" ? "年度" : "临时"}股东会通知的最后一天`,
      `Last day to give notice of an ${plan.meeting?.kind ?? "extraordinary"} meeting`,
    ],
    ["grant-plain", grant?.plain, "60日期限届满（不扣除敏感期）", "The 60 days end, counting every day"],
    ["grant-tolled", extended, "60日期限届满（扣除敏感期）", "The 60 days end, leaving out blackouts"],
    ...reserveEntries(plan),
    ["reserve", reserveDeadline(plan), "明确预留授予对象的最后一天", "Last day to grant the reserve"],
    ["purchase", purchaseDeadline(plan), "完成股票购买的最后一天", "Last day to finish buying shares"],
    ["term", termEnds(plan), "计划有效期届满", "The plan's term ends"],
  ]);
}

/** Reserves whose time is up before the last one's, and the day on which a schedule changes. */
function reserveEntries(plan: Plan): Entry[] {
  return reservesOf(plan).flatMap((grant): Entry[] => {
    const { zh, en } = grantLabel(plan, grant);
    const id = `${grant.award.id}-${grant.id}`;
    const own = reserveDeadline(plan, grant);
    const switches = isReport(grant.lateTranches?.after) && !grantedOn(grant) && !grant.lapsed;
    return [
      [`reserve-${id}`, own === reserveDeadline(plan) ? undefined : own, `${zh}的最后一天`, `Last day for ${en}`],
      [
        `early-schedule-${id}`,
        switches ? grant.lastEarlyDay : undefined,
        `${zh}适用较早分期安排的最后一天`,
        `Last day for ${en} to take its earlier schedule`,
      ],
    ];
  });
}

/** A blackout bars restricted stock, and any grant by a state-controlled company. Only for the stock is the extension certain. */
function grantDays(
  plan: Plan,
  award: Award,
  { start, plain, tolled }: GrantDeadline,
  blackouts: readonly Blackout[],
): Timeline["grantDays"] {
  const stock = award.instrument === "restricted-stock";
  const last = stock ? tolled : plain;
  const runs: Timeline["grantDays"] = [];
  let run: Timeline["grantDays"][number] | undefined;
  for (let date = plan.calendar.onOrAfter(start); last && date <= last; date = plan.calendar.addTradingDays(date, 1)) {
    const isBlackout = blackouts.some((blackout) => isWithin(date, blackout));
    if (isStateControlled(plan) ? isBlackout || reportOn(plan, date) : stock && isBlackout) {
      run = undefined;
      continue;
    }
    if (!run) {
      run = { award, from: date, to: date, provisional: false };
      runs.push(run);
    }
    run.to = date;
    run.provisional ||= !plan.calendar.knows(date);
  }
  return runs;
}
