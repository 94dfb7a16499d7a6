/**
 * The papers that each kind of duty needs, by their ids in `documents/kinds.ts`. Where a duty is to publish something,
 * the first is the paper whose date under `records` shows it done.
 */
export const PAPERS = {
  board: ["board-resolution", "reviewer-opinion"],
  "publish-draft": ["plan", "summary", "appraisal-rules", "esop-rules", "grantee-list", "reviewer-opinion"],
  "staff-consultation": ["plan"],
  "state-approval": ["plan", "appraisal-rules"],
  "announce-state-approval": [],
  publicity: ["grantee-list"],
  "list-review": [],
  "meeting-notice": [],
  "legal-opinion": ["legal-opinion", "legal-checklist"],
  meeting: [],
  "announce-meeting": [],
  grant: ["step-resolution", "step-opinion", "legal-opinion", "grant-notice", "agreement"],
  "grant-reserve": ["step-resolution", "step-opinion", "legal-opinion", "grant-notice", "agreement"],
  "lapse-reserve": [],
  sign: ["agreement"],
  pay: ["grant-notice"],
  register: ["register"],
  "announce-grant": ["grant-announcement"],
  "announce-registration": [],
  "announce-purchases": [],
  assess: ["step-resolution", "step-opinion", "legal-opinion", "assessment-notice"],
  "window-opens": ["exercise-form"],
  "window-closes": ["exercise-form", "exercise-notice"],
  repurchase: ["step-resolution", "step-opinion", "legal-opinion", "repurchase-announcement", "forfeiture-notice"],
  "complete-repurchase": [],
  "dispose-recovered": ["forfeiture-notice"],
  cancel: ["cancellation-announcement", "forfeiture-notice"],
  "announce-adjustment": ["adjustment-announcement", "adjustment-notice"],
  "announce-assessment": ["conditions-announcement"],
  "announce-release": [],
  "announce-exercises": [],
  "announce-repurchase": ["repurchase-announcement"],
  "announce-amendment": [],
  "announce-termination": [],
  "announce-unlocking": [],
  "announce-expiry": [],
  "tax-report": [],
  "deferred-tax": ["exercise-notice"],
  "report-termination": [],
  "report-year": [],
} as const satisfies Record<string, readonly string[]>;

export type DutyKind = keyof typeof PAPERS;

const ONLY_FOR_ESOP = ["esop-rules"];
const NOT_FOR_ESOP = ["appraisal-rules", "grantee-list", "grant-notice", "grant-announcement", "exercise-form"];

export function papersFor(kind: DutyKind, isEsop: boolean): string[] {
  const papers: readonly string[] = PAPERS[kind];
  return papers.filter((id) => !(isEsop ? NOT_FOR_ESOP : ONLY_FOR_ESOP).includes(id));
}
