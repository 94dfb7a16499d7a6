import { FEWEST_UNRELATED_DIRECTORS } from "../../../law/company.ts";
import { CHINEXT_ESOP_AMENDMENT, ESOP_PRINCIPLES, SSE_ESOP_AMENDMENT } from "../../../law/esop.ts";
import { AMENDMENT, BOARD_RESOLUTION, NO_HARM, TERMINATION, TRUE_DISCLOSURE } from "../../../law/measures.ts";
import { inForce, type Law } from "../../../law/provision.ts";
import type { Matter } from "../../../ledger/matters.ts";
import { formatPath } from "../../../messages/problem.ts";
import { grantedOn, grantsOf, isEsop } from "../../../plan/grants.ts";
import type { Plan } from "../../../plan/model.ts";
import { isCarried } from "../../../plan/records.ts";
import { votesNeeded } from "../../../plan/votes.ts";
import { mayDelegateChanges } from "../company.ts";
import { APPROVAL_RULES, TERMS_RULES } from "./draft-points.ts";
import { endsPlan, matterPoints } from "./matter-points.ts";
import {
  type Check,
  given,
  laterMotionsCarried,
  meetingEvidence,
  type Point,
  reviewerAgrees,
  type Subject,
  signedAfterMeetings,
  when,
} from "./point.ts";

const changesPlan = (matter: Matter): boolean => matter.kind === "amendment" || endsPlan(matter);

/** Whether the shareholders have, or must have, adopted the plan. */
export function isAdopted(plan: Plan): boolean {
  return plan.dates?.meeting !== undefined || grantsOf(plan).some(grantedOn);
}

/** Whether the step is for the shareholders to decide. They may have left a repurchase, or a change to some ESOPs, to the board. */
export function goesToShareholders({ plan, matters, record }: Subject): boolean {
  if (record.shareholders?.date) return true;
  const isReserved = record.confirmed?.authorised === false;
  const isTheirs = (matter: Matter): boolean =>
    changesPlan(matter) ? isReserved || !mayDelegateChanges(plan) : isReserved && matter.kind === "repurchase";
  return isAdopted(plan) && matters.some(isTheirs);
}

/** The opinion on all that the board resolves on one day after the draft. */
export function stepPoints(subject: Subject): Point[] {
  const { plan, matters } = subject;
  if (matters.length === 0) return [];
  return [
    approval(subject),
    ...termination(subject),
    ...matterPoints(subject),
    ...amendment(subject),
    ...when<Point>(matters.some(changesPlan), {
      id: "harm",
      title: "对公司及全体股东利益的影响",
      claim: "本次事项没有明显损害公司及全体股东利益的情形",
      law: when(!isEsop(plan), NO_HARM),
      facts: ["noHarm"],
      restsOnOthers: true,
      evidence: ["核查机构的意见，以及公司关于财务影响的测算"],
    }),
    {
      id: "disclosure",
      title: "信息披露",
      claim: "公司已履行现阶段的信息披露义务",
      law: [isEsop(plan) ? ESOP_PRINCIPLES[0] : TRUE_DISCLOSURE],
      facts: ["disclosed"],
      evidence: ["此前各步骤的公告，以及本次拟披露的公告文稿"],
    },
  ];
}

function approval(subject: Subject): Point {
  const { plan, matters, record } = subject;
  const esop = isEsop(plan);
  const isReviewed = matters.some(({ kind }) => ["grant", "assessment", "amendment"].includes(kind));
  const isFirstGrant = matters.some(({ kind, grant }) => kind === "grant" && !grant?.reserve);
  const needsAuthority =
    !goesToShareholders(subject) || matters.some((matter) => !changesPlan(matter) && matter.kind !== "repurchase");
  return {
    id: "approval",
    title: "批准和授权",
    claim: "本次事项已取得现阶段必要的批准和授权",
    law: when(!esop && matters.some(({ kind }) => kind !== "repurchase"), BOARD_RESOLUTION),
    citesPlan: true,
    rules: when(isAdopted(plan), "meeting-vote"),
    ifRaised: when(isFirstGrant, "board-vote", ...APPROVAL_RULES),
    facts: [
      "lawfulMeetings",
      "recused",
      ...when(isAdopted(plan) && needsAuthority, "authorised" as const),
      ...when(esop && matters.some(changesPlan) && grantsOf(plan).some(grantedOn), "holdersApproved" as const),
    ],
    checks: [
      ...when(isAdopted(plan), given(plan.dates?.meeting, "股东会审议通过计划的日期", ["dates", "meeting"])),
      given(record.board?.date, "董事会审议日", [...record.boardPath, "date"]),
      boardCarried(subject),
      ...shareholdersCarried(subject),
      ...laterMotionsCarried(subject),
      ...reviewerAgrees(subject, isReviewed),
      ...signedAfterMeetings(subject),
    ],
    evidence: [
      "股东会通过计划及授权董事会的决议",
      ...meetingEvidence(subject),
      "董事的关联关系调查表，与名册和表决票核对",
      ...when(esop && matters.some(changesPlan), "持有人会议的通知、表决票和决议"),
    ],
  };
}

function boardCarried({ record, issued }: Subject): Check {
  const { directors = 0, related = 0, present, votesFor = 0, votesAgainst = 0 } = record.board ?? {};
  const [carried, field] = [isCarried(record.board), formatPath(record.boardPath)];
  const fewest = inForce(FEWEST_UNRELATED_DIRECTORS, issued).value;
  if (carried === undefined || present === undefined) return { state: "gap", text: "董事会的出席和表决人数", field };
  if (present > directors - related || votesFor + votesAgainst > present)
    return { state: "gap", text: "董事会的票数与出席人数不符，请核对", field };
  const vote = `${directors - related}名非关联董事中${votesFor}名同意`;
  if (!carried) return { state: "breach", text: `${vote}，未过半数，议案未获董事会通过`, field };
  if (present < fewest) return { state: "doubt", text: `出席的非关联董事不足${fewest}人，须提交股东会审议`, field };
  return { state: "met", text: `${vote}，已过半数`, field };
}

/** Once they have met. Between a half and two thirds, it depends on the motion and the articles. */
function shareholdersCarried({ record, issued }: Subject): Check[] {
  const { date, motions = {} } = record.shareholders ?? {};
  if (!date || date > issued) return [];
  const field = formatPath([...record.path, "shareholders", "motions"]);
  const ofPlan = Object.values(motions).filter(({ title }) => title === undefined);
  return (ofPlan.length > 0 ? ofPlan : [undefined]).map((votes): Check => {
    const { votesFor, votesPresent } = votes ?? {};
    if (votesFor === undefined || votesPresent === undefined || votesFor > votesPresent)
      return { state: "gap", text: "股东会的表决票数", field };
    if (votesFor >= votesNeeded(votesPresent, true, date))
      return { state: "met", text: "股东会的同意票达到三分之二", field };
    return votesFor >= votesNeeded(votesPresent, false, date)
      ? { state: "doubt", text: "股东会的同意票已过半数，但不足三分之二", field }
      : { state: "breach", text: "股东会的同意票未过半数，议案未获通过", field };
  });
}

function esopChangeLaw({ company }: Plan): Law<unknown>[] {
  return [
    ...when(company.board === "sse-main", SSE_ESOP_AMENDMENT),
    ...when(company.board === "chinext", CHINEXT_ESOP_AMENDMENT),
  ];
}

function amendment({ plan, matters }: Subject): Point[] {
  const about = matters.filter(({ kind }) => kind === "amendment");
  return when<Point>(about.length > 0, {
    id: "amendment",
    title: "变更的内容",
    claim: `本次变更${isEsop(plan) || !isAdopted(plan) ? "" : "不导致提前行使权益或者降低价格，变更"}后的条款合法`,
    law: isEsop(plan) ? esopChangeLaw(plan) : [AMENDMENT],
    citesPlan: true,
    rules: ["amendment"],
    ifRaised: [...TERMS_RULES, "event-possible"],
    facts: ["contentsComplete"],
    about,
    evidence: ["修订前后的草案和差异对照表", "变更原因的说明及其依据"],
  });
}

function termination({ plan, matters }: Subject): Point[] {
  const about = matters.filter(endsPlan);
  const events = new Set(about.flatMap(({ event }) => (event?.type === "termination" ? [event] : [])));
  return when<Point>(about.length > 0, {
    id: "termination",
    title: "终止的原因和权益的处理",
    claim: "本次终止的原因属实，尚未行使的权益已有相应的处理安排",
    law: isEsop(plan) ? when(plan.company.board === "sse-main", SSE_ESOP_AMENDMENT) : [TERMINATION],
    citesPlan: true,
    rules: ["event-possible"],
    ifRaised: ["repurchase-price", "soe-repurchase"],
    facts: ["sourcesChecked"],
    checks: [...events].map(({ reason, path }) => given(reason, "终止的原因", [...path, "reason"])),
    about,
    evidence: ["终止原因的说明及其依据", "各人尚未行使权益的明细，以及与其沟通的记录"],
  });
}
