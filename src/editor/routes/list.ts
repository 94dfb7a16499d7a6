import { ATTACHMENT_ROUTES } from "./attachments.ts";
import { COMPANY_ROUTES } from "./company.ts";
import { DOCUMENT_ROUTES } from "./documents.ts";
import { DRAFT_ROUTES } from "./drafts.ts";
import { FOLDER_ROUTES } from "./folder.ts";
import { PLAN_ROUTES } from "./plans.ts";
import { RESULT_ROUTES } from "./results.ts";
import { STEP_ROUTES } from "./steps.ts";
import { TERM_CHANGE_ROUTES } from "./term-change.ts";

/** All that the page can ask, by method and path under `/api`. Nothing is kept between requests. */
export const ROUTES = {
  ...ATTACHMENT_ROUTES,
  ...COMPANY_ROUTES,
  ...DOCUMENT_ROUTES,
  ...DRAFT_ROUTES,
  ...FOLDER_ROUTES,
  ...PLAN_ROUTES,
  ...RESULT_ROUTES,
  ...STEP_ROUTES,
  ...TERM_CHANGE_ROUTES,
};

export type RouteName = keyof typeof ROUTES;
export type InputOf<Name extends RouteName> = Parameters<(typeof ROUTES)[Name]["answer"]>[0];
export type OutputOf<Name extends RouteName> = Awaited<ReturnType<(typeof ROUTES)[Name]["answer"]>>;
