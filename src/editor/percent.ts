import type { Path } from "../messages/problem.ts";
import { shapeAt } from "../plan/schema.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { statedRatio } from "../values/format.ts";
import { parsePercentage, parseQuantity, tidy } from "../values/parse.ts";
import { fieldsOf, itemsOf, textOf, type Value, valueIn } from "./edits.ts";

/** Also a number that is still being typed. */
const BARE_NUMBER = /^[+-]?[\d.]+$/;

export function measuresPercent(data: Value, condition: Path): boolean {
  const { growthOver, cagrOver, metric } = fieldsOf(valueIn(data, condition));
  return growthOver !== undefined || cagrOver !== undefined || isPercentMetric(data, textOf(metric));
}

function isPercentMetric(data: Value, metric: string): boolean {
  return tidy(textOf(valueIn(data, ["performance", "metrics", metric, "unit"]))) === "%";
}

/** Whether a field's box is marked %: a percentage, or a target or result that is one. */
export function takesPercent(data: Value, path: Path): boolean {
  const kind = shapeAt(data, path)["x-value"];
  if (kind === "result") return isPercentMetric(data, String(path.at(-2)));
  if (kind === "figure") return measuresPercent(data, path.slice(0, path.at(-3) === "tiers" ? -3 : -1));
  return kind === "percentage";
}

/** What the file gets for what was typed in a box marked %. */
export function withPercentSign(typed: string): string {
  const digits = tidy(typed).replace(/。/, ".").replace(/%$/, "");
  return BARE_NUMBER.test(digits) ? `${digits}%` : typed;
}

/** What a box marked % shows, or undefined for a value such as 1/3. A file may write a ratio of 30% as 0.3. */
export function withoutPercentSign(typed: string, isRatio: boolean): string | undefined {
  const plain = tidy(typed);
  if (plain === "" || plain.endsWith("%")) return plain.slice(0, -1);
  const ratio = isRatio && BARE_NUMBER.test(plain) ? parsePercentage(plain) : undefined;
  return ratio instanceof Exact ? statedRatio(ratio).replace("%", "") : undefined;
}

/** The sum of the other grants of a grant's award. Undefined until they can all be read. */
export function restOfAward(data: Value, grant: Path): Shares | undefined {
  const others = itemsOf(valueIn(data, grant.slice(0, -1))).filter((_, index) => index !== grant.at(-1));
  const quantities = others.map((other) => parseQuantity(textOf(fieldsOf(other).quantity)));
  if (!quantities.every((quantity) => typeof quantity === "number")) return undefined;
  return quantities.reduce((sum, quantity) => sum + quantity, 0) || undefined;
}

/** The law measures a reserve against a total that includes it. Rounding down keeps 20% within the cap. */
export function reserveFor(typed: string, rest: Shares): Shares | undefined {
  const share = tidy(typed).endsWith("%") ? parsePercentage(typed) : undefined;
  return share instanceof Exact && share.lt(1) ? share.over(Exact.ONE.minus(share)).times(rest).floor() : undefined;
}
