import { isEsop, listsInShenzhen } from "../plan/grants.ts";
import type { Instrument, Plan } from "../plan/model.ts";

/**
 * The papers that each kind of duty needs, by their ids in `documents/kinds.ts`. Where a duty is to publish something,
 * the first is the paper whose date under `records` shows it done.
 */
export const PAPERS = {
  board: ["board-resolution", "reviewer-opinion"],
  "publish-draft": [
    "plan",
    "summary",
    "appraisal-rules",
    "esop-rules",
    "grantee-list",
    "reviewer-opinion",
    "self-check",
    "undertaking",
  ],
  "staff-consultation": ["plan"],
  "state-approval": ["plan", "appraisal-rules"],
  "announce-state-approval": [],
  publicity: ["grantee-list"],
  "list-review": ["publicity-report"],
  "meeting-notice": ["shareholder-notice"],
  "legal-opinion": ["legal-opinion", "legal-checklist"],
  meeting: ["shareholder-resolution"],
  "announce-meeting": ["shareholder-resolution", "insider-report"],
  grant: ["step-resolution", "step-opinion", "legal-opinion", "grant-list", "grant-notice", "agreement"],
  "grant-reserve": ["step-resolution", "step-opinion", "legal-opinion", "grant-list", "grant-notice", "agreement"],
  "lapse-reserve": ["reserve-lapse"],
  sign: ["agreement"],
  pay: ["grant-notice"],
  register: ["registration-list", "register"],
  "announce-grant": ["grant-announcement", "grant-list"],
  "announce-registration": ["grant-result", "esop-transfer"],
  "announce-purchases": [],
  assess: ["step-resolution", "step-opinion", "legal-opinion", "assessment-notice"],
  "window-opens": ["exercise-form"],
  "window-closes": ["exercise-form", "exercise-notice"],
  repurchase: ["step-resolution", "step-opinion", "legal-opinion", "repurchase-announcement", "forfeiture-notice"],
  "complete-repurchase": ["creditor-notice", "repurchase-completion"],
  "dispose-recovered": ["forfeiture-notice"],
  cancel: ["cancellation-announcement", "forfeiture-notice"],
  "announce-adjustment": ["adjustment-announcement", "adjustment-notice"],
  "announce-assessment": ["conditions-announcement"],
  "announce-release": ["release-listing"],
  "announce-exercises": ["vesting-listing", "exercise-listing"],
  "announce-repurchase": ["repurchase-announcement", "creditor-notice"],
  "announce-amendment": ["amendment-announcement", "revised-plan"],
  "announce-termination": ["cancellation-announcement"],
  "announce-unlocking": ["esop-unlocking"],
  "announce-expiry": ["esop-expiry"],
  "tax-report": [],
  "deferred-tax": ["exercise-notice"],
  "report-termination": [],
  "report-year": [],
} as const satisfies Record<string, readonly string[]>;

export type DutyKind = keyof typeof PAPERS;

const ONLY_FOR_ESOP = ["esop-rules", "esop-transfer"];
const NOT_FOR_ESOP = [
  "self-check",
  "undertaking",
  "insider-report",
  "appraisal-rules",
  "grantee-list",
  "grant-notice",
  "grant-announcement",
  "grant-list",
  "grant-result",
  "registration-list",
  "exercise-form",
];

const ONLY_WITH: Record<string, Instrument> = { "vesting-listing": "restricted-stock-2", "exercise-listing": "option" };

export function papersFor(kind: DutyKind, plan: Plan): string[] {
  const papers: readonly string[] = PAPERS[kind];
  const isUsed = (id: string): boolean =>
    plan.awards.some(({ instrument }) => (ONLY_WITH[id] ?? instrument) === instrument);
  const isFiled = (id: string): boolean => id !== "self-check" || listsInShenzhen(plan);
  return papers.filter(
    (id) => isUsed(id) && isFiled(id) && !(isEsop(plan) ? NOT_FOR_ESOP : ONLY_FOR_ESOP).includes(id),
  );
}
