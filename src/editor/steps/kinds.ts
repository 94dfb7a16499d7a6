import type { Path } from "../../messages/problem.ts";
import type { Instrument, PlanEvent } from "../../plan/model.ts";
import { applies, canHappen } from "../applicability.ts";
import { fieldsOf, itemsOf, type Value, valueIn } from "../edits.ts";
import { isReserve } from "../fields.ts";
import { actOf, inOwnWords, instrumentsAt } from "../instruments.ts";

/** These are written in a grant's own fields, the first of which is their date. Any other step is an event. */
const OF_GRANT = ["granted", "registered", "lapsed"] as const;
type GrantStep = (typeof OF_GRANT)[number];

/** An amendment is recorded by changing the terms themselves. */
export type StepId = GrantStep | Exclude<PlanEvent["type"], "amendment">;

export interface StepKind {
  id: StepId;
  title: string;
  help: string;
  /** Says which day the step is dated by. */
  whichDay: string;
  /** What the short form asks, the date first. An event's other fields are under 更多. */
  fields: string[];
}

const KINDS: [id: StepId, title: string, help: string, whichDay: string, fields: string][] = [
  ["departure", "有人离职", "也包括退休、调动、身故等异动", "异动发生之日。", "date holder reason decision quantity"],
  ["distribution", "实施了分红送转", "按除权除息日调整价格和数量", "除权除息日。", "date cash bonus"],
  ["assessment", "年度考核结果", "公司业绩和各人的考核等级", "确认考核结果之日。", "date"],
  ["granted", "授予", "首次授予或预留授予", "董事会确定的授予日。", "granted roster signBy payBy source"],
  ["registered", "登记完成", "授予登记已经办妥", "登记结算机构办妥登记之日。", "registered registrationClose"],
  ["exercise", "", "全体一起，或某一个人", "实际办理之日，须在这一期之内。", "date holder quantity close source"],
  ["repurchase", "回购", "回购注销不得解除限售的股票", "董事会决议回购之日。", "date completed"],
  ["sale", "出售收回的股票", "并向持有人返还", "售出之日。", "date price"],
  ["decline", "有人放弃认购", "全部或部分", "本人表示放弃之日。", "date holder quantity"],
  ["reallocation", "重新分配", "把放弃或收回的权益转给他人", "决定重新分配之日。", "date holder to quantity"],
  ["holder-meeting", "持有人会议", "议案和表决", "会议召开之日。", "date session noticeDate"],
  ["rights-issue", "配股", "调整价格和数量", "除权日。", "date ratio price close"],
  ["consolidation", "缩股", "调整价格和数量", "除权日。", "date ratio"],
  ["share-capital", "更新股本", "增发、转股等引起的变动", "填写这一天日终的数字。", "date total restricted"],
  ["lapsed", "预留失效", "预留部分不再授予", "期限届满或决定不再授予之日。", "lapsed"],
  ["termination", "终止计划", "未行使的权益随之失效", "决定终止之日。", "date reason price"],
];

/** An ESOP grants nothing. It buys shares, and later allots those that it reserved. */
const OF_ESOP: Partial<Record<StepId, Pick<StepKind, "title" | "help" | "whichDay">>> = {
  granted: { title: "分配预留份额", help: "确定预留份额的持有人", whichDay: "确定分配方案之日。" },
  registered: { title: "股票过户", help: "完成股票购买或过户", whichDay: "公告最后一笔股票过户之日。" },
};

const AFTER_GRANT: readonly StepId[] = ["assessment", "exercise", "repurchase", "sale"];

export function isGrantStep(id: unknown): id is GrantStep {
  return OF_GRANT.some((each) => each === id);
}

function grantsIn(data: Value): Path[] {
  return itemsOf(fieldsOf(data).awards).flatMap((award, awardIndex) =>
    itemsOf(fieldsOf(award).grants).map((_, grantIndex) => ["awards", awardIndex, "grants", grantIndex]),
  );
}

/** The grants for which a step is still to be recorded. */
export function grantsAwaiting(data: Value, step: GrantStep): Path[] {
  return grantsIn(data).filter((path) => {
    const { granted, registered, lapsed } = fieldsOf(valueIn(data, path));
    const needsNoGrant = instrumentsAt(data, path).includes("esop") && !isReserve(data, path);
    const isSettled = Boolean(granted) || needsNoGrant;
    return !registered && !lapsed && isSettled === (step === "registered") && applies(data, [...path, step]);
  });
}

export function titleOfStep(id: StepId, instruments: readonly Instrument[]): string {
  if (id === "exercise") return actOf(instruments);
  return (instruments.includes("esop") && OF_ESOP[id]?.title) || (KINDS.find(([each]) => each === id)?.[1] ?? "");
}

/** Every kind of step, in the words of the plan's instruments. */
export function stepKinds(data: Value): StepKind[] {
  const instruments = instrumentsAt(data);
  return KINDS.map(([id, , help, whichDay, fields]) => ({
    id,
    title: titleOfStep(id, instruments),
    help: inOwnWords(help, data, []),
    whichDay,
    fields: fields.split(" "),
    ...(instruments.includes("esop") && OF_ESOP[id]),
  }));
}

export function canBeNext(data: Value, id: StepId): boolean {
  if (isGrantStep(id)) return grantsAwaiting(data, id).length > 0;
  const isGranted = (path: Path): boolean => ["granted", "registered"].some((name) => valueIn(data, [...path, name]));
  return canHappen(data, id) && (!AFTER_GRANT.includes(id) || grantsIn(data).some(isGranted));
}
