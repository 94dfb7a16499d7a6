import type { Path } from "../../messages/problem.ts";
import type { Plan } from "../../plan/model.ts";
import { isRecord } from "../../plan/schema.ts";
import { versionsOf } from "../../plan/versions.ts";
import { Exact } from "../../values/exact.ts";

/** A term that was added to the plan file after firms began to copy the templates. */
export interface LaterTerm {
  field: string;
  /** What a template that words the term has to say. */
  sign: RegExp;
  /** Whether this value needs words of its own. By default any does, except false. */
  when?(value: unknown, parent: Record<string, unknown>): boolean;
}

const is =
  (...values: string[]) =>
  (value: unknown): boolean =>
    values.some((each) => each === value);

/** A new term that changes a clause needs a line here, or an older copy of the clause would pass over it in silence. */
export const LATER_TERMS: readonly LaterTerm[] = [
  { field: "unvested", when: is("reduce"), sign: /unvested "reduce"/ },
  { field: "unvested", when: is("pro-rata"), sign: /unvested "pro-rata"/ },
  { field: "rating", sign: /eq rating "optional"/ },
  { field: "clawback", sign: /#if clawsBack/ },
  { field: "nonCompeteMonths", sign: /\bnonCompeteMonths\b/ },
  { field: "mayCancelTranche", sign: /\bmayCancelTranche\b/ },
  { field: "year", when: (_, { type }) => type === "termination", sign: /#(?:if|with) cancelled\b/ },
  {
    field: "changeOfControl",
    when: is("meeting-decides", "meeting-if-restructured"),
    sign: /\bmeetingDecidesControl\b/,
  },
  { field: "ifDissolved", sign: /\bifDissolved\b/ },
  { field: "decidedBy", when: is("board"), sign: /\bboardDecides\b/ },
  { field: "ineligible", when: (rule) => rule !== "grant", sign: /phrases\/ineligible-loss/ },
  { field: "firstMonth", when: is("pro-rata-inclusive", "days-of-year"), sign: /firstMonth "days-of-year"/ },
  { field: "changeOfControlDays", sign: /\bchangeOfControlDays\b/ },
  { field: "declined", when: is("reallocate", "reallocate-among-grantees"), sign: /declined "reallocate"/ },
  { field: "declined", when: is("reduce"), sign: /declined "reduce"/ },
  { field: "officerHoldbackForm", when: is("deferred"), sign: /\bdefersHoldback\b/ },
  { field: "officerHoldbackTerm", when: is("last-period"), sign: /\bholdsBackToLastTerm\b/ },
  { field: "negotiationDays", sign: /\bnegotiationDays\b/ },
  { field: "extraLock", sign: /\bextraLock\b/ },
  { field: "dividends", when: is("held"), sign: /\b(?:holdsDividends|keptDividends)\b/ },
  { field: "countFrom", when: (from, { months }) => from === "first-grant" && !months, sign: /\bfromFirstGrant\b/ },
  { field: "grantBy", sign: /\breserveDeadlines\b/ },
  { field: "sharedWith", sign: /\bsharedReserve\b/ },
  { field: "floor", sign: /\bplan\.priceFloor\b/ },
  { field: "atFloor", when: is("hold"), sign: /\bholdsAtFloor\b/ },
  { field: "rights", when: is("subscribed"), sign: /\bsubscribesRights\b/ },
  { field: "basis", when: is("deposit", "demand-deposit", "loan", "lpr"), sign: /\bbuyback\.basis\b/ },
  { field: "unitValue", sign: /\b(?:isGiven|isValuedApart)\b/ },
  { field: "lockUp", sign: /\b(?:lockUp|hasLockUp)\b/ },
  { field: "atMost", sign: /form "ceiling"/ },
  { field: "completion", sign: /\bbyCompletion\b/ },
  { field: "tiers", when: (_, { metric }) => !metric, sign: /phrases\/joined-completion/ },
  { field: "ratioOf", when: is("amount"), sign: /\bisRatioOfAmounts\b/ },
  { field: "growthOver", when: (years) => Array.isArray(years) && years.length > 1, sign: /\bhasMeanBase\b/ },
  { field: "averageFrom", sign: /\baverageFrom\b/ },
  { field: "sumOf", when: is("growth"), sign: /\bsumsGrowth\b/ },
  { field: "negativeBase", sign: /\bmayGrowFromLoss\b/ },
  { field: "payout", when: (payout, { completion }) => !completion && isFormula(payout), sign: /\bisCapped\b/ },
  { field: "scoreDecimals", when: () => true, sign: /#if rounding/ },
  { field: "ratings", when: (_, { tranches }) => Boolean(tranches), sign: /\.appraisals?\b/ },
  { field: "unitRatings", sign: /\bunitScale\b/ },
  { field: "blend", sign: /\bblend\b/ },
  { field: "appeals", sign: /\bappeals\./ },
  { field: "changesApprovedBy", when: is("board"), sign: /\bmeetingApprovesChanges\b/ },
  { field: "liquidationDays", sign: /\bliquidationDays\b/ },
  { field: "extraLaws", sign: /\bextraLaws\b/ },
  { field: "targetAdjustment", sign: /\btargetAdjustment\b/ },
  { field: "extraConditions", sign: /\bextraConditions\b/ },
];

function isFormula(payout: unknown): boolean {
  return !(payout instanceof Exact) && payout !== "completion";
}

const SECTIONS = ["plan", "awards", "performance", "leavers", "interest", "adjustment", "esop", "wording"] as const;

/** Links, lists of people, and maps whose keys are the user's own. */
const NOT_TERMS = new Set(["award", "drawsOn", "path", "holders", "allocation", "metrics", "results", "custom"]);

export interface TermInUse {
  term: LaterTerm;
  path: Path;
}

function termsIn(value: unknown, path: Path): TermInUse[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => termsIn(item, [...path, index]));
  if (!isRecord(value) || value instanceof Exact) return [];
  return Object.entries(value).flatMap(([key, child]) => {
    if (child === undefined || NOT_TERMS.has(key)) return [];
    const here = LATER_TERMS.filter(({ field, when = Boolean }) => field === key && when(child, value));
    return [...here.map((term) => ({ term, path: [...path, key] })), ...termsIn(child, [...path, key])];
  });
}

/** Each later term that some version of the plan uses, with the first place that does. */
export function laterTermsOf(plan: Plan): TermInUse[] {
  const uses = [
    ...versionsOf(plan).flatMap((version) => SECTIONS.flatMap((section) => termsIn(version[section], [section]))),
    ...plan.events.flatMap((event) => (event.type === "termination" ? termsIn(event, event.path) : [])),
  ];
  return LATER_TERMS.flatMap((term) => uses.find((use) => use.term === term) ?? []);
}
