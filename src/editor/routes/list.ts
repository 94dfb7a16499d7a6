import { ATTACHMENT_ROUTES } from "./attachments.ts";
import { COMPANY_ROUTES } from "./company.ts";
import { COMPARISON_ROUTES } from "./comparison.ts";
import { DOCUMENT_ROUTES } from "./documents.ts";
import { DRAFT_ROUTES } from "./drafts.ts";
import { EXPORT_ROUTES } from "./exports.ts";
import { FOLDER_ROUTES } from "./folder.ts";
import { HOUSE_STYLE_ROUTES } from "./house-style.ts";
import { PLAN_ROUTES } from "./plans.ts";
import { RESULT_ROUTES } from "./results.ts";
import { STEP_ROUTES } from "./steps.ts";
import { TERM_CHANGE_ROUTES } from "./term-change.ts";
import { WIZARD_ROUTES } from "./wizard.ts";

/** All that the page can ask, by method and path under `/api`. Nothing is kept between requests. */
export const ROUTES = {
  ...ATTACHMENT_ROUTES,
  ...COMPANY_ROUTES,
  ...COMPARISON_ROUTES,
  ...DOCUMENT_ROUTES,
  ...DRAFT_ROUTES,
  ...EXPORT_ROUTES,
  ...FOLDER_ROUTES,
  ...HOUSE_STYLE_ROUTES,
  ...PLAN_ROUTES,
  ...RESULT_ROUTES,
  ...STEP_ROUTES,
  ...TERM_CHANGE_ROUTES,
  ...WIZARD_ROUTES,
};

export type RouteName = keyof typeof ROUTES;
export type InputOf<Name extends RouteName> = Parameters<(typeof ROUTES)[Name]["answer"]>[0];
export type OutputOf<Name extends RouteName> = Awaited<ReturnType<(typeof ROUTES)[Name]["answer"]>>;
