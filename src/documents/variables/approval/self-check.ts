import { formatPath, refuseAny } from "../../../messages/problem.ts";
import { leavesInUse } from "../../../plan/conditions.ts";
import { firstGrantsOf, grantsOf, reservesOf } from "../../../plan/grants.ts";
import { planKnownOn } from "../../../plan/known-on.ts";
import type { Instrument, Plan } from "../../../plan/model.ts";
import { includesDirectorsOrOfficers, isForeign, isGroup, isMajorHolder, postsIn } from "../../../plan/people.ts";
import { unknownName } from "../../../plan/problems.ts";
import { appraisalOf } from "../../../plan/ratings.ts";
import { paperOf } from "../../../plan/records.ts";
import { verdictsOn } from "../../../rules/check.ts";
import type { Verdict } from "../../../rules/rule.ts";
import { latest } from "../../../values/day.ts";
import type { PlanContext } from "../common.ts";
import { conclusionsOf } from "../opinion/conclusions.ts";
import type { Fact, Subject } from "../opinion/point.ts";
import { type Answer, all, covering, FOR_COMPANY, gap, met, NO, NOT_APPLICABLE, not, stated, YES } from "./answers.ts";

/** What the items are answered from. The verdicts are the rules' own, so a waiver changes no answer. */
interface Evidence {
  subject: Subject;
  plan: Plan;
  verdicts(rule: string): Verdict[];
  rules(...ids: string[]): Answer;
  fact(name: Fact): Answer;
}

const WORDS = { yes: "是", no: "否", "not-applicable": "不适用" };

const written = (value: unknown, field: string): Answer => (value ? YES : gap(field));
const onlyIf = (applies: boolean, answer: Answer): Answer => (applies ? answer : NOT_APPLICABLE);

function hasAppraisal({ plan, rules }: Evidence): Answer {
  const individual = grantsOf(plan).map((grant) => appraisalOf(plan, grant));
  return all(
    rules("tranche-conditions", "individual-conditions"),
    written(leavesInUse(plan).length > 0, "performance.targets"),
    ...individual.map(({ ratings, path }) => written(ratings, formatPath(path))),
  );
}

function companyItems(evidence: Evidence) {
  const { auditOpinion, internalControlOpinion, dividendDefault, financialAssistance } =
    evidence.plan.declarations ?? {};
  const bars = (opinion: string | undefined, field: string): Answer =>
    stated(opinion === undefined ? undefined : ["adverse", "disclaimer"].includes(opinion), `declarations.${field}`);
  return {
    q1: bars(auditOpinion, "auditOpinion"),
    q2: bars(internalControlOpinion, "internalControlOpinion"),
    q3: stated(dividendDefault, "declarations.dividendDefault"),
    q4: not(covering(evidence.fact("companyEligible"))),
    q5: hasAppraisal(evidence),
    q6: stated(financialAssistance, "declarations.financialAssistance"),
  };
}

function granteeItems({ plan, subject, rules, fact }: Evidence) {
  const rows = firstGrantsOf(plan).flatMap(({ holders, allocation }) => [...holders, ...allocation]);
  const people = rows.flatMap((row) => (isGroup(row) ? [] : [row]));
  const hasIndependent = rows.some(
    (row) =>
      row.role === "independent-director" ||
      postsIn(isGroup(row) ? row.group : (row.title ?? "")).includes("independent-director"),
  );
  const hasOwnRows = people.some((row) => isMajorHolder(row) || isForeign(row));
  const declared = subject.record.confirmed?.granteesEligible === false ? false : plan.declarations?.granteesEligible;
  const isClear = covering(stated(declared, "declarations.granteesEligible"));
  const isBarred = not(isClear);
  const isNamed = all(YES, rules("named-grantees"));
  return {
    // A list that marks nobody may simply have no such column.
    q7: hasOwnRows ? YES : FOR_COMPANY,
    q8: hasIndependent ? YES : isBarred,
    q9: isBarred,
    q10: isBarred,
    q11: isBarred,
    q12: isBarred,
    q13: not(all(isClear, covering(rules("grantee-eligibility")))),
    q14: fact("listChecked"),
    q18:
      hasOwnRows || includesDirectorsOrOfficers(plan) ? all(isNamed, covering(fact("contentsComplete"))) : FOR_COMPANY,
  };
}

function termItems(evidence: Evidence) {
  const { plan, verdicts, rules, fact } = evidence;
  // With a special resolution the rule passes, but the form asks whether anyone is above the cap at all.
  const isAboveCap = verdicts("individual-cap").some(
    ({ status, actual, limit }) => status === "pass" && Number(actual) > Number(limit),
  );
  return {
    q15: not(rules("total-cap")),
    q16: isAboveCap ? YES : not(rules("individual-cap")),
    q17: onlyIf(reservesOf(plan).length > 0, rules("reserve-cap")),
    q19: onlyIf(includesDirectorsOrOfficers(plan), hasAppraisal(evidence)),
    q20: rules("plan-term"),
    q21: fact("committeeDrafted"),
    q23: hasAppraisal(evidence),
    q24: fact("targetsReasonable"),
    q25: rules("peer-count"),
    q26: written(plan.wording?.targetRationale, "wording.targetRationale"),
  };
}

/** Each is about what the draft discloses, so it needs the figures to be there, not to be within a limit. */
function contentItems({ plan, rules, fact }: Evidence) {
  const stating = (...parts: Answer[]): Answer => all(covering(fact("contentsComplete")), ...parts);
  const known = (...ids: string[]): Answer[] => ids.map((id) => rules(id)).filter(({ state }) => state === "gap");
  const estimates = firstGrantsOf(plan).map(({ estimate, path }) =>
    written(estimate, formatPath([...path, "estimate"])),
  );
  return {
    q22_1: stating(...known("company-eligibility", "grantee-eligibility")),
    q22_2: stating(),
    q22_3: stating(...known("total-cap")),
    q22_4: stating(rules("named-grantees"), ...known("individual-cap")),
    q22_5: stating(),
    q22_6: stating(rules("pricing-explanation"), ...known("price-floor")),
    q22_7: stating(rules("tranche-conditions"), written(plan.wording?.targetRationale, "wording.targetRationale")),
    q22_8: stating(),
    q22_9: stating(),
    q22_10: stating(...estimates),
    q22_11: stating(),
    q22_12: stating(),
    q22_13: stating(),
    q22_14: stating(),
  };
}

function scheduleItems({ plan, verdicts }: Evidence) {
  const of = (instrument: Instrument, ...ids: string[]): Answer => {
    const indexes = plan.awards.filter((award) => award.instrument === instrument).map(({ path }) => path[1]);
    const own = ids.flatMap((id) => verdicts(id)).filter(({ at }) => at[0] !== "awards" || indexes.includes(at[1]));
    return onlyIf(indexes.length > 0, met(own));
  };
  return {
    q27: not(of("restricted-stock", "first-wait", "registration-wait")),
    q28: of("restricted-stock", "tranche-length"),
    q29: of("restricted-stock", "tranche-share"),
    q30: not(of("restricted-stock-2", "first-wait")),
    q31: of("restricted-stock-2", "tranche-length"),
    q32: of("restricted-stock-2", "tranche-share"),
    q33: not(of("option", "first-wait")),
    q34: of("option", "tranche-overlap"),
    q35: of("option", "tranche-length"),
    q36: of("option", "tranche-share"),
  };
}

function opinionItems({ plan, subject, rules, fact }: Evidence) {
  const conclusions = conclusionsOf(subject);
  const counsel = (...ids: string[]): Answer =>
    all(
      ...conclusions
        .filter(({ id }) => ids.includes(id))
        .map(({ isFavourable, isBreach, isOpen, field }) => {
          if (isOpen) return gap(field);
          // Counsel's own words on a warning may go either way.
          return isFavourable ? YES : isBreach ? NO : FOR_COMPANY;
        }),
    );
  const { date, agrees } = subject.record.committee ?? {};
  const open = conclusions.find(({ isOpen }) => isOpen);
  const hasRelated = plan.boardMeeting?.related !== 0;
  return {
    q37: written(date && date <= subject.knownOn && agrees !== undefined, "records.approval.committee"),
    q38: all(written(plan.wording?.lawFirm, "wording.lawFirm"), open ? gap(open.field) : YES),
    q38_1: counsel("company"),
    q38_2: counsel("contents", "size", "schedule", "price", "targets"),
    q38_3: counsel("procedure"),
    q38_4: counsel("grantees"),
    q38_5: counsel("disclosure"),
    q38_6: not(all(rules("financial-assistance"), covering(counsel("assistance")))),
    q38_7: not(counsel("harm")),
    q38_8: onlyIf(hasRelated || counsel("recusal").state !== "yes", counsel("recusal")),
    q38_9: counsel("state"),
    q39: FOR_COMPANY,
    q40: onlyIf(
      hasRelated || rules("board-vote").state !== "yes",
      all(
        fact("recused"),
        written(plan.boardMeeting?.related !== undefined, "boardMeeting"),
        covering(rules("board-vote")),
      ),
    ),
    q41: FOR_COMPANY,
    q42: FOR_COMPANY,
  };
}

/** Shenzhen's form, as things stood on its date. `q22_6` is item 22(6), which the plan file calls 22-6. */
export function selfCheckVariables(context: PlanContext, ofDraft: Subject) {
  const { announced } = context.plan.plan;
  const knownOn = latest([announced, paperOf(context.plan, "approval", "self-check").date]) ?? announced;
  const plan = planKnownOn(context.plan, knownOn);
  const subject = { ...ofDraft, plan, knownOn };
  const { confirmed, selfCheck: own = {}, path } = subject.record;
  const verdicts = verdictsOn(plan, knownOn);
  const evidence: Evidence = {
    subject,
    plan,
    verdicts,
    rules: (...ids) => met(ids.flatMap((id) => verdicts(id))),
    fact: (name) => stated(confirmed?.[name], formatPath([...path, "confirmed", name])),
  };
  const keyOf = (item: string): string => item.slice(1).replace("_", "-");
  const settled = (item: string, answer: Answer): Answer => {
    const state = own[keyOf(item)];
    return answer.state === "doubt" && state ? { state } : answer;
  };
  const contents = contentItems(evidence);
  const answers = {
    ...companyItems(evidence),
    ...granteeItems(evidence),
    ...termItems(evidence),
    q22: all(evidence.fact("contentsComplete"), ...Object.entries(contents).map((entry) => settled(...entry))),
    ...contents,
    ...scheduleItems(evidence),
    ...opinionItems(evidence),
  };
  const keys = Object.keys(answers).map(keyOf);
  refuseAny(Object.keys(own).flatMap((key) => unknownName([...path, "selfCheck", key], key, keys)));

  const cellOf = (item: string, found: Answer) => {
    const [{ state, field }, given] = [settled(item, found), own[keyOf(item)]];
    const isKnown = state !== "gap" && state !== "doubt";
    const isDisputed = isKnown && given !== undefined && given !== state;
    return {
      answer: isKnown && !isDisputed ? WORDS[state] : null,
      awaited: `第${keyOf(item)}项${isDisputed ? "所填回答与检查结果不符" : ""}`,
      field: field ?? formatPath([...path, "selfCheck", keyOf(item)]),
    };
  };
  const cells = Object.entries(answers).map(([item, answer]) => [item, cellOf(item, answer)]);
  return Object.fromEntries(cells) as Record<keyof typeof answers, ReturnType<typeof cellOf>>;
}
