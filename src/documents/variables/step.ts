import type { History } from "../../ledger/matters.ts";
import { formatPath } from "../../messages/problem.ts";
import { grantedOn, grantsOf } from "../../plan/grants.ts";
import type { Plan, StepRecord } from "../../plan/model.ts";
import { paperOf, recordOf, type StepKey } from "../../plan/records.ts";
import { definition } from "../../plan/schema.ts";
import { formalDate } from "../../values/chinese.ts";
import { type Day, earliest } from "../../values/day.ts";
import { once } from "../../values/memoised.ts";
import type { Prose } from "../templates/values.ts";
import { agendaVariables } from "./agenda.ts";
import { boardVariables } from "./board.ts";
import { dateText, type Nullable, type PlanContext, proseOf } from "./common.ts";
import { bodyVariables } from "./company.ts";
import { earlierSteps, toldTogether } from "./earlier-steps.ts";
import { historyTables } from "./history-tables.ts";
import { matterVariables } from "./matter.ts";
import { conclusionsOf, subjectOf } from "./opinion/conclusions.ts";
import { quotedIn } from "./opinion/quoted.ts";

export type StepVariables = ReturnType<typeof stepVariables>;

type Confirmed = NonNullable<StepRecord["confirmed"]>;
type Statements = NonNullable<StepRecord["statements"]>;

/** A value for every field of one part of a record, so that the schema alone lists them. */
function forEach<Fields, Value>(part: string, valueFor: (name: keyof Fields) => Value): Record<keyof Fields, Value> {
  const names = Object.keys(definition("StepRecord").properties?.[part]?.properties ?? {});
  return Object.fromEntries(names.map((name) => [name, valueFor(name as keyof Fields)])) as Record<keyof Fields, Value>;
}

/** What the company has recorded of one step. `fields` names the place of each part, for the blanks. */
function recordVariables(context: PlanContext, key: StepKey) {
  const { plan } = context;
  const { path, boardPath, board, committee, shareholders, confirmed, statements } = recordOf(plan, key);
  const field = (...steps: string[]): string => formatPath([...path, ...steps]);
  const consulted = plan.dates?.staffConsultation;
  const meeting = key === "approval" ? plan.dates?.meeting : shareholders?.date;
  return {
    board: boardVariables(board),
    committee: {
      date: dateText(committee?.date),
      signed: committee?.date ? formalDate(committee.date) : null,
      session: committee?.session ?? null,
      agrees: committee?.agrees === true,
      objects: committee?.agrees === false,
      precedesConsultation: Boolean(committee?.date && consulted && committee.date < consulted),
    },
    shareholders: { name: shareholders?.name ?? null, date: dateText(meeting) },
    confirmed: forEach<Confirmed, boolean>("confirmed", (name) => confirmed?.[name] === true),
    denied: forEach<Confirmed, boolean>("confirmed", (name) => confirmed?.[name] === false),
    statements: forEach<Statements, Nullable<Prose>>("statements", (name) => proseOf(statements?.[name])),
    fields: {
      board: formatPath(boardPath),
      boardDate: key === "approval" ? "dates.board" : formatPath(boardPath),
      committee: field("committee"),
      shareholders: field("shareholders"),
      confirmed: forEach<Confirmed, string>("confirmed", (name) => field("confirmed", name)),
      statements: forEach<Statements, string>("statements", (name) => field("statements", name)),
    },
  };
}

/** The plan's adoption, as a paper of a later day recites it. */
function approvalVariables(context: PlanContext, day: Day) {
  const { plan } = context;
  const publishedOn = (document: string) => {
    const { date } = paperOf(plan, "approval", document);
    return dateText(date && date <= day ? date : undefined);
  };
  return {
    ...recordVariables(context, "approval"),
    reviewer: bodyVariables(context, plan.plan.announced).reviewer,
    listReviewed: publishedOn("publicity-report"),
    insidersReported: publishedOn("insider-report"),
  };
}

function isAdoptedBy(plan: Plan, day: Day): boolean {
  const meeting = plan.dates?.meeting ?? earliest(grantsOf(plan).map((grant) => grantedOn(grant) ?? grant.registered));
  return meeting !== undefined && meeting <= day;
}

/** What all the papers of one step share: its record, its matters, and what went before. */
export function stepVariables(context: PlanContext, key: StepKey, history: () => History) {
  const isApproval = key === "approval";
  const ofStep = isApproval ? [] : toldTogether(history().matters.filter(({ date }) => date === key));
  const matters = ofStep.map((matter) => matterVariables(context, history().ledger, matter));
  const earlier = isApproval ? [] : earlierSteps(context, history(), key);
  const tables = once(() => (isApproval ? { grants: [], exercises: [] } : historyTables(context, history(), key)));
  const subject = once(() => subjectOf(context, key, history));
  const conclusions = once(() => conclusionsOf(subject()));
  const agenda = once(() => agendaVariables(context, key, subject()));
  return {
    ...recordVariables(context, key),
    /** Counsel's, point by point. They take a check of the plan as it then stood, so only a paper that asks pays for it. */
    get conclusions() {
      return conclusions();
    },
    /** The conclusions on what is proposed. The reviewing body speaks to these too. */
    get merits() {
      return conclusions().filter(({ isOnMerits }) => isOnMerits);
    },
    get agenda() {
      return agenda();
    },
    isApproval,
    /** The shareholders had adopted the plan by this step's day. */
    followsApproval: !isApproval && isAdoptedBy(context.plan, key),
    matters,
    /** One for each motion before the board. An amendment or a termination is one, however many awards it touches. */
    motions: matters.filter(
      ({ needsBoard, kind }, index) =>
        needsBoard &&
        !(["amendment", "termination"].includes(kind) && ofStep[index - 1]?.event === ofStep[index]?.event),
    ),
    approval: approvalVariables(context, isApproval ? context.plan.plan.announced : key),
    earlier,
    /** For Shanghai's tables of what has been granted, and of what has been released, vested or exercised. */
    get earlierGrants() {
      return tables().grants;
    },
    get earlierExercises() {
      return tables().exercises;
    },
  };
}

/** One paper's own number and date. One that is not dated is taken to be of its `later` day, or else of its board meeting. */
export function paperVariables(plan: Plan, key: StepKey, document: string, later?: Day) {
  const { board, shareholders } = recordOf(plan, key);
  const { number = null, date, path, datePath } = paperOf(plan, key, document);
  const asOf = date ?? (later === key ? undefined : later) ?? board?.date ?? key;
  return {
    number,
    followsShareholders: key !== "approval" && shareholders?.date !== undefined && shareholders.date <= asOf,
    date: dateText(date),
    signed: date ? formalDate(date) : null,
    field: formatPath(path),
    dateField: formatPath(datePath),
  };
}

/** The same for the paper that is being written, with those of counsel's conclusions that concern it. */
export function ownPaperVariables(plan: Plan, key: StepKey, step: StepVariables, document: string, later?: Day) {
  return {
    ...paperVariables(plan, key, document, later),
    get quoted() {
      return quotedIn(document, step.conclusions);
    },
  };
}
