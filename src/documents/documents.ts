import { historyOf } from "../ledger/matters.ts";
import { didYouMean } from "../messages/nearest.ts";
import { refuse, refuseAny } from "../messages/problem.ts";
import { sentences, text } from "../messages/text.ts";
import { isEsop } from "../plan/grants.ts";
import { planKnownOn } from "../plan/known-on.ts";
import type { Plan } from "../plan/model.ts";
import { unknownName } from "../plan/problems.ts";
import type { StepKey } from "../plan/records.ts";
import { versionsOf } from "../plan/versions.ts";
import type { Finding } from "../rules/finding.ts";
import type { Day } from "../values/day.ts";
import { memoised, once } from "../values/memoised.ts";
import { requireDay } from "../values/parse.ts";
import type { JobContext, JobSpec } from "./jobs/context.ts";
import { draftJobs } from "./jobs/draft.ts";
import { esopNoticeJobs } from "./jobs/esop-notices.ts";
import { type Chosen, eventJobs } from "./jobs/events/events.ts";
import { grantJobs } from "./jobs/grants.ts";
import { DRAFT_STEP, type Job, type TextJob } from "./jobs/job.ts";
import { DOCUMENT_IDS, DOCUMENT_KINDS, type Step, templateOf } from "./kinds.ts";
import { copiesLacking, unwordedTerms } from "./templates/older-copies.ts";
import type { TemplateFiles } from "./templates/template-files.ts";
import { Templates } from "./templates/templates.ts";
import type { DocumentTree } from "./tree.ts";
import type { PlanContext } from "./variables/common.ts";
import { bodyVariables, historyVariables, type Outcome, outcomesOn } from "./variables/company.ts";
import type { AwardVariables } from "./variables/plan.ts";
import { planVariables } from "./variables/plan.ts";
import { ownPaperVariables, stepVariables } from "./variables/step.ts";

export interface DocumentOptions {
  /** What `check` found. A draft states as fact only what passed, and the compliance report lists it all. */
  findings: readonly Finding[];
  only?: readonly string[];
  /** A date, or an event's place in the file counting from 1. Only its documents are made. */
  event?: string;
  asOf?: Day;
  templates: TemplateFiles;
}

export interface BlankLeft {
  label: string;
  /** The field of the plan file that would fill it. */
  field: string | null;
  documents: string[];
}

export interface DocumentSet {
  jobs: Job[];
  /** The gaps in the documents composed so far. */
  blanks(): BlankLeft[];
  /** The variables that a job's template is given. */
  variablesOf(job: Job): object;
}

const DRAFT_TEMPLATES = ["documents/plan", "documents/summary", "documents/appraisal-rules"];
const WRITES_BLOCKS = /\bblocks\b|>\s*instrument\//;

const FAILING_MARK = "未通过合规检查 不得对外使用";

export function documentsFor(
  plan: Plan,
  { findings, only, event, asOf, templates: templateFiles }: DocumentOptions,
): DocumentSet {
  for (const id of only ?? []) {
    if (DOCUMENT_IDS.some((known) => known === id)) continue;
    refuse(
      sentences(
        text(`没有 ${id} 这种文件。`, `There is no document ${id}.`),
        didYouMean(id, DOCUMENT_IDS) ??
          text(`可选：${DOCUMENT_IDS.join("、")}。`, `They are ${DOCUMENT_IDS.join(", ")}.`),
      ),
    );
  }
  refuseStrayPapers(plan);
  const templates = new Templates(templateFiles);
  const mark = findings.some(({ status }) => status === "fail") ? FAILING_MARK : undefined;
  const blanks = new Map<string, BlankLeft>();
  const specs = new WeakMap<Job, JobSpec>();

  const writesBlocks = copiesLacking(templateFiles, DRAFT_TEMPLATES, WRITES_BLOCKS).length === 0;

  const contextOf = (plan: Plan, outcomes: readonly Outcome[]): JobContext => {
    const planContext: PlanContext = { plan, vocabulary: templates.vocabulary, writesBlocks };
    const variables = planVariables(planContext, outcomes);
    const history = once(() => historyOf(plan, asOf));
    const stepOf = memoised((key: StepKey) => stepVariables(planContext, key, history));
    return {
      ...planContext,
      history,
      stepOf,
      variables,
      knownOn: memoised((day: Day) => {
        const known = planKnownOn(plan, day);
        return contextOf(known, outcomesOn(known, day));
      }),
      variablesOn: (date, award) => ({
        ...variables,
        ...(variables.awards[plan.awards.indexOf(award)] as AwardVariables),
        body: bodyVariables(planContext, date),
        history: historyVariables(planContext, award, date),
      }),
      under: (version) => contextOf(version, outcomes),
      draftFrom: (own) =>
        templates.compose(
          `documents/${templateOf("plan", isEsop(plan))}`,
          { ...own, step: stepOf("approval"), paper: ownPaperVariables(plan, "approval", stepOf("approval"), "plan") },
          { author: plan.company.name, date: plan.plan.announced },
        ),
      coversAwards: (document) => templates.coversAwards(`documents/${templateOf(document, isEsop(plan))}`),
      job(given: JobSpec) {
        const { document, name, step = DRAFT_STEP, holder, date = plan.plan.announced, chart, anonymousCopy } = given;
        const key = given.record ?? given.date ?? "approval";
        const ofCompany = () => ({
          ...given.variables(),
          step: stepOf(key),
          paper: ownPaperVariables(plan, key, stepOf(key), document, given.date),
        });
        const spec = holder ? given : { ...given, variables: ofCompany };
        const compose = (): DocumentTree => {
          const composed = templates.compose(
            `documents/${templateOf(document, isEsop(plan))}`,
            spec.variables(),
            {
              author: plan.company.name,
              date,
              mark,
              chart,
            },
            spec.personal?.(),
          );
          for (const { label, field = null } of composed.blanks) {
            const blank = blanks.get(label + field) ?? { label, field, documents: [] };
            if (!blank.documents.includes(document)) blank.documents.push(document);
            blanks.set(label + field, blank);
          }
          return composed.tree;
        };
        const job: TextJob = { kind: "text", document, holder: holder?.id, name, step, compose, anonymousCopy };
        specs.set(job, spec);
        return job;
      },
    };
  };

  const wants = (id: string): boolean => only?.includes(id) ?? true;
  const wantsStep = (step: Step): boolean =>
    DOCUMENT_KINDS.some(
      (kind) => (kind.step === step || (kind.step === "every" && step !== "grant")) && wants(kind.id),
    );
  const events = event === undefined ? undefined : chooseEvents(plan, event, asOf);
  const jobs = versionsOf(plan)
    .map((version) => contextOf(version, findings))
    .flatMap((context, version) => [
      ...(!events && version === 0 && wantsStep("draft") ? draftJobs(context, { findings, asOf }) : []),
      ...(wantsStep("grant") ? grantJobs(context, events, asOf) : []),
      ...(wantsStep("event") ? [...eventJobs(context, events), ...esopNoticeJobs(context, events, asOf)] : []),
    ]);
  const wanted = jobs.filter(({ document }) => wants(document));
  const inUse = new Set(wanted.flatMap((job) => specs.get(job)?.document ?? []));
  refuseAny(
    unwordedTerms(
      templateFiles,
      [...inUse].map((id) => `documents/${templateOf(id, isEsop(plan))}`),
      plan,
    ),
  );
  return {
    jobs: wanted,
    blanks: () => [...blanks.values()],
    variablesOf: (job) => ({ ...specs.get(job)?.variables(), ...specs.get(job)?.personal?.() }),
  };
}

function refuseStrayPapers({ records = {} }: Plan): void {
  refuseAny(
    Object.entries(records).flatMap(([key, { papers = {} }]) =>
      Object.keys(papers).flatMap((id) => unknownName(["records", key, "papers", id], id, DOCUMENT_IDS)),
    ),
  );
}

function chooseEvents(plan: Plan, typed: string, asOf: Day | undefined): Chosen {
  if (!/^\d{1,6}$/.test(typed)) {
    const day = requireDay(typed);
    return (_, date) => date === day;
  }
  const chosen = plan.events.find(({ path, date }) => path[1] === Number(typed) - 1 && date <= (asOf ?? date));
  if (!chosen)
    refuse(
      text(
        `没有第 ${typed} 个事件：计划文件共有 ${plan.events.length} 个。`,
        `There is no event ${typed}: the plan file has ${plan.events.length}.`,
      ),
    );
  return (event) => event === chosen;
}
