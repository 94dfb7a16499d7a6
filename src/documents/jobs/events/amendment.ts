import type { Matter } from "../../../ledger/matters.ts";
import { grantedOn } from "../../../plan/grants.ts";
import type { Plan } from "../../../plan/model.ts";
import { recordOf } from "../../../plan/records.ts";
import { versionsOf } from "../../../plan/versions.ts";
import { formalDate, formalMonth } from "../../../values/chinese.ts";
import { once } from "../../../values/memoised.ts";
import { asEdition, editionName } from "../../revision/edition.ts";
import { Blank } from "../../templates/values.ts";
import { bodyVariables } from "../../variables/company.ts";
import { amendmentVariables } from "../../variables/events/amendment.ts";
import { type PlanVariables, withoutGaps } from "../../variables/plan.ts";
import { paperVariables } from "../../variables/step.ts";
import type { JobContext } from "../context.ts";
import type { Job } from "../job.ts";
import { folderOf, inFolder } from "./folder.ts";

/**
 * The variables of one version's draft. It knows no more of what has happened than the first draft did, so that two
 * versions differ in their terms alone. A revision bears the date of the board that proposed it.
 */
function draftVariables(context: JobContext, plan: Plan): PlanVariables {
  const { variables } = context.under({ ...plan, amendments: undefined }).knownOn(plan.plan.announced);
  const amendment = plan.amendments?.find(({ after }) => after === plan);
  if (!amendment) return variables;
  const { event, before } = amendment;
  const { board, papers } = recordOf(plan, event.date);
  const day = papers?.["revised-plan"]?.date ?? board?.date;
  const blank = new Blank("修订稿的日期", paperVariables(plan, event.date, "revised-plan", event.date).field);
  // A template prints a blank wherever it would print text.
  const [month, signed] = (day ? [formalMonth(day), formalDate(day)] : [blank, blank]) as [string, string];
  const dated = { ...variables, plan: { ...variables.plan, month }, dates: { ...variables.dates, signed } };

  // The cost is fixed at the grant, so later terms must not restate its estimate.
  const isGranted = plan.awards.map(({ grants }) =>
    grants.some((grant) => (grantedOn(grant) ?? event.date) < event.date),
  );
  if (!isGranted.includes(true)) return dated;
  const former = draftVariables(context, before);
  return {
    ...dated,
    awards: dated.awards.map((award, at) =>
      isGranted[at] ? { ...award, cost: former.awards[at]?.cost ?? null } : award,
    ),
    totalCost: isGranted.includes(false) ? null : former.totalCost,
  };
}

/** An amendment's announcement and its revised draft, once however many awards the plan has. */
export function amendmentJobs(context: JobContext, matter: Matter): Job[] {
  const { plan } = context;
  const { event, date, award } = matter;
  const amendment = plan.amendments?.find(({ after }) => after === plan);
  if (!amendment || String(amendment.event.path) !== String(event?.path) || award !== plan.awards[0]) return [];
  const revisions = versionsOf(plan).indexOf(plan);
  const draftOf = (version: Plan) => once(() => context.draftFrom(draftVariables(context, version)));
  const [before, after] = [draftOf(amendment.before), draftOf(plan)];
  const folder = folderOf(context, matter);
  const revised = context.job({
    document: "revised-plan",
    ...inFolder(folder, `${withoutGaps(plan.plan.title)}（${editionName(revisions)}）`),
    date,
    record: "approval",
    variables: () => draftVariables(context, plan),
  });
  const { compose } = revised;
  return [
    context.job({
      document: "amendment-announcement",
      ...inFolder(folder, "变更公告"),
      date,
      variables: () => ({
        // A firm's copy of the recital reads one award's variables.
        ...context.variablesOn(date, award),
        ...context.knownOn(date).variables,
        body: bodyVariables(context, date),
        amendment: amendmentVariables(context, amendment, revisions, { before: before(), after: after() }),
      }),
    }),
    Object.assign(revised, {
      compose: () => ({ ...asEdition(compose(), revisions), former: asEdition(before().tree, revisions - 1).blocks }),
    }),
  ];
}
