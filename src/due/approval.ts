import { NOTICE_DAYS } from "../law/company.ts";
import { ESOP_APPROVAL, ESOP_CONSULTATION, ESOP_DISCLOSURE_DAYS, ESOP_LEGAL_OPINION, onBoard } from "../law/esop.ts";
import { ESOP_TERMS_NOTICE, MEETING_RESULT_NOTICE } from "../law/filings.ts";
import {
  BOARD_RESOLUTION,
  DISCLOSURE_DAYS,
  LEGAL_OPINION,
  LIST_REVIEW_DAYS,
  MEETING_MAJORITY,
  PUBLICITY_DAYS,
} from "../law/measures.ts";
import { inForce, type Law } from "../law/provision.ts";
import { STATE_APPROVAL } from "../law/state.ts";
import { text } from "../messages/text.ts";
import { isEsop, isStateControlled } from "../plan/grants.ts";
import type { Plan } from "../plan/model.ts";
import { lastDayForEsopOpinion } from "../rules/procedure/legal-opinion.ts";
import { timelineOf } from "../timeline/timeline.ts";
import type { Day } from "../values/day.ts";
import { type Duty, inField, tradingDaysAfter } from "./duty.ts";

type Dates = NonNullable<Plan["dates"]>;

/** The steps from the board to the shareholders' meeting. */
export function approvalDuties(plan: Plan): Duty[] {
  const { dates = {}, company } = plan;
  const { announced } = plan.plan;
  const { meeting, stateApproval } = dates;
  const esop = isEsop(plan);
  const { milestones } = timelineOf(plan);
  const lastDayTo = (step: string): Day | undefined => milestones.find(({ id }) => id === step)?.date;
  const dated = (
    field: Exclude<keyof Dates, "publicity">,
    subject: Law<unknown>,
    deadline: Day | undefined,
  ): Pick<Duty, "source" | "deadline" | "recorded" | "recording"> => ({
    source: inForce(subject, announced).citation,
    deadline,
    recorded: dates[field],
    recording: inField("dates", field),
  });
  const disclosure = inForce(esop ? onBoard(ESOP_DISCLOSURE_DAYS, company.board) : DISCLOSURE_DAYS, announced);
  const approval = esop ? onBoard(ESOP_APPROVAL, company.board) : undefined;
  const notice = dates.supplementaryNotice ?? dates.meetingNotice ?? lastDayTo("give-notice");

  const duties: (Duty | false | undefined)[] = [
    {
      kind: "board",
      title: text("董事会审议草案", "The board adopts the draft"),
      ...dated("board", esop ? onBoard(ESOP_DISCLOSURE_DAYS, company.board) : BOARD_RESOLUTION, announced),
    },
    {
      kind: "publish-draft",
      title: text("公告草案", "Publish the draft"),
      source: disclosure.citation,
      ...(dates.board && tradingDaysAfter(plan, dates.board, disclosure)),
      recorded: announced,
      recording: inField("plan", "announced"),
    },
    esop && {
      kind: "staff-consultation",
      title: text("征求员工意见", "Consult the staff"),
      ...dated("staffConsultation", onBoard(ESOP_CONSULTATION, company.board), meeting),
    },
    !esop &&
      isStateControlled(plan) && {
        kind: "state-approval",
        title: text("取得国资批复", "Obtain the state approval"),
        ...dated("stateApproval", STATE_APPROVAL, meeting),
      },
    stateApproval && {
      kind: "announce-state-approval",
      title: text("公告国资批复", "Announce the state approval"),
      ...dated("stateApprovalAnnounced", DISCLOSURE_DAYS, undefined),
      ...tradingDaysAfter(plan, stateApproval, disclosure),
    },
    !esop && {
      kind: "publicity",
      title: text("开始公示激励对象名单", "Start the publicity of the list"),
      source: inForce(PUBLICITY_DAYS, announced).citation,
      deadline: lastDayTo("start-publicity"),
      recorded: dates.publicity?.from,
      recording: inField("dates", "publicity"),
    },
    !esop && {
      kind: "list-review",
      title: text("披露名单核查意见及公示情况", "Publish the list review"),
      ...dated("listReview", LIST_REVIEW_DAYS, lastDayTo("publish-list-review")),
    },
    {
      kind: "meeting-notice",
      title: text("发出股东会通知", "Give notice of the meeting"),
      ...dated("meetingNotice", NOTICE_DAYS[plan.meeting?.kind ?? "extraordinary"], lastDayTo("give-notice")),
    },
    {
      kind: "legal-opinion",
      title: text("披露法律意见书", "Publish the legal opinion"),
      ...(esop
        ? dated(
            "legalOpinion",
            onBoard(ESOP_LEGAL_OPINION, company.board),
            meeting && lastDayForEsopOpinion(plan, meeting),
          )
        : dated("legalOpinion", LEGAL_OPINION, notice)),
    },
    {
      kind: "meeting",
      title: text("股东会审议", "The shareholders' meeting"),
      ...dated("meeting", approval ?? MEETING_MAJORITY, undefined),
    },
  ];
  return duties.filter((duty): duty is Duty => Boolean(duty));
}

export function meetingResultDuties(plan: Plan): Duty[] {
  const meeting = plan.dates?.meeting;
  if (!meeting) return [];
  const [title, subject] = isEsop(plan)
    ? [
        text("披露股东会决议和员工持股计划的主要条款", "Publish the meeting's resolution and the ESOP's terms"),
        ESOP_TERMS_NOTICE,
      ]
    : [
        text(
          "披露股东会决议、通过的计划和内幕信息知情人自查报告",
          "Publish the meeting's resolution, the plan and the insiders' self-check",
        ),
        MEETING_RESULT_NOTICE,
      ];
  return [
    {
      kind: "announce-meeting",
      title,
      step: "approval",
      ...tradingDaysAfter(plan, meeting, inForce(subject, meeting)),
    },
  ];
}
