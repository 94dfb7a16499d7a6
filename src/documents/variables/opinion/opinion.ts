import { OPINION_ON_DRAFT } from "../../../law/measures.ts";
import { ifInForce } from "../../../law/provision.ts";
import { citeInPaper, companyLaw, SHORT_TITLES } from "../../../law/sources.ts";
import { type Matter, ofKind } from "../../../ledger/matters.ts";
import { isEsop, reservesOf } from "../../../plan/grants.ts";
import type { Plan, StepRecord } from "../../../plan/model.ts";
import { chineseNumeral } from "../../../values/chinese.ts";
import type { Day } from "../../../values/day.ts";
import { groupBy } from "../../../values/group.ts";
import { instrumentVariables, partName } from "../common.ts";
import type { Conclusion } from "./conclusions.ts";
import { cancels, endsPlan } from "./matter-points.ts";
import { particularsOf } from "./particulars.ts";
import { type Subject, when } from "./point.ts";
import { goesToShareholders, isAdopted } from "./step-points.ts";

/** Whoever signed last goes on signing until a later step names others. */
function counselOn({ records = {} }: Plan, day: Day | undefined) {
  const days = Object.keys(records).filter((key) => key !== "approval" && day && key <= day);
  const named = ["approval", ...days.sort()].map((key) => records[key]?.counsel);
  const { address, head, lawyers }: NonNullable<StepRecord["counsel"]> = Object.assign({}, ...named);
  return { address: address ?? null, head: head ?? null, lawyers: lawyers ?? [] };
}

/** For the title: 调整, 预留授予, 回购注销. */
function namesOf(subject: Subject, matter: Matter): string[] {
  const { act, period, disposal, name } = instrumentVariables(subject.context, matter.award).terms;
  const tranches = subject
    .ledger()
    .assessments.filter(({ event, grant }) => event === matter.event && grant.award === matter.award);
  const isMet = ofKind(matter.entries, "assessed").some(({ vested }) => vested > 0);
  const which = tranches.map(
    ({ grant, tranche }) =>
      `${grant.award.grants.length > 1 ? partName(subject.context, grant) : ""}第${chineseNumeral(tranche + 1)}个${period}`,
  );
  const names: Partial<Record<Matter["kind"], string>> = {
    grant: matter.grant?.reserve ? "预留授予" : reservesOf(subject.plan).length > 0 ? "首次授予" : "授予",
    adjustment: "调整",
    assessment: `${which.join("、")}${act}条件${isMet ? "" : "未"}成就`,
    repurchase: "回购注销限制性股票",
    amendment: "变更",
  };
  if (endsPlan(matter)) return ["终止实施"];
  if (matter.kind === "termination") return ["取消部分批次"];
  return [names[matter.kind] ?? [], when(cancels(matter), `部分${name}${disposal}`)].flat();
}

/** What an opinion and its checklist have beside the step's own variables. */
export function opinionVariables(subject: Subject, conclusions: readonly Conclusion[]) {
  const { plan, matters, record, issued } = subject;
  const isDraft = matters.length === 0;
  const names = [...new Set(matters.flatMap((matter) => namesOf(subject, matter)))];
  const required = isDraft && !isEsop(plan) ? ifInForce(OPINION_ON_DRAFT, issued) : undefined;
  const met = record.shareholders?.date;
  return {
    /** Null for the draft. */
    matters: isDraft ? null : [names.slice(0, -1).join("、"), names.at(-1)].filter(Boolean).join("及"),
    counsel: counselOn(plan, isDraft ? undefined : subject.knownOn),
    /** The article that lists what the opinion must cover. */
    requiredBy: required ? citeInPaper([required.citation]).join() : null,
    abbreviations: [...new Set([companyLaw().source, ...conclusions.flatMap(({ cited }) => cited)])].flatMap(
      (title) => {
        const short = SHORT_TITLES[title];
        return short ? [{ title, short }] : [];
      },
    ),
    sections: groupBy(conclusions, ({ heading }) => heading).map((points) => ({
      heading: points[0].heading,
      isDivided: points.length > 1,
      points,
    })),
    isSettled: conclusions.every(({ isOpen }) => !isOpen),
    isAdopted: isAdopted(plan),
    reviewerMetLater: (record.committee?.date ?? "") > (record.board?.date ?? issued),
    shareholdersHaveMet: met !== undefined && met <= issued,
    awaitsShareholders: goesToShareholders(subject) && !(met !== undefined && met <= issued),
    ...particularsOf(subject),
  };
}
