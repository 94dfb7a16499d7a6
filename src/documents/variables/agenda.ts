import type { Matter } from "../../ledger/matters.ts";
import { formatPath } from "../../messages/problem.ts";
import { firstGrantsOf, isEsop } from "../../plan/grants.ts";
import { identify } from "../../plan/identity.ts";
import type { Plan } from "../../plan/model.ts";
import { isDirector } from "../../plan/people.ts";
import { isCarried, type StepKey } from "../../plan/records.ts";
import { boardOnMotion, CALLING_MOTION, DRAFT_MOTIONS, LATER_MOTIONS, shareholderMeetingOf } from "../../plan/votes.ts";
import { latest } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import { boardVoteVariables } from "./board.ts";
import { dateText, groundsOf, type PlanContext } from "./common.ts";
import { toldTogether } from "./earlier-steps.ts";
import { matterVariables } from "./matter.ts";
import type { Subject } from "./opinion/point.ts";
import { goesToShareholders } from "./opinion/step-points.ts";

export interface Motion {
  /** Its key under `motions` in the plan file. */
  id: string;
  /** None for the draft's. */
  matters: readonly Matter[];
  needsShareholders: boolean;
}

/** One motion covers these, however many awards they touch. Only these are usually put to the shareholders. */
const WHOLE_PLAN: readonly string[] = ["amendment", "termination", "repurchase"];

function draftMotions(plan: Plan): Motion[] {
  const hasAboveCap = !isEsop(plan) && Boolean(plan.meeting?.specialResolution?.length);
  return DRAFT_MOTIONS.filter((id) => id !== "above-cap" || hasAboveCap).map((id) => ({
    id,
    matters: [],
    needsShareholders: true,
  }));
}

/** What one step puts to the board, in order. */
function motionsOf(subject: Subject): Motion[] {
  const { plan, record, matters } = subject;
  if (record.path.at(-1) === "approval") return draftMotions(plan);
  const idOf = ({ kind }: Matter): string => LATER_MOTIONS.find((id) => id === kind) ?? "cancellation";
  const scopeOf = ({ kind, award, grant, event }: Matter) =>
    WHOLE_PLAN.includes(kind)
      ? []
      : kind === "assessment"
        ? [award.id, event?.path]
        : [award.id, kind === "grant" && grant?.id];
  const hasUsualOne = matters.some(({ kind }) => WHOLE_PLAN.includes(kind));
  const hasMeeting = record.shareholders !== undefined || goesToShareholders(subject);
  return groupBy(matters, (matter) => JSON.stringify([idOf(matter), scopeOf(matter)])).map((ofMotion) => {
    const id = idOf(ofMotion[0]);
    return {
      id,
      matters: ofMotion,
      needsShareholders: hasMeeting && (WHOLE_PLAN.includes(id) || !hasUsualOne),
    };
  });
}

/** Those that reach the shareholders. A motion that the board has defeated goes no further. */
export function shareholderMotionsOf(subject: Subject): Motion[] {
  const { board } = subject.record;
  return motionsOf(subject).filter(
    ({ id, needsShareholders }, index) =>
      needsShareholders && isCarried(boardOnMotion(board, id, index === 0)) !== false,
  );
}

/** What a motion's title and text are made from. */
export function motionVariables(context: PlanContext, { ledger }: Subject, { id, matters, needsShareholders }: Motion) {
  // An amendment is the same for each award.
  const told = (id === "amendment" ? matters.slice(0, 1) : toldTogether(matters)).map((each) =>
    matterVariables(context, ledger(), each),
  );
  const event = matters[0]?.event;
  const grounds = event?.type === "amendment" || event?.type === "termination" ? groundsOf(event.reason) : null;
  return { id, needsShareholders, grounds, matter: told[0] ?? null, matters: told };
}

/** The board's motions with their votes, and the one to call the shareholders where any goes to them. */
export function agendaVariables(context: PlanContext, key: StepKey, subject: Subject) {
  const { plan } = context;
  const { board, boardPath, papers } = subject.record;
  const day = board?.date ?? subject.knownOn;
  const motions = motionsOf(subject);
  const directorsTakingPart = (): number =>
    identify(firstGrantsOf(plan)).all.filter(({ rows }) => rows.some((row) => row.quantity > 0 && isDirector(row)))
      .length;
  const voteOn = (id: string, isFirst: boolean) =>
    boardVoteVariables(
      boardOnMotion(board, id, isFirst),
      formatPath(isFirst && !board?.motions?.[id] ? boardPath : [...boardPath, "motions", id]),
      day,
      key === "approval" && ["plan", "rules", "authority"].includes(id) ? directorsTakingPart() : 0,
    );

  const told = motions.map((motion, index) => ({
    ...motionVariables(context, subject, motion),
    vote: voteOn(motion.id, index === 0),
  }));

  const { name, date } = shareholderMeetingOf(plan, key);
  const isAdded = key === "approval" && plan.dates?.supplementaryNotice !== undefined;
  const notified = key === "approval" ? plan.dates?.meetingNotice : papers?.["shareholder-notice"]?.date;
  const published = latest([day, key === "approval" ? plan.plan.announced : papers?.["step-resolution"]?.date]) ?? day;
  // A meeting that is called later, as after the state's approval, has no name or date yet.
  const isFixed = notified !== undefined && notified <= published;
  return {
    motions: told,
    /** Whether anyone is granted rights or may exercise them, and so must still be eligible. */
    confersRights: told.some(({ matters }) => matters.some(({ granted, vested }) => granted || vested)),
    calling:
      shareholderMotionsOf(subject).length > 0
        ? {
            isAdded,
            meetingName: (isFixed && name) || null,
            meetingDate: isFixed ? dateText(date) : null,
            vote: voteOn(CALLING_MOTION, false),
          }
        : null,
  };
}
