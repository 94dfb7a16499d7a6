import { MAJOR_HOLDERS_ALLOWED, TOTAL_CAP } from "../../law/boards.ts";
import { CLAWBACK, MEETING_NAME } from "../../law/company.ts";
import { BLACKOUT_DAYS, SHORT_SWING_MONTHS } from "../../law/dealing.ts";
import {
  ESOP_APPROVAL,
  ESOP_INDIVIDUAL_CAP,
  ESOP_LEGAL_OPINION,
  ESOP_PURCHASE_MONTHS,
  ESOP_TOTAL_CAP,
  followsShanghaiGuideline,
  onBoard,
} from "../../law/esop.ts";
import {
  COMMITTEE_REVIEWS,
  COOLING_OFF_MONTHS,
  GRANT_DAYS,
  INDIVIDUAL_CAP,
  LIST_REVIEW_DAYS,
  PUBLICITY_DAYS,
  RESERVE_CAP,
  RESERVE_MONTHS,
} from "../../law/measures.ts";
import { ifInForce, inForce, type Law } from "../../law/provision.ts";
import { CENTRAL_MAJOR_HOLDERS, GRANT_VALUE_CAP, RESERVE_FOR_NEWCOMERS, TWO_YEAR_CAP } from "../../law/state.ts";
import { actionsUntil, isRegistered, priceOn } from "../../plan/adjustments.ts";
import { isEsop, isStateControlled } from "../../plan/grants.ts";
import type { Award, Company, Plan } from "../../plan/model.ts";
import { childOf, PLAN_SCHEMA } from "../../plan/schema.ts";
import { verdictsOn } from "../../rules/check.ts";
import type { Finding } from "../../rules/finding.ts";
import { isCentralStatePlan } from "../../rules/rule.ts";
import { bindingDays } from "../../timeline/blackouts.ts";
import { chineseDate, formalDate } from "../../values/chinese.ts";
import type { Day } from "../../values/day.ts";
import { addDays, compareDays } from "../../values/day.ts";
import type { Exact } from "../../values/exact.ts";
import { grouped, statedRatio, wanShares, yuan } from "../../values/format.ts";
import type { Prose } from "../templates/values.ts";
import { dateText, type Nullable, type PlanContext, partName, priceText, proseOf } from "./common.ts";

export function companyVariables({ plan, vocabulary }: PlanContext) {
  const {
    name,
    shortName,
    code,
    board,
    ownership,
    shareCapital,
    parValue,
    address,
    legalRepresentative,
    contact,
    employees,
  } = plan.company;
  const { announced } = plan.plan;
  const hasOwnRules =
    board !== "sse-main" && board !== "szse-main" && ifInForce(MAJOR_HOLDERS_ALLOWED[board], announced)?.value === true;
  const central = ownership === "central-state" && !isEsop(plan);
  return {
    ...vocabulary.boards[board],
    name,
    shortName,
    code,
    capital: wanShares(shareCapital),
    parValue: yuan(parValue),
    address: address ?? null,
    legalRepresentative: legalRepresentative ?? null,
    contact: contact ?? null,
    employees: employees === undefined ? null : grouped(employees),
    hasOwnRules,
    followsShanghaiGuideline:
      isEsop(plan) && followsShanghaiGuideline(inForce(onBoard(ESOP_APPROVAL, board), announced)),
    listsInShanghai: board === "sse-main" || board === "star",
    isState: isStateControlled(plan),
    followsNotice2019: central && ifInForce(TWO_YEAR_CAP, announced) !== undefined,
    followsGuideline: central && ifInForce(RESERVE_FOR_NEWCOMERS, announced) !== undefined,
  };
}

export function reviewerOn(plan: Plan, date: Day): NonNullable<Company["reviewer"]> {
  return plan.company.reviewer ?? (ifInForce(COMMITTEE_REVIEWS, date)?.value ? "committee" : "supervisors");
}

/** The company's organs as the law named them on a day. */
export function bodyVariables({ plan, vocabulary }: PlanContext, date: Day) {
  const beforeReform = !ifInForce(COMMITTEE_REVIEWS, date)?.value;
  const reviewer = reviewerOn(plan, date);
  return {
    meeting: inForce(MEETING_NAME, date).value,
    reviewer: vocabulary.reviewers[reviewer],
    hasSupervisors: reviewer === "supervisors",
    hasCommittee: reviewer !== "independent-directors",
    independentsOpine: beforeReform && reviewer !== "independent-directors",
    solicitsProxies: beforeReform,
    barsSupervisors: beforeReform || reviewer === "supervisors",
  };
}

/** Only an ESOP's changes can be left to the board, and Shanghai's main board allows not even those (guideline 6.6.8). */
export function mayDelegateChanges(plan: Plan): boolean {
  return isEsop(plan) && plan.company.board !== "sse-main";
}

export function limitVariables({ plan }: PlanContext) {
  const { announced, shortSwingDeferral } = plan.plan;
  const blackout = bindingDays(plan, inForce(BLACKOUT_DAYS, announced).value);
  const { board } = plan.company;
  const esop = isEsop(plan);
  const ratio = (subject: Law<Exact>): string => statedRatio(inForce(subject, announced).value);
  const count = (subject: Law<number>): Nullable<number> => (esop ? null : inForce(subject, announced).value);
  return {
    blackout,
    total: ratio(esop ? ESOP_TOTAL_CAP : TOTAL_CAP[board]),
    person: ratio(esop ? ESOP_INDIVIDUAL_CAP : INDIVIDUAL_CAP),
    purchaseMonths: esop ? inForce(onBoard(ESOP_PURCHASE_MONTHS, board), announced).value : null,
    opinionLeadDays: esop ? inForce(onBoard(ESOP_LEGAL_OPINION, board), announced).value : null,
    reserve: esop ? null : ratio(RESERVE_CAP),
    grantDays: count(GRANT_DAYS),
    reserveMonths: count(RESERVE_MONTHS),
    publicityDays: count(PUBLICITY_DAYS),
    listReviewDays: count(LIST_REVIEW_DAYS),
    coolingOffMonths: count(COOLING_OFF_MONTHS),
    clawsBack: !esop && ifInForce(CLAWBACK, announced) !== undefined,
    defersAfterSale: !esop && (inForce(SHORT_SWING_MONTHS, announced).value > 0 || shortSwingDeferral === true),
    barsMajorHolders:
      !esop &&
      (!inForce(MAJOR_HOLDERS_ALLOWED[board], announced).value ||
        (isCentralStatePlan(plan) && board !== "star" && ifInForce(CENTRAL_MAJOR_HOLDERS, announced) !== undefined)),
    grantValue:
      !esop && isCentralStatePlan(plan) && ifInForce(GRANT_VALUE_CAP, announced) ? ratio(GRANT_VALUE_CAP) : null,
  };
}

export type Outcome = Pick<Finding, "rule" | "status" | "waiver">;

const CONFIRMING_RULES = [
  "company-eligibility",
  "grantee-eligibility",
  "total-cap",
  "individual-cap",
  "price-floor",
  "stated-price-floor",
  "board-vote",
] as const;

/** What the rules behind `confirmed` made of a plan on a day. */
export function outcomesOn(plan: Plan, day: Day): Outcome[] {
  const verdictsOf = verdictsOn(plan, day);
  return CONFIRMING_RULES.flatMap((rule) => verdictsOf(rule).map(({ status }) => ({ rule, status })));
}

/** A draft states as fact only what a rule has passed. A waiver changes the exit code, not the facts. */
export function confirmedVariables({ plan }: PlanContext, findings: readonly Outcome[]) {
  const findingsOf = (id: (typeof CONFIRMING_RULES)[number]): Outcome[] => findings.filter(({ rule }) => rule === id);
  const passes = (rule: (typeof CONFIRMING_RULES)[number]): boolean => {
    const own = findingsOf(rule);
    return own.length > 0 && own.every(({ status }) => status === "pass");
  };
  const isBarred = findingsOf("grantee-eligibility").some(
    ({ status, waiver }) => (waiver?.status ?? status) === "fail",
  );
  const { outsideDirectorMajority, committeeAllOutside, cleanRecord } = plan.declarations ?? {};
  return {
    company: passes("company-eligibility"),
    grantees: plan.declarations?.granteesEligible === true && !isBarred,
    noAssistance: plan.declarations?.financialAssistance === false,
    assistsEsop: isEsop(plan) && plan.declarations?.financialAssistance === true,
    stateConditions: Boolean(outsideDirectorMajority && committeeAllOutside && cleanRecord),
    totalCap: passes("total-cap"),
    personCap: passes("individual-cap"),
    priceFloor: passes("price-floor") || passes("stated-price-floor"),
    boardVote: passes("board-vote"),
  };
}

export function meetingVariables({ plan }: PlanContext) {
  const { session, directors, related, present, votesFor, votesAgainst } = plan.boardMeeting ?? {};
  const unanimous = votesFor !== undefined && votesFor === present;
  const against = votesAgainst ?? (unanimous ? 0 : undefined);
  const { board, meeting, staffConsultation, stateApproval, publicity } = plan.dates ?? {};
  return {
    boardMeeting: {
      session: session ?? null,
      directors: directors ?? null,
      related: related ?? null,
      present: present ?? null,
      votesFor: votesFor ?? null,
      votesAgainst: against ?? null,
      abstentions:
        present === undefined || votesFor === undefined || against === undefined ? null : present - votesFor - against,
    },
    dates: {
      board: dateText(board),
      signed: board ? formalDate(board) : null,
      meeting: dateText(meeting),
      meetingName: inForce(MEETING_NAME, meeting ?? plan.plan.announced).value,
      staffConsultation: dateText(staffConsultation),
      stateApproval: dateText(stateApproval),
      publicityFrom: dateText(publicity?.from),
      publicityTo: dateText(publicity?.to),
    },
  };
}

export function wordingVariables({ plan }: PlanContext) {
  const fields = Object.keys(childOf(PLAN_SCHEMA, "wording")?.properties ?? {});
  const { custom = {}, ...given }: NonNullable<Plan["wording"]> = plan.wording ?? {};
  const asProse = (names: readonly string[], from: Record<string, string | string[] | undefined>) =>
    Object.fromEntries(names.map((name) => [name, proseOf(from[name] && [from[name]].flat().join("\n"))]));
  return {
    ...(asProse(fields, given) as Record<keyof typeof given, Nullable<Prose>>),
    custom: asProse(Object.keys(custom), custom),
  };
}

/** What had happened to an award before a day, for an announcement to recite. */
export function historyVariables(context: PlanContext, award: Award, date: Day) {
  const { plan } = context;
  const steps = award.grants.flatMap((grant) => {
    const step = (kind: string, day: Day | undefined, from: Nullable = null, to: Nullable = null) =>
      day && day < date ? [{ day, kind, part: partName(context, grant), on: chineseDate(day), from, to }] : [];
    const adjusted = [...new Set(actionsUntil(plan, grant, date).map((action) => action.date))].flatMap((day) => {
      const [from, to] = [priceText(priceOn(plan, grant, addDays(day, -1))), priceText(priceOn(plan, grant, day))];
      // An ESOP's price has been paid once its shares are transferred.
      const isPaid = award.instrument === "esop" && isRegistered(grant, day);
      return from === to || isPaid ? [] : step("adjusted", day, from, to);
    });
    return [...step("granted", grant.granted), ...step("registered", grant.registered), ...adjusted];
  });
  return steps.sort((a, b) => compareDays(a.day, b.day)).map(({ day: _, ...step }) => step);
}
