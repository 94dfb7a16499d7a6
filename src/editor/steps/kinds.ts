import { INSTRUMENT_WORDS } from "../../ledger/words.ts";
import type { Path } from "../../messages/problem.ts";
import type { Instrument, PlanEvent } from "../../plan/model.ts";
import { choiceFrom, definition } from "../../plan/schema.ts";
import { applies, canHappen } from "../applicability.ts";
import { fieldsOf, itemsOf, textOf, type Value } from "../edits.ts";

/** These are written in a grant's own fields, the first of which is their date. Any other step is an event. */
const OF_GRANT = ["granted", "registered", "lapsed"] as const;
type GrantStep = (typeof OF_GRANT)[number];

/** An amendment is recorded by changing the terms themselves. */
export type StepId = GrantStep | Exclude<PlanEvent["type"], "amendment">;

export interface StepKind {
  id: StepId;
  title: string;
  help: string;
  /** What the short form asks, the date first. An event's other fields are under 更多. */
  fields: string[];
}

const KINDS: [id: StepId, title: string, help: string, fields: string][] = [
  ["departure", "有人离职", "也包括退休、调动、身故等异动", "date holder reason"],
  ["distribution", "实施了分红送转", "按除权除息日调整价格和数量", "date cash bonus"],
  ["assessment", "年度考核结果", "公司业绩和各人的考核等级", "date"],
  ["granted", "授予", "首次授予或预留授予", "granted roster signBy payBy source price averages"],
  ["registered", "登记完成", "授予登记或股票过户", "registered registrationClose"],
  ["exercise", "", "全体一起，或某一个人", "date holder quantity close source"],
  ["repurchase", "回购", "回购注销不得解除限售的股票", "date marketPrice completed"],
  ["sale", "出售收回的股票", "并向持有人返还", "date price"],
  ["decline", "有人放弃认购", "全部或部分", "date holder quantity"],
  ["reallocation", "重新分配", "把放弃或收回的权益转给他人", "date holder to quantity"],
  ["holder-meeting", "持有人会议", "议案和表决", "date motions ballots"],
  ["rights-issue", "配股", "调整价格和数量", "date ratio price close"],
  ["consolidation", "缩股", "调整价格和数量", "date ratio"],
  ["share-capital", "更新股本", "增发、转股等引起的变动", "date total restricted"],
  ["lapsed", "预留失效", "预留部分不再授予", "lapsed"],
  ["termination", "终止计划", "未行使的权益随之失效", "date reason price"],
];

export function isGrantStep(id: unknown): id is GrantStep {
  return OF_GRANT.some((each) => each === id);
}

/** The grants for which a step is still to be recorded. */
export function grantsAwaiting(data: Value, step: GrantStep): Path[] {
  return itemsOf(fieldsOf(data).awards).flatMap((award, awardIndex) =>
    itemsOf(fieldsOf(award).grants).flatMap((grant, grantIndex) => {
      const path = ["awards", awardIndex, "grants", grantIndex];
      const { granted, registered, lapsed } = fieldsOf(grant);
      const isNext = step === "registered" ? granted && !registered : !granted && !lapsed;
      return isNext && applies(data, [...path, step]) ? [path] : [];
    }),
  );
}

export function titleOfStep(id: string, instruments: readonly Instrument[]): string {
  if (id === "exercise")
    return [...new Set(instruments.map((each) => INSTRUMENT_WORDS[each].act))].join("／") || "行权";
  return KINDS.find(([each]) => each === id)?.[1] ?? "";
}

/** Every kind of step, in the words of the plan's instruments. */
export function stepKinds(data: Value): StepKind[] {
  const instruments = itemsOf(fieldsOf(data).awards).flatMap(
    (award) =>
      (choiceFrom(definition("Instrument"), textOf(fieldsOf(award).instrument)) as Instrument | undefined) ?? [],
  );
  return KINDS.map(([id, , help, fields]) => ({
    id,
    title: titleOfStep(id, instruments),
    help,
    fields: fields.split(" "),
  }));
}

export function canBeNext(data: Value, id: StepId): boolean {
  return isGrantStep(id) ? grantsAwaiting(data, id).length > 0 : canHappen(data, id);
}
