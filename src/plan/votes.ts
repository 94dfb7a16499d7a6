import { ORDINARY_MAJORITY } from "../law/company.ts";
import { MEETING_MAJORITY } from "../law/measures.ts";
import { inForce } from "../law/provision.ts";
import type { Day } from "../values/day.ts";
import type { Shares } from "../values/exact.ts";
import type { BoardMeeting, Plan, StepRecord } from "./model.ts";
import { isCarried, recordOf, type StepKey } from "./records.ts";

export type ShareholderMeeting = NonNullable<StepRecord["shareholders"]>;
export type ShareholderVote = NonNullable<ShareholderMeeting["motions"]>[string];

/** The motions that adopt a plan. `above-cap` is for those who would hold more than one person may. */
export const DRAFT_MOTIONS = ["plan", "rules", "authority", "above-cap"] as const;

/** The motions of later steps. `cancellation` is for rights lost by a departure, a waiver or an expiry. */
export const LATER_MOTIONS = [
  "grant",
  "adjustment",
  "assessment",
  "cancellation",
  "repurchase",
  "amendment",
  "termination",
] as const;

/** The board's motion to call the shareholders' meeting. */
export const CALLING_MOTION = "meeting";

/** The meeting with one motion's counts. Its own counts are the first motion's, and another's only if the file says so. */
export function boardOnMotion(board: BoardMeeting = {}, id: string, isFirst: boolean): BoardMeeting {
  const { related, present, votesFor, votesAgainst, motions, sameVotes, ...meeting } = board;
  const own = motions?.[id];
  if (own) return { ...meeting, ...own };
  // Nobody stands aside from calling a meeting, so a vote from which some did is not the same vote.
  const isSame = sameVotes && (id !== CALLING_MOTION || related === 0);
  return isFirst || isSame ? { ...meeting, related, present, votesFor, votesAgainst } : meeting;
}

/** The ids of those motions with counts of their own that the board did not carry. */
export function defeatedMotions({ directors, motions = {} }: BoardMeeting = {}): string[] {
  return Object.keys(motions).filter((id) => isCarried({ directors, ...motions[id] }) === false);
}

/** A step's meeting of shareholders. The date of the one on the draft, and the main vote on it, have fields of their own. */
export function shareholderMeetingOf(plan: Plan, key: StepKey): ShareholderMeeting {
  const meeting = recordOf(plan, key).shareholders ?? {};
  if (key !== "approval") return meeting;
  const { votesFor, votesPresent } = plan.meeting ?? {};
  const motions = { ...meeting.motions, plan: { ...meeting.motions?.plan, votesFor, votesPresent } };
  return { ...meeting, date: plan.dates?.meeting, motions };
}

/** The fewest votes that carry a motion: two thirds for a special resolution, and otherwise more than half. */
export function votesNeeded(present: Shares, isSpecial: boolean, date: Day): Shares {
  return isSpecial
    ? inForce(MEETING_MAJORITY, date).value.times(present).round(0, "up").floor()
    : inForce(ORDINARY_MAJORITY, date).value.ofShares(present) + 1;
}
