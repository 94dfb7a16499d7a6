import type { Plan } from "../../plan/model.ts";
import { chineseDate } from "../../values/chinese.ts";
import type { Day } from "../../values/day.ts";
import { failure, printedLike, verdict, warning } from "../checks/verdict.ts";
import { datesWithin } from "../draft/dates.ts";
import type { Spot } from "../draft/model.ts";
import { normalise } from "../draft/normalise.ts";
import { exactly, meet } from "../draft/range.ts";
import { before, sentenceBefore, sentenceOf, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { findStepStatements, type StepStatement } from "../statements/step-statements.ts";
import { isOfCapital, subjectName } from "../statements/step-subjects.ts";
import { isNear, namesOtherPlan } from "./find-step.ts";
import type { PlanVerdict } from "./held.ts";
import type { LedgerValue } from "./ledger-values.ts";
import type { Step } from "./steps.ts";

type Candidate = LedgerValue & { step: Step };

/** Words that look back without giving a date. */
const LOOKS_BACK =
  /草案载明|简述|概[况述]|历[次史]|此前|前次|原定?(?:授予|计划|限制|股票)|调整前|变更前|计划拟|已履行|批准和授权|实施情况/;
/** A paper may divide people by reasons of its own, which the ledger cannot. */
const MAY_BE_A_PART = /其中|[因另]|由于|鉴于|离职|辞职|退休|身故|放弃|\d[股份]限制性股票的/;
const SUMS: readonly StepStatement["subject"][] = [
  "granted",
  "grantees",
  "vested",
  "recipients",
  "repurchased",
  "sellers",
  "repurchaseAmount",
];
const OPENS_WITH_DATE = /^[（(]?\d{0,2}[）、.]?\d{4}年\d+月\d+日[，至]/;
const LONGEST_HEADING = 40;

/** The sentence, then what leads up to it, outward. */
function surroundings(at: Spot): string[] {
  const { headings, table } = at.passage;
  const titles = headings.map(({ text }) => text).filter((words) => words.length <= LONGEST_HEADING);
  return [sentenceOf(at), before(at), table?.introduction?.text ?? "", ...titles.reverse()];
}

function isOfOtherPlan(plan: Plan, at: Spot): boolean {
  return (
    surroundings(at)
      .map((words) => namesOtherPlan(plan, words))
      .find((names) => names !== undefined) === true
  );
}

/** A paper on the reserve recalls the first grant, and one on the first grant looks ahead to the reserve. */
function namesOtherGrant({ granted }: Step, at: Spot): boolean {
  const part = sentenceBefore(at)
    .match(/首次|预留/g)
    ?.at(-1);
  return (
    part !== undefined && granted.length > 0 && granted.every(({ reserve }) => Boolean(reserve) !== (part === "预留"))
  );
}

function candidates(steps: readonly Step[], { subject, row }: StepStatement): Candidate[] {
  const isMeant = ({ person }: LedgerValue): boolean =>
    person === undefined ? !row : (row?.includes(normalise(person).text) ?? false);
  return steps.flatMap((step) =>
    step.values().flatMap((value) => (value.subject === subject && isMeant(value) ? { ...value, step } : [])),
  );
}

function decided(values: readonly Candidate[]): Candidate[] {
  return values.filter(({ isBackground }) => !isBackground);
}

function daysSince(at: Spot, start: number): Day[] {
  return datesWithin({ ...at, start, end: at.start }).map(({ day }) => day);
}

/** A day that the file does not record may be that of a step's announcement. */
function recitedOn(days: readonly Day[], statement: StepStatement, steps: readonly Step[]): Candidate[] {
  const named = steps.filter((step) => days.some((day) => step.days.includes(day)));
  const near = steps.filter((step) => days.some((day) => isNear(step, day)));
  const ofNamed = decided(candidates(named, statement));
  return ofNamed.length > 0 ? ofNamed : candidates(near, statement);
}

/** A recital must agree with the step that it tells of, and anything else with this one. Where that is unsure, any step so far will do. */
function expectedOf(statement: StepStatement, step: Step, steps: readonly Step[]): Candidate[] {
  const { at, isFormer, subject, row } = statement;
  const soFar = steps.filter(({ date }) => date <= (step.days.at(-1) ?? step.date)).reverse();
  const own = decided(candidates([step], statement));
  const looksBack = [before(at), ...surroundings(at).slice(2)].some((words) => LOOKS_BACK.test(words));
  if (isOfCapital(subject) || row) return looksBack ? [] : own;
  if (isFormer) return candidates(soFar, statement);

  const sentence = sentenceBefore(at);
  const isElsewhen = (day: Day): boolean => !step.days.includes(day);
  const [inSentence, inParagraph] = [daysSince(at, at.start - sentence.length), daysSince(at, 0)];
  if (OPENS_WITH_DATE.test(sentence)) {
    const recited = recitedOn(inSentence, statement, soFar);
    if (looksBack || inSentence.some(isElsewhen)) return looksBack ? recited : [...recited, ...own];
  }
  const isSure = own.length > 0 && !looksBack && !inParagraph.some(isElsewhen) && !namesOtherGrant(step, at);
  return isSure ? own : [...own, ...candidates(soFar, statement)];
}

function compared({ subject, at }: StepStatement, expected: readonly Candidate[]): PlanVerdict[] {
  const agrees = ({ value }: Candidate): boolean =>
    "day" in at ? value === at.day : typeof value !== "string" && meet(at, exactly(value));
  const [likeliest] = expected;
  if (!likeliest) return [];
  const { value, step } = likeliest;
  if (expected.some(agrees)) return [{ ...verdict("draft-plan", [at]), path: step.path }];
  const isSmaller = !("day" in at) && typeof value !== "string" && at.value.lt(value);
  if (isSmaller && SUMS.includes(subject) && MAY_BE_A_PART.test(sentenceBefore(at))) return [];

  const name = subjectName(subject);
  const stated = "day" in at ? textOf(at) : at.printed;
  const right = typeof value === "string" ? chineseDate(value) : "day" in at ? "" : printedLike(at, exactly(value));
  const zh = `${name.zh}在文中为 ${stated}，按计划文件中 ${step.date} 的事项应为 ${right}。`;
  const en = `The paper gives ${name.en} as ${stated}, but the plan file's step of ${step.date} gives ${right}.`;
  const objection = isOfCapital(subject)
    ? warning(
        `${zh}股本另有变动的，请补记 share-capital 事件。`,
        `${en} If the capital has changed for another reason, record a share-capital event.`,
      )
    : failure(zh, en);
  return [{ ...verdict("draft-plan", [at], objection), path: step.path }];
}

/** Holds each figure whose subject is sure against the ledger. One for which the ledger has no value is passed over. */
export function compareWithLedger({ draft }: Analysis, plan: Plan, step: Step, steps: readonly Step[]): PlanVerdict[] {
  return findStepStatements(draft)
    .filter(({ at }) => !isOfOtherPlan(plan, at))
    .flatMap((statement) => compared(statement, expectedOf(statement, step, steps)));
}
