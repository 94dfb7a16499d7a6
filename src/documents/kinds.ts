import type { VariablesByTemplate } from "./variables/by-template.ts";

/** When in a plan's life a document is made. */
export type Step = "draft" | "grant" | "event";

export type TemplateName = keyof VariablesByTemplate;

interface DocumentKind {
  id: string;
  /** `every` is the draft and each later step. */
  step: Step | "every";
  /** Its name in `templates/documents/`. A workbook has none. */
  template?: TemplateName;
  esopTemplate?: TemplateName;
}

export const DOCUMENT_KINDS = [
  { id: "plan", step: "draft", template: "plan", esopTemplate: "esop-plan" },
  { id: "summary", step: "draft", template: "summary", esopTemplate: "esop-summary" },
  { id: "appraisal-rules", step: "draft", template: "appraisal-rules" },
  { id: "esop-rules", step: "draft", template: "esop-rules" },
  { id: "grantee-list", step: "draft", template: "grantee-list" },
  { id: "board-resolution", step: "draft", template: "board-resolution" },
  { id: "reviewer-opinion", step: "draft", template: "reviewer-opinion" },
  { id: "compliance-report", step: "draft", template: "compliance-report" },
  { id: "self-check", step: "draft", template: "self-check" },
  { id: "undertaking", step: "draft", template: "undertaking" },
  { id: "publicity-report", step: "draft", template: "publicity-report" },
  { id: "insider-report", step: "draft", template: "insider-report" },
  { id: "shareholder-notice", step: "every", template: "shareholder-notice" },
  { id: "shareholder-resolution", step: "every", template: "shareholder-resolution" },
  { id: "register", step: "draft" },
  { id: "agreement", step: "grant", template: "agreement", esopTemplate: "subscription" },
  { id: "grant-notice", step: "grant", template: "grant-notice" },
  { id: "grant-announcement", step: "grant", template: "grant-announcement" },
  { id: "grant-list", step: "grant", template: "grant-list" },
  { id: "list-adjustment", step: "grant", template: "list-adjustment" },
  { id: "registration-list", step: "grant" },
  { id: "grant-result", step: "grant", template: "grant-result" },
  { id: "esop-transfer", step: "grant", template: "esop-transfer" },
  { id: "reserve-lapse", step: "event", template: "reserve-lapse" },
  { id: "adjustment-notice", step: "event", template: "adjustment-notice" },
  { id: "adjustment-announcement", step: "event", template: "adjustment-announcement" },
  { id: "assessment-notice", step: "event", template: "assessment-notice" },
  { id: "conditions-announcement", step: "event", template: "conditions-announcement" },
  { id: "exercise-form", step: "event", template: "exercise-form" },
  { id: "exercise-notice", step: "event", template: "exercise-notice" },
  { id: "release-listing", step: "event", template: "release-listing" },
  { id: "vesting-listing", step: "event", template: "exercise-listing" },
  { id: "exercise-listing", step: "event", template: "exercise-listing" },
  { id: "departure-notice", step: "event", template: "departure-notice" },
  { id: "forfeiture-notice", step: "event", template: "forfeiture-notice" },
  { id: "reallocation-notice", step: "event", template: "reallocation-notice" },
  { id: "repurchase-announcement", step: "event", template: "repurchase-announcement" },
  { id: "creditor-notice", step: "event", template: "creditor-notice" },
  { id: "repurchase-completion", step: "event", template: "repurchase-completion" },
  { id: "cancellation-announcement", step: "event", template: "cancellation-announcement" },
  { id: "meeting-notice", step: "event", template: "meeting-notice" },
  { id: "meeting-resolution", step: "event", template: "meeting-resolution" },
  { id: "meeting-announcement", step: "event", template: "meeting-announcement" },
  { id: "esop-unlocking", step: "event", template: "esop-unlocking" },
  { id: "esop-expiry", step: "event", template: "esop-expiry" },
  { id: "amendment-announcement", step: "event", template: "amendment-announcement" },
  { id: "revised-plan", step: "event", template: "plan", esopTemplate: "esop-plan" },
  { id: "step-resolution", step: "event", template: "step-resolution" },
  { id: "step-opinion", step: "event", template: "step-opinion" },
  { id: "legal-opinion", step: "every", template: "legal-opinion" },
  { id: "legal-checklist", step: "every", template: "legal-checklist" },
] as const satisfies readonly DocumentKind[];

export const DOCUMENT_IDS = DOCUMENT_KINDS.map(({ id }) => id);

type TextKind = Extract<(typeof DOCUMENT_KINDS)[number], { template: string }>;

export type TextDocumentId = TextKind["id"];

/** What a document must be given, whichever of its templates the plan takes. */
export type VariablesOf<Id extends TextDocumentId> = {
  [Kind in TextKind as Kind["id"]]: VariablesByTemplate[Kind["template"]] &
    (Kind extends { esopTemplate: TemplateName } ? VariablesByTemplate[Kind["esopTemplate"]] : unknown);
}[Id];

export function templateOf(id: TextDocumentId, isEsop: boolean): TemplateName {
  const kind = DOCUMENT_KINDS.find((each) => each.id === id) as TextKind;
  return isEsop && "esopTemplate" in kind ? kind.esopTemplate : kind.template;
}
