import { text } from "../../messages/text.ts";
import { schedulesOf } from "../../plan/grants.ts";
import type { Condition, Plan } from "../../plan/model.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure as Threshold } from "../../values/parse.ts";
import { failure, verdict } from "../checks/verdict.ts";
import type { Analysis } from "../statements/analysis.ts";
import { grantsFor } from "./expectations.ts";
import { held, type PlanVerdict } from "./held.ts";

function thresholdsOf({
  atLeast,
  above,
  atMost,
  trigger,
  target,
  tiers = [],
  any = [],
  all = [],
  weighted = [],
}: Condition): Threshold[] {
  const own = [atLeast, above, atMost, trigger, target, ...tiers.map((tier) => tier.atLeast)].flatMap(
    (figure) => figure ?? [],
  );
  return [...own, ...[...any, ...all, ...weighted].flatMap(thresholdsOf)];
}

export function compareTargets({ targets }: Analysis, plan: Plan): PlanVerdict[] {
  const hasOwnTargets = grantsFor(plan, undefined)
    .flatMap(schedulesOf)
    .flat()
    .some(({ target }) => target);
  return (hasOwnTargets ? [] : targets)
    .flatMap(({ rows }) => rows)
    .flatMap(({ year, thresholds }) => {
      const condition = plan.performance?.targets?.[year.value.toString()];
      const expected = condition ? thresholdsOf(condition) : [];
      const absent = expected
        .filter(({ value }) => !value.isZero() && !thresholds.some((figure) => figure.value.eq(value)))
        .map(({ typed }) => typed);
      const stranger = thresholds.find((figure) => !expected.some(({ value }) => figure.value.eq(value)));
      const objection = failure(
        `计划文件中 ${year.value} 年的业绩目标 ${absent.join("、")} 不在这一期的考核目标中。`,
        `The plan file's target of ${absent.join(", ")} for ${year.value} is not among this tranche's targets.`,
      );
      const spots = absent.length > 0 ? [stranger ?? year] : thresholds;
      return condition
        ? [
            {
              ...verdict("draft-plan", spots, absent.length > 0 && objection),
              path: ["performance", "targets", year.value.toString()],
            },
          ]
        : [];
    });
}

export function compareRatings({ ratings }: Analysis, plan: Plan): PlanVerdict[] {
  return (plan.performance?.ratings ?? []).flatMap(({ grade, payout }, index) => {
    if (!(payout instanceof Exact)) return [];
    const stated = ratings[0]?.find(({ names }) => names.some((name) => name.split("（")[0] === grade));
    return held(
      text(`等级 ${grade} 的比例`, `the payout for grade ${grade}`),
      stated?.payout,
      [payout],
      ["performance", "ratings", index, "payout"],
    );
  });
}
