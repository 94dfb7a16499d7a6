import { isEsop } from "../../plan/grants.ts";
import type { Finding } from "../../rules/finding.ts";
import type { Day } from "../../values/day.ts";
import type { Job } from "../job.ts";
import type { DocumentId, Press } from "../press.ts";
import { reviewerOn } from "../variables/company.ts";
import { withoutGaps } from "../variables/plan.ts";
import { reportFacts, timetableChart } from "../variables/report.ts";
import { registerOf } from "./register.ts";

/** What is published or kept with the draft. */
export function filingJobs(press: Press, check: { findings: readonly Finding[]; asOf: Day | undefined }): Job[] {
  const { plan, vocabulary, facts } = press;
  const title = withoutGaps(plan.plan.title);
  const esop = isEsop(plan);
  const job = (document: DocumentId, name: string, template?: string): Job =>
    press.job({ document, template, name: [name], variables: () => facts });
  const reviewer = vocabulary.reviewers[reviewerOn(plan, plan.plan.announced)];
  return [
    job("plan", `${title}（草案）`, esop ? "documents/esop-plan" : undefined),
    job("summary", `${title}（草案）摘要`, esop ? "documents/esop-summary" : undefined),
    ...(esop
      ? [job("esop-rules", `${title}管理办法`)]
      : [job("appraisal-rules", `${title}实施考核管理办法`), job("grantee-list", `${title}激励对象名单`)]),
    job("board-resolution", "董事会决议公告"),
    job("reviewer-opinion", `${reviewer}核查意见`),
    press.job({
      document: "compliance-report",
      name: ["合规检查报告"],
      chart: timetableChart(plan),
      variables: () => ({ ...facts, report: reportFacts(press, check) }),
    }),
    { kind: "workbook", document: "register", name: ["管理名册"], compose: () => registerOf(press, check.asOf) },
  ];
}
