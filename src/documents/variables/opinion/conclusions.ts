import { type Citation, ifInForce } from "../../../law/provision.ts";
import { citeInPaper } from "../../../law/sources.ts";
import type { History } from "../../../ledger/matters.ts";
import { formatPath, refuseAny } from "../../../messages/problem.ts";
import { isEsop } from "../../../plan/grants.ts";
import { planKnownOn } from "../../../plan/known-on.ts";
import { unknownName } from "../../../plan/problems.ts";
import { recordOf, type StepKey } from "../../../plan/records.ts";
import { verdictsOn } from "../../../rules/check.ts";
import { latest } from "../../../values/day.ts";
import type { PlanContext } from "../common.ts";
import { bodyVariables } from "../company.ts";
import { needsBoard } from "../matter.ts";
import { checksOf } from "./checks.ts";
import { draftPoints } from "./draft-points.ts";
import { esopPoints } from "./esop-points.ts";
import type { Check, Point, Subject } from "./point.ts";
import { stepPoints } from "./step-points.ts";

/** Points of procedure, and those on which the reviewing body has a sentence of its own. */
const BESIDE_THE_MERITS = [
  "approval",
  "procedure",
  "recusal",
  "disclosure",
  "company",
  "grantees",
  "assistance",
  "harm",
];

export type Conclusion = ReturnType<typeof conclusionVariables>;

const STATE_LABELS = { met: "已具备", ahead: "尚未到期", gap: "待补", doubt: "待判断", breach: "不符合" };

export function subjectOf(context: PlanContext, key: StepKey, history: () => History): Subject {
  const { plan } = context;
  const record = recordOf(plan, key);
  const day = key === "approval" ? (plan.dates?.legalOpinion ?? plan.plan.announced) : key;
  const issued = record.papers?.["legal-opinion"]?.date ?? (key === "approval" ? day : (record.board?.date ?? day));
  // Counsel may sign on the eve of the announcement, and still speaks of the draft as announced.
  const knownOn = key === "approval" ? (latest([issued, plan.plan.announced]) ?? issued) : key;
  const ledger = () => history().ledger;
  const matters =
    key === "approval" ? [] : history().matters.filter((matter) => matter.date === key && needsBoard(ledger(), matter));
  return {
    context: { ...context, history },
    plan: planKnownOn(plan, knownOn),
    knownOn,
    record,
    issued,
    matters,
    ledger,
  };
}

/** What counsel can conclude on each point of one step. The opinion, its checklist and the announcements all print these. */
export function conclusionsOf(subject: Subject): Conclusion[] {
  const { plan, record, knownOn } = subject;
  const isDraft = record.path.at(-1) === "approval";
  const points = (isDraft ? (isEsop(plan) ? esopPoints : draftPoints) : stepPoints)(subject);
  const ids = points.map(({ id }) => id);
  refuseAny(
    Object.keys(record.judgements ?? {}).flatMap((id) => unknownName([...record.path, "judgements", id], id, ids)),
  );

  const verdictsOf = verdictsOn(plan, knownOn);
  const examined = points.map((point) => ({ point, checks: checksOf(subject, point, verdictsOf) }));
  const standing = examined.flatMap(({ point, checks }): Check[] => {
    const { isBreach, isOpen, field } = conclusionVariables(subject, point, checks);
    if (point.restsOnOthers || !(isBreach || isOpen)) return [];
    if (isBreach) return [{ state: "breach", text: `前述“${point.title}”一项不符合要求`, field }];
    return [{ state: "gap", text: `须先就“${point.title}”得出肯定的结论`, field }];
  });
  const first = standing.find(({ state }) => state === "breach") ?? standing[0];
  return examined.map(({ point, checks }) =>
    conclusionVariables(subject, point, point.restsOnOthers && first ? [...checks, first] : checks),
  );
}

function conclusionVariables(subject: Subject, point: Point, checks: readonly Check[]) {
  const { plan, record, issued, context } = subject;
  const { meeting, reviewer } = bodyVariables(context, issued);
  const ofTheDay = (words: string): string => words.replaceAll("股东会", meeting).replaceAll("核查机构", reviewer);
  const ownName = context.vocabulary.instruments[isEsop(plan) ? "esop" : "option"].plan;
  const listed = (...states: Check["state"][]) =>
    checks
      .filter(({ state }) => states.includes(state))
      .map(({ state, text, field, citation }) => ({
        text: ofTheDay(text),
        field,
        state: STATE_LABELS[state],
        needsWork: state !== "met" && state !== "ahead",
        source: citation ? (citation.verified ? citeInPaper([citation]).join() : ownName) : null,
      }));
  const [breaches, gaps, doubts] = [listed("breach"), listed("gap"), listed("doubt")];
  const isBreach = breaches.length > 0;
  const isSettled = !isBreach && gaps.length === 0;
  const judgementField = formatPath([...record.path, "judgements", point.id]);
  const judgement = isSettled && doubts.length > 0 ? record.judgements?.[point.id]?.replace(/。$/, "") : undefined;
  const isFavourable = isSettled && doubts.length === 0;
  const citations: Citation[] = point.law.flatMap((law) => ifInForce(law, issued)?.citation ?? []);
  return {
    id: point.id,
    topic: point.title,
    heading: point.under ?? point.title,
    /** The favourable conclusion, or counsel's own on a warning. Null unless nothing else stands in its way. */
    conclusion: isFavourable ? point.claim : (judgement ?? null),
    isFavourable,
    isBreach,
    /** It is on what is proposed, so the reviewing body speaks to it too. */
    isOnMerits: !BESIDE_THE_MERITS.includes(point.id),
    /** Neither a conclusion nor a breach can be stated yet. */
    isOpen: !isBreach && !isFavourable && !judgement,
    /** The first field to fill. */
    field: (breaches[0] ?? gaps[0])?.field ?? judgementField,
    awaited: `律师对“${point.title}”的结论`,
    judgementField,
    authority: [...citeInPaper(citations), ...(point.citesPlan ? [ownName] : [])].join("和") || null,
    cited: [...citations, ...checks.flatMap(({ state, citation }) => (state === "breach" && citation) || [])].map(
      ({ source }) => source,
    ),
    standing: isBreach ? "不符合" : isFavourable || judgement ? "已有结论" : isSettled ? "待判断" : "待补",
    recited: checks
      .filter(({ state, rule = "" }) => ["met", "ahead"].includes(state) && point.recites?.includes(rule))
      .map(({ text }) => ofTheDay(text)),
    breaches,
    gaps,
    doubts,
    checks: listed("breach", "gap", "doubt", "ahead", "met"),
    proposition: point.claim,
    evidence: point.evidence.map(ofTheDay),
  };
}
