import { FEWEST_UNRELATED_DIRECTORS } from "../../law/company.ts";
import { inForce } from "../../law/provision.ts";
import type { BoardMeeting } from "../../plan/model.ts";
import { isCarried } from "../../plan/records.ts";
import { defeatedMotions } from "../../plan/votes.ts";
import type { Day } from "../../values/day.ts";
import { dateText } from "./common.ts";

export function boardVariables(board: BoardMeeting = {}) {
  const { present, votesFor } = board;
  const against = board.votesAgainst ?? (votesFor !== undefined && votesFor === present ? 0 : undefined);
  return {
    date: dateText(board.date),
    session: board.session ?? null,
    notified: dateText(board.notified),
    method: board.method ?? null,
    chair: board.chair ?? null,
    directors: board.directors ?? null,
    related: board.related ?? null,
    present: present ?? null,
    /** With the interested directors. Only a motion in which none has an interest shows it. */
    allPresent: [board, ...Object.values(board.motions ?? {})].find(({ related }) => related === 0)?.present ?? null,
    votesFor: votesFor ?? null,
    votesAgainst: against ?? null,
    abstentions:
      present === undefined || votesFor === undefined || against === undefined ? null : present - votesFor - against,
    isCarried: isCarried(board) === true && defeatedMotions(board).length === 0,
    isDefeated: isCarried(board) === false,
  };
}

/** The board's vote on one motion. `fewestRelated` is how many directors are known to have an interest in it. */
export function boardVoteVariables(board: BoardMeeting, field: string, day: Day, fewestRelated = 0) {
  const { directors = 0, related = 0, present = 0, votesFor = 0, votesAgainst = 0 } = board;
  const counts = boardVariables(board);
  const isSound =
    isCarried(board) !== undefined &&
    board.present !== undefined &&
    related >= fewestRelated &&
    related + present <= directors &&
    votesFor + votesAgainst <= present;
  const isReferred = isSound && related > 0 && present < inForce(FEWEST_UNRELATED_DIRECTORS, day).value;
  return {
    ...counts,
    field,
    isCarried: isSound && !isReferred && counts.isCarried,
    isDefeated: isSound && !isReferred && counts.isDefeated,
    /** Too few directors without an interest attend for the board to decide. */
    isReferred,
  };
}
