import { text } from "../../messages/text.ts";
import { schedulesOf } from "../../plan/grants.ts";
import type { Condition, Plan } from "../../plan/model.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure as Threshold } from "../../values/parse.ts";
import { failure, verdict } from "../checks/verdict.ts";
import type { Figure } from "../draft/model.ts";
import { wholeNumber } from "../draft/numerals.ts";
import type { Analysis } from "../statements/analysis.ts";
import { payoutFigure, tabledForPeople } from "../statements/ratings.ts";
import { grantsFor } from "./expectations.ts";
import { held, type PlanVerdict } from "./held.ts";

/** A plan file's bare figure is in its metric's unit, such as 亿元, which the draft prints after it. */
type Target = Threshold & { unit?: string };

function states({ value, printed }: Figure, target: Target): boolean {
  const scale = /^[十百千]?[万亿]|^千/.exec(target.unit ?? "")?.[0];
  const printedScale = /[万亿]/.exec(printed)?.[0];
  const inPlanUnit = scale && printedScale && !target.percent && !/[万亿]$/.test(target.typed);
  return value.eq(inPlanUnit ? target.value.times(wholeNumber(`一${scale}`)) : target.value);
}

function thresholdsOf(
  plan: Plan,
  { metric = "", atLeast, above, atMost, trigger, target, tiers = [], any = [], all = [], weighted = [] }: Condition,
): Target[] {
  const own = [atLeast, above, atMost, trigger, target, ...tiers.map((tier) => tier.atLeast)].flatMap(
    (figure) => figure ?? [],
  );
  const unit = plan.performance?.metrics?.[metric]?.unit;
  const inner = [...any, ...all, ...weighted].flatMap((part) => thresholdsOf(plan, part));
  return [...own.map((threshold) => ({ ...threshold, unit })), ...inner];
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
      const expected = condition ? thresholdsOf(plan, condition) : [];
      const absent = expected
        .filter((target) => !target.value.isZero() && !thresholds.some((figure) => states(figure, target)))
        .map(({ typed }) => typed);
      const stranger = thresholds.find((figure) => !expected.some((target) => states(figure, target)));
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

export function compareRatings({ scales }: Analysis, plan: Plan): PlanVerdict[] {
  return (plan.performance?.ratings ?? []).flatMap(({ grade, payout }, index) => {
    if (!(payout instanceof Exact)) return [];
    const stated = tabledForPeople(scales)[0]?.bands.find(({ names }) =>
      names.some((name) => name.split("（")[0] === grade),
    );
    return held(
      text(`等级 ${grade} 的比例`, `the payout for grade ${grade}`),
      stated && payoutFigure(stated),
      [payout],
      ["performance", "ratings", index, "payout"],
    );
  });
}
