import { NOTICE_DAYS, RECORD_DATE_DAYS } from "../../law/company.ts";
import { inForce } from "../../law/provision.ts";
import { formatPath } from "../../messages/problem.ts";
import { isEsop, listsInShenzhen } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { paperOf, type StepKey } from "../../plan/records.ts";
import { type ShareholderMeeting, type ShareholderVote, shareholderMeetingOf, votesNeeded } from "../../plan/votes.ts";
import { daysBetween } from "../../values/day.ts";
import type { Shares } from "../../values/exact.ts";
import { grouped, percent } from "../../values/format.ts";
import { shareOf } from "../../values/shares.ts";
import { motionVariables, shareholderMotionsOf } from "./agenda.ts";
import { dateText, type PlanContext, proseOf } from "./common.ts";
import type { Subject } from "./opinion/point.ts";

/** Results are announced to four places, whatever the plan's own convention. */
const ratioText = (part: Shares, whole: Shares): string => (whole === 0 ? "—" : percent(shareOf(part, whole), 4));

/** Null until the three counts can all be told. */
function countVariables({ votesPresent, votesFor, votesAgainst }: ShareholderVote = {}) {
  const against = votesAgainst ?? (votesFor === votesPresent ? 0 : undefined);
  if (votesPresent === undefined || votesFor === undefined || against === undefined) return null;
  const count = (votes: Shares) => ({ votes: grouped(votes), ratio: ratioText(votes, votesPresent) });
  return {
    inFavour: count(votesFor),
    against: count(against),
    abstaining: count(votesPresent - votesFor - against),
  };
}

function attendanceVariables({ onSite, online, minority, votingShares }: ShareholderMeeting) {
  const of = (part: ShareholderMeeting["onSite"]) =>
    part
      ? {
          holders: part.holders,
          shares: grouped(part.shares),
          ratio: votingShares ? ratioText(part.shares, votingShares) : null,
        }
      : null;
  const all = onSite && online && { holders: onSite.holders + online.holders, shares: onSite.shares + online.shares };
  return { all: of(all), onSite: of(onSite), online: of(online), minority: of(minority) };
}

/** What the dates alone show to be wrong. A working day may be no trading day, so a gap that passes may still be too long. */
function datesVariables(plan: Plan, key: StepKey, { date, recordDate, name = "" }: ShareholderMeeting) {
  const notified = key === "approval" ? plan.dates?.meetingNotice : paperOf(plan, key, "shareholder-notice").date;
  const kind =
    (key === "approval" && plan.meeting?.kind) ||
    (/年度/.test(name) && !/临时/.test(name) ? "annual" : "extraordinary");
  if (!date) return { isNoticeShort: false, isRecordDateEarly: false };
  const noticeDays = inForce(NOTICE_DAYS[kind], date).value;
  const earliest = plan.calendar.addTradingDays(date, -inForce(RECORD_DATE_DAYS, date).value);
  return {
    isNoticeShort: notified !== undefined && daysBetween(notified, date) < noticeDays,
    isRecordDateEarly: recordDate !== undefined && recordDate < earliest,
  };
}

/** One meeting of shareholders, for its notice and its resolution. */
export function shareholderVariables(context: PlanContext, key: StepKey, subject: Subject) {
  const { plan } = context;
  const meeting = shareholderMeetingOf(plan, key);
  const { onSite, online, witness, motions: votes = {} } = meeting;
  const field = (...steps: string[]): string => formatPath([...subject.record.path, "shareholders", ...steps]);
  const attending = onSite && online && onSite.shares + online.shares;

  const resultOf = (id: string, isSpecial: boolean | undefined) => {
    const { votesFor, votesPresent, recused, minority, title } = votes[id] ?? {};
    const isCounted = votesFor !== undefined && votesPresent !== undefined && votesFor <= votesPresent;
    const isDecided = isCounted && isSpecial !== undefined;
    const isCarried = isDecided && votesFor >= votesNeeded(votesPresent, isSpecial, meeting.date ?? subject.knownOn);
    const standingAside = attending !== undefined && votesPresent !== undefined ? attending - votesPresent : undefined;
    return {
      /** Given only for a motion that is not about this plan. */
      ownTitle: title ?? null,
      isSpecial: isSpecial === true,
      isOrdinary: isSpecial === false,
      isCarried,
      isDefeated: isDecided && !isCarried,
      count: isCounted ? countVariables(votes[id]) : null,
      minorityCount: countVariables(minority),
      recused: recused ?? null,
      recusedShares: standingAside ? grouped(standingAside) : null,
      noneRecused: standingAside === 0 && recused === undefined,
      field: field("motions", id),
      countField: id === "plan" && !isCounted ? "meeting" : field("motions", id),
    };
  };
  const others = Object.entries(votes)
    .filter(([, { title }]) => title !== undefined)
    .map(([id, { special }]) => ({
      id,
      needsShareholders: true,
      grounds: null,
      matter: null,
      matters: [],
      ...resultOf(id, special),
    }));
  const own = shareholderMotionsOf(subject).map((motion) => ({
    ...motionVariables(context, subject, motion),
    ...resultOf(motion.id, !isEsop(plan)),
  }));
  const motions = [...others, ...own].map((motion, index) => ({ ...motion, number: index + 1 }));
  const numbersOf = (test: (motion: (typeof motions)[number]) => boolean): string[] =>
    motions.filter(test).map(({ number }) => String(number));
  const isSupplementary = key === "approval" && plan.dates?.supplementaryNotice !== undefined;

  return {
    name: meeting.name ?? null,
    date: dateText(meeting.date),
    time: meeting.time ?? null,
    place: meeting.place ?? null,
    recordDate: dateText(meeting.recordDate),
    registration: meeting.registration ?? null,
    votingCode: meeting.votingCode ?? null,
    votingName: meeting.votingName ?? null,
    onlineVoting: proseOf(meeting.onlineVoting),
    proposer: proseOf(meeting.proposer),
    chair: meeting.chair ?? null,
    officers: proseOf(meeting.officers),
    witness: { firm: witness?.firm ?? null, lawyers: witness?.lawyers ?? [], opinion: proseOf(witness?.opinion) },
    attendance: attendanceVariables(meeting),
    isInShenzhen: listsInShenzhen(plan),
    isSupplementary,
    firstNotified: isSupplementary ? dateText(plan.dates?.meetingNotice) : null,
    ...datesVariables(plan, key, meeting),
    motions,
    /** The numbers of motions, for a sentence about several. */
    numbers: {
      ofPlan: numbersOf(({ ownTitle }) => !ownTitle),
      others: numbersOf(({ ownTitle }) => Boolean(ownTitle)),
      special: numbersOf(({ isSpecial }) => isSpecial),
      ordinary: numbersOf(({ isOrdinary }) => isOrdinary),
      defeated: numbersOf(({ isDefeated }) => isDefeated),
    },
    hasSeveral: motions.length > 1,
    changesEarlier: numbersOf(({ id, isCarried }) => isCarried && ["amendment", "termination"].includes(id)),
    isAllCarried: motions.every(({ isCarried }) => isCarried),
    field: field(),
    dateField: key === "approval" ? "dates.meeting" : field("date"),
  };
}
