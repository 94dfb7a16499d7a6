import type { Path, Problem } from "../../messages/problem.ts";
import type { BoardMeeting, Plan } from "../model.ts";
import { at, unknownName } from "../problems.ts";
import { recordOf, type StepKey } from "../records.ts";
import {
  CALLING_MOTION,
  DRAFT_MOTIONS,
  LATER_MOTIONS,
  type ShareholderMeeting,
  type ShareholderVote,
  shareholderMeetingOf,
} from "../votes.ts";

/** Counts that cannot all be true would be announced as a result. */
export function voteProblems(plan: Plan): Problem[] {
  const keys = new Set(["approval", ...Object.keys(plan.records ?? {})] as StepKey[]);
  return [...keys].flatMap((key) => {
    const { path, boardPath, board } = recordOf(plan, key);
    const ids: readonly string[] = key === "approval" ? DRAFT_MOTIONS : LATER_MOTIONS;
    return [
      ...boardProblems(board ?? {}, boardPath, [...ids.filter((id) => id !== "plan"), CALLING_MOTION]),
      ...meetingProblems(shareholderMeetingOf(plan, key), [...path, "shareholders"], ids),
    ];
  });
}

/** A problem if both figures are given and the part is the greater. */
function exceeds(part: number | undefined, whole: number | undefined, path: Path, zh: string, en: string): Problem[] {
  if (part === undefined || whole === undefined || part <= whole) return [];
  return [at(path, `${zh}（${part} 多于 ${whole}），请核对。`, `${en} (${part} against ${whole}). Check both.`)];
}

const castBy = ({ votesFor = 0, votesAgainst = 0 }: ShareholderVote): number => votesFor + votesAgainst;

function overVoted(vote: ShareholderVote, path: Path): Problem[] {
  const [zh, en] = ["同意票和反对票之和多于出席的表决权", "More votes are cast than are present"];
  return exceeds(castBy(vote), vote.votesPresent, path, zh, en);
}

function boardProblems({ directors, motions = {} }: BoardMeeting, boardPath: Path, ids: readonly string[]): Problem[] {
  return Object.entries(motions).flatMap(([id, { related, present, ...votes }]) => {
    const path = [...boardPath, "motions", id];
    return [
      ...unknownName(path, id, ids),
      ...overVoted({ ...votes, votesPresent: present }, path),
      ...exceeds(related + present, directors, path, "出席和回避的人数多于董事总数", "There are too few directors"),
    ];
  });
}

function meetingProblems(meeting: ShareholderMeeting, path: Path, ids: readonly string[]): Problem[] {
  const { date, recordDate, onSite, online, minority, votingShares, motions = {} } = meeting;
  const attending = onSite && online && onSite.shares + online.shares;
  const ofMotion = ([id, vote]: [string, ShareholderVote]): Problem[] => {
    const place = [...path, "motions", id];
    const isOwn = ids.includes(id);
    const small = vote.minority;
    const ofSmall = (part: number | undefined, whole: number | undefined): Problem[] =>
      exceeds(part, whole, [...place, "minority"], "中小股东的票数过多", "The minority has too many votes");
    const abstaining = (each: ShareholderVote): number | undefined =>
      each.votesPresent === undefined || each.votesFor === undefined ? undefined : each.votesPresent - castBy(each);
    return [
      ...(vote.title === undefined ? unknownName(place, id, ids) : []),
      ...(isOwn && (vote.title !== undefined || vote.special !== undefined)
        ? [at(place, "本计划的议案不填 title 和 special。", "The plan's own motions take no title or special.")]
        : []),
      // The rule on the vote reports a plan's own votes in favour that exceed those present.
      ...(id === "plan" && vote.votesAgainst === undefined ? [] : overVoted(vote, place)),
      ...exceeds(
        vote.votesPresent,
        attending,
        place,
        "表决权多于出席的股份",
        "There are more votes than shares attend",
      ),
      ...(small
        ? [
            ...overVoted(small, [...place, "minority"]),
            ...ofSmall(small.votesPresent, minority?.shares),
            ...ofSmall(small.votesFor, vote.votesFor),
            ...ofSmall(small.votesAgainst, vote.votesAgainst),
            ...ofSmall(abstaining(small), abstaining(vote)),
          ].slice(0, 1)
        : []),
    ];
  };
  return [
    ...(date && recordDate && recordDate >= date
      ? [at([...path, "recordDate"], "股权登记日须早于会议日期。", "The record date must be before the meeting.")]
      : []),
    ...exceeds(attending, votingShares, path, "出席的股份多于有表决权的股份", "More shares attend than can vote"),
    ...exceeds(
      minority?.shares,
      attending,
      path,
      "中小股东的股份多于出席的股份",
      "The minority exceeds all who attend",
    ),
    ...Object.entries(motions).flatMap(ofMotion),
  ];
}
