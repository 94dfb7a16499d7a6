import type { Path, Problem } from "../../messages/problem.ts";
import { partsOf } from "../../values/day.ts";
import { grantedOn, schedulesOf } from "../grants.ts";
import type { Grant, LockUp } from "../model.ts";
import { at, lacks } from "../problems.ts";

const PUT_INPUTS = { months: "限售月数", volatility: "波动率", rate: "无风险利率" } as const;

export function valuationProblems(grant: Grant): Problem[] {
  return [
    ...(["estimate", "valuation"] as const).flatMap((field) => [
      ...countProblems(grant, field),
      ...lockUpProblems(grant[field]?.lockUp, [...grant.path, field, "lockUp"]),
    ]),
    ...dayProblems(grant),
  ];
}

function countProblems(grant: Grant, inputs: "estimate" | "valuation"): Problem[] {
  const counts = schedulesOf(grant).map((schedule) => schedule.length);
  return Object.entries(grant[inputs] ?? {}).flatMap(([field, values]) =>
    !Array.isArray(values) || values.length === 1 || counts.includes(values.length)
      ? []
      : at(
          [...grant.path, inputs, field],
          `共 ${counts[0]} 期，却给了 ${values.length} 个值。请给一个值，或每期一个。`,
          `There are ${counts[0]} tranches but ${values.length} values. Give one, or one for each.`,
        ),
  );
}

function lockUpProblems(lockUp: LockUp | undefined, path: Path): Problem[] {
  if (!lockUp) return [];
  const fields = ["months", "volatility", "rate"] as const;
  if (!lockUp.discount)
    return fields.filter((field) => !lockUp[field]).map((field) => lacks(path, field, PUT_INPUTS[field]));
  if (!lockUp.volatility && !lockUp.rate && !lockUp.dividendYield) return [];
  return [
    at(
      [...path, "discount"],
      "限售成本既直接给出，又有模型参数。请只留其一。",
      "The discount is both given and left to the model. Keep one of the two.",
    ),
  ];
}

function dayProblems(grant: Grant): Problem[] {
  if (!grant.valuation) return [];
  const granted = grantedOn(grant);
  if (!granted) return [lacks(grant.path, "granted", "授予日")];
  const real = partsOf(granted);
  const { year, month, day = real.day } = grant.valuation.date ?? real;
  if (year === real.year && month === real.month && day === real.day) return [];
  return [
    at(
      [...grant.path, "valuation", "date"],
      `valuation 以授予日 ${granted} 为准。请删去 date；其他日期的测算请写在 estimate。`,
      `A valuation is as on the grant date, ${granted}. Remove its date; figures for another day go in estimate.`,
    ),
  ];
}
