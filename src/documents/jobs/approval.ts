import { isEsop, listsInShenzhen } from "../../plan/grants.ts";
import { paperOf, type StepKey } from "../../plan/records.ts";
import { shareholderMeetingOf } from "../../plan/votes.ts";
import { shareholderMotionsOf } from "../variables/agenda.ts";
import { insiderVariables, publicityVariables, signatoryVariables } from "../variables/approval/reports.ts";
import { selfCheckVariables } from "../variables/approval/self-check.ts";
import { bodyVariables } from "../variables/company.ts";
import { subjectOf } from "../variables/opinion/conclusions.ts";
import { shareholderVariables } from "../variables/shareholders.ts";
import type { JobContext } from "./context.ts";
import { type Folder, inFolder } from "./events/folder.ts";
import { DRAFT_STEP, type Job } from "./job.ts";
import { opinionJobs } from "./opinions.ts";

/** The papers between the draft's announcement and its adoption. */
export function approvalJobs(context: JobContext): Job[] {
  const { plan, variables } = context;
  const folder = { name: `${plan.plan.announced}_草案审议`, step: DRAFT_STEP };
  const ofMeeting = [...opinionJobs(context, "approval", folder), ...shareholderJobs(context, "approval", folder)];
  if (isEsop(plan)) return ofMeeting;
  const on = (document: string) => {
    const date = paperOf(plan, "approval", document).date ?? plan.plan.announced;
    return { ...variables, body: bodyVariables(context, date), confirmed: context.knownOn(date).variables.confirmed };
  };
  const selfCheck = context.job({
    document: "self-check",
    ...inFolder(folder, "股权激励计划自查表"),
    variables: () => ({
      ...variables,
      form: selfCheckVariables(context, subjectOf(context, "approval", context.history)),
    }),
  });
  return [
    ...(listsInShenzhen(plan) ? [selfCheck] : []),
    context.job({
      document: "undertaking",
      ...inFolder(folder, "公司及激励对象承诺函"),
      variables: () => ({ ...variables, signatories: signatoryVariables(context) }),
    }),
    context.job({
      document: "publicity-report",
      ...inFolder(folder, "激励对象名单公示情况说明及核查意见"),
      variables: () => ({ ...on("publicity-report"), publicity: publicityVariables(context) }),
    }),
    context.job({
      document: "insider-report",
      ...inFolder(folder, "内幕信息知情人买卖股票情况自查报告"),
      variables: () => ({ ...on("insider-report"), insiders: insiderVariables(context) }),
    }),
    ...ofMeeting,
  ];
}

/** The notice and the resolution, where the step has a motion for the shareholders. */
export function shareholderJobs(context: JobContext, step: StepKey, folder: Folder): Job[] {
  const { plan } = context;
  const subject = subjectOf(context, step, context.history);
  if (shareholderMotionsOf(subject).length === 0) return [];
  const held = shareholderMeetingOf(plan, step).date;
  const notified = paperOf(plan, step, "shareholder-notice").date ?? subject.knownOn;
  const papers = [
    { document: "shareholder-notice", title: "通知", date: notified },
    { document: "shareholder-resolution", title: "决议公告", date: held ?? notified },
  ] as const;
  return papers.map(({ document, title, date }) => {
    const body = bodyVariables(context, date);
    return context.job({
      document,
      ...inFolder(folder, body.meeting + title),
      date,
      record: step,
      variables: () => ({ ...context.variables, body, assembly: shareholderVariables(context, step, subject) }),
    });
  });
}
