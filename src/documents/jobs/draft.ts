import { isEsop } from "../../plan/grants.ts";
import type { Finding } from "../../rules/finding.ts";
import type { Day } from "../../values/day.ts";
import type { TextDocumentId, VariablesOf } from "../kinds.ts";
import type { OfStep } from "../variables/by-template.ts";
import { reviewerOn } from "../variables/company.ts";
import { type PlanVariables, withoutGaps } from "../variables/plan.ts";
import { reportVariables, timetableChart } from "../variables/report.ts";
import { approvalJobs } from "./approval.ts";
import type { JobContext } from "./context.ts";
import { DRAFT_STEP, type Job } from "./job.ts";
import { registerOf } from "./register.ts";

/** The documents that need the plan's variables and no more. */
type PlanDocumentId = {
  [Id in TextDocumentId]: PlanVariables & OfStep extends VariablesOf<Id> ? Id : never;
}[TextDocumentId];

/** What is published or kept with the draft. */
export function draftJobs(context: JobContext, check: { findings: readonly Finding[]; asOf: Day | undefined }): Job[] {
  const { plan, vocabulary, variables } = context;
  const title = withoutGaps(plan.plan.title);
  const esop = isEsop(plan);
  // These know only what then held, but may tell of dates still ahead.
  const job = (document: PlanDocumentId, name: string): Job =>
    context.job({
      document,
      name: [name],
      variables: () => ({ ...context.knownOn(plan.plan.announced).variables, dates: variables.dates }),
    });
  const asAnnounced = (document: PlanDocumentId, name: string): Job =>
    context.job({ document, name: [name], variables: () => context.knownOn(plan.plan.announced).variables });
  const reviewer = vocabulary.reviewers[reviewerOn(plan, plan.plan.announced)];
  return [
    asAnnounced("plan", `${title}（草案）`),
    asAnnounced("summary", `${title}（草案）摘要`),
    ...(esop
      ? [asAnnounced("esop-rules", `${title}管理办法`)]
      : [
          asAnnounced("appraisal-rules", `${title}实施考核管理办法`),
          asAnnounced("grantee-list", `${title}激励对象名单`),
        ]),
    job("board-resolution", "董事会决议公告"),
    job("reviewer-opinion", `${reviewer}核查意见`),
    context.job({
      document: "compliance-report",
      name: ["合规检查报告"],
      chart: timetableChart(plan),
      variables: () => ({ ...variables, report: reportVariables(context, check) }),
    }),
    ...approvalJobs(context),
    {
      kind: "workbook",
      document: "register",
      name: ["管理名册"],
      step: DRAFT_STEP,
      compose: () => registerOf(context, check.asOf),
    },
  ];
}
