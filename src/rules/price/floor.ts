import { type Text, text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel, INSTRUMENT_LABELS } from "../../plan/names.ts";
import type { StatedPrice } from "../../plan/reference-price.ts";
import { Exact } from "../../values/exact.ts";
import { inFull, statedRatio, yuan } from "../../values/format.ts";
import type { Details, Verdict, Verdicts } from "../rule.ts";

/** Holds a price against a share of its reference price. A floor that is known only in part can fail it but not pass it. */
export function judgeFloor(
  plan: Plan,
  stated: StatedPrice,
  ratio: Exact,
  say: Verdicts,
  below: (message: Text, details: Details) => Verdict,
): Verdict {
  const { price, path, absent, averages, averagesPath } = stated;
  if (!price) return say.missing(path, text("无法与价格下限比较", "it cannot be held against the floor"));
  const floor = stated.floorAt(ratio);
  const exactFloor = stated.grant || stated.isAdjusted ? floor : stated.reference?.times(ratio);
  const isBelow = floor && exactFloor && price.lt(Exact.min(floor, exactFloor));
  if (!floor || (absent && !isBelow))
    return say.missing([...averagesPath, absent ?? "1"], text("无法确定价格下限", "the floor is unknown"));

  const name = stated.grant ? grantLabel(plan, stated.grant) : INSTRUMENT_LABELS[stated.award.instrument];
  const basis = text(
    `${averages.map(({ days, price: average }) => `前 ${days} 个交易日均价 ${yuan(average)} 元`).join("与")}${averages.length > 1 ? "中较高者" : ""}的 ${statedRatio(ratio)}`,
    `${statedRatio(ratio)} of ${averages.length > 1 ? "the higher of " : ""}${averages.map(({ days, price: average }) => `the ${days}-day average ${yuan(average)}`).join(" and ")}`,
  );
  const adjusted = stated.isAdjusted ? text("，经除权除息调整", ", as adjusted since") : text("", "");
  const details = {
    actual: inFull(price),
    limit: inFull(floor),
    related: averages.map(({ days }) => [...averagesPath, String(days)]),
  };
  const message = (zh: string, en: string): Text =>
    text(
      `${name.zh}的价格 ${yuan(price)} 元，${zh}下限 ${yuan(floor)} 元（${basis.zh}${adjusted.zh}）。`,
      `The price of ${name.en}, ${yuan(price)}, is ${en} the floor of ${yuan(floor)} (${basis.en}${adjusted.en}).`,
    );
  return isBelow
    ? below(message("低于", "below"), { ...details, suggestion: inFull(floor) })
    : say.pass(path, message("不低于", "not below"), details);
}
