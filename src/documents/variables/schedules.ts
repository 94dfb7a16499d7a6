import { paysInPart, targetOf } from "../../plan/conditions.ts";
import { schedulesOf, type TrancheAt } from "../../plan/grants.ts";
import type { Award } from "../../plan/model.ts";
import { chineseNumeral } from "../../values/chinese.ts";
import { statedRatio } from "../../values/format.ts";
import { type ConditionFacts, conditionFacts } from "./conditions.ts";
import { dateFact, type Fact, partName, type Setting } from "./words.ts";

export interface TrancheFacts {
  /** 一, 二, 三. */
  ordinal: string;
  from: number;
  to: Fact<number>;
  share: string;
  year: Fact<number>;
  condition: Fact<ConditionFacts>;
}

export interface ScheduleFacts {
  /** Which parts of the award follow it. */
  parts: { name: string; grantedBy: Fact; grantedAfter: Fact }[];
  tranches: TrancheFacts[];
  count: string;
  /** Some target pays in part. */
  isGraded: boolean;
  /** Some target has several parts. */
  isCompound: boolean;
}

export function scheduleFacts(setting: Setting, schedule: readonly TrancheAt[]): Omit<ScheduleFacts, "parts"> {
  const targets = schedule.map((tranche) => targetOf(setting.plan, tranche));
  const isGraded = targets.some((target) => target && paysInPart(target));
  const tranches = schedule.map(({ from, to, share, year }, index) => {
    const target = targets[index];
    return {
      ordinal: chineseNumeral(index + 1),
      from,
      to: to ?? null,
      share: statedRatio(share),
      year: year ?? null,
      condition: target && year ? conditionFacts(setting, target.condition, year) : null,
    };
  });
  return {
    tranches,
    count: tranches.length === 2 ? "两" : chineseNumeral(tranches.length),
    isGraded,
    isCompound: tranches.some(({ condition }) => condition?.parts.length),
  };
}

/** An award's schedules, with parts that follow the same one listed together. */
export function schedulesFacts(setting: Setting, award: Award): ScheduleFacts[] {
  const distinct = new Map<string, ScheduleFacts>();
  for (const grant of award.grants) {
    for (const [index, schedule] of schedulesOf(grant).entries()) {
      const facts = scheduleFacts(setting, schedule);
      const key = JSON.stringify(facts);
      const entry = distinct.get(key) ?? { ...facts, parts: [] };
      const cutOff = dateFact(grant.lateTranches?.after);
      entry.parts.push({
        name: partName(setting, grant),
        grantedBy: index === 0 ? cutOff : null,
        grantedAfter: index === 0 ? null : cutOff,
      });
      distinct.set(key, entry);
    }
  }
  return [...distinct.values()];
}
