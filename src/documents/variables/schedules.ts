import {
  COMBINATIONS,
  type ConditionAt,
  isScored,
  leavesOf,
  partsOf,
  paysInPart,
  targetOf,
} from "../../plan/conditions.ts";
import { isReport, reportLabel } from "../../plan/cut-offs.ts";
import { schedulesOf, type TrancheAt } from "../../plan/grants.ts";
import type { Award } from "../../plan/model.ts";
import { chineseNumeral } from "../../values/chinese.ts";
import { statedRatio } from "../../values/format.ts";
import { dateText, type Nullable, type PlanContext, partName } from "./common.ts";
import { type ConditionVariables, conditionVariables } from "./conditions.ts";
import { type TargetValues, targetValues } from "./target-values.ts";

export interface TrancheVariables {
  /** 一, 二, 三. */
  ordinal: string;
  from: number;
  to: Nullable<number>;
  /** The months run from the first grant, not from this one. */
  fromFirstGrant: boolean;
  share: string;
  year: Nullable<number>;
  condition: Nullable<ConditionVariables>;
}

export interface ScheduleVariables {
  /** Which parts of the award follow it. */
  parts: { name: string; grantedBy: Nullable; grantedAfter: Nullable; report: Nullable }[];
  tranches: TrancheVariables[];
  count: string;
  /** Some target pays in part. */
  isGraded: boolean;
  /** Some target has several parts. */
  isCompound: boolean;
  /** Some test pays all or nothing. */
  hasPlainTests: boolean;
  /** The ways in which payouts are joined: any, all or weighted. */
  combinations: string[];
  targetValues: Nullable<TargetValues>;
}

function combinationsIn(target: ConditionAt): string[] {
  if (isScored(target.condition)) return [];
  return [...COMBINATIONS.filter((key) => target.condition[key]), ...partsOf(target).flatMap(combinationsIn)];
}

export function scheduleVariables(
  context: PlanContext,
  schedule: readonly TrancheAt[],
): Omit<ScheduleVariables, "parts"> {
  const targets = schedule.map((tranche) => targetOf(context.plan, tranche));
  const isGraded = targets.some((target) => target && paysInPart(target));
  const tranches = schedule.map(({ from, to, share, year, fromFirstGrant }, index) => {
    const target = targets[index];
    return {
      ordinal: chineseNumeral(index + 1),
      from,
      to: to ?? null,
      fromFirstGrant,
      share: statedRatio(share),
      year: year ?? null,
      condition: target && year ? conditionVariables(context, target.condition, year) : null,
    };
  });
  return {
    tranches,
    count: tranches.length === 2 ? "两" : chineseNumeral(tranches.length),
    isGraded,
    isCompound: tranches.some(({ condition }) => condition?.parts.length),
    hasPlainTests: targets.some(
      (each) => each && leavesOf(each).some(({ condition }) => !condition.tiers && !condition.target),
    ),
    combinations: [...new Set(targets.flatMap((target) => (target ? combinationsIn(target) : [])))],
    targetValues: targetValues(
      context,
      schedule.map(({ year }, index) => ({ year, condition: targets[index]?.condition })),
    ),
  };
}

/** An award's schedules, with parts that follow the same one listed together. */
export function schedulesVariables(context: PlanContext, award: Award): ScheduleVariables[] {
  const distinct = new Map<string, ScheduleVariables>();
  for (const grant of award.grants) {
    for (const [index, schedule] of schedulesOf(grant).entries()) {
      const variables = scheduleVariables(context, schedule);
      const key = JSON.stringify(variables);
      const entry = distinct.get(key) ?? { ...variables, parts: [] };
      const after = grant.lateTranches?.after;
      const report = isReport(after) ? reportLabel(after).zh : null;
      const cutOff = isReport(after) ? `${report}披露日的前一日` : dateText(after);
      entry.parts.push({
        name: partName(context, grant),
        grantedBy: index === 0 ? cutOff : null,
        grantedAfter: index === 0 ? null : cutOff,
        report,
      });
      distinct.set(key, entry);
    }
  }
  return [...distinct.values()];
}
