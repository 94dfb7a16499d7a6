import { RESERVE_CAP } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { firstGrantsOf, quantityOf, reservesOf } from "../../plan/grants.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, percentBeside, statedRatio } from "../../values/format.ts";
import { shareOf } from "../../values/shares.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";

export const reserveCap = defineRule({
  id: "reserve-cap",
  title: text("预留比例", "Cap on the reserve"),
  description: text(
    "预留不得超过本计划总量（含预留）的 20%。同时使用多种激励工具的，合并计算。",
    "The reserve is at most 20% of the plan, itself included. Several instruments are counted together.",
  ),
  law: [RESERVE_CAP],
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const [at, ...related] = reservesOf(plan).map((grant) => [...grant.path, "quantity"]);
    if (!at) return [];
    const cap = inForce(RESERVE_CAP, announced);
    const [first, reserve] = [quantityOf(firstGrantsOf(plan)), quantityOf(reservesOf(plan))];
    const limit = cap.value.over(Exact.ONE.minus(cap.value)).ofShares(first);
    const unit = plan.awards.every((award) => award.instrument === "option") ? "份" : "股";
    const [shares, share, ratio] = [
      grouped(reserve),
      percentBeside(shareOf(reserve, first + reserve), cap.value),
      statedRatio(cap.value),
    ];
    const details = { actual: reserve, limit, related };
    if (reserve <= limit)
      return [
        under(cap).pass(
          at,
          text(
            `预留 ${shares} ${unit}，占本计划 ${share}，未超过 ${ratio}。`,
            `The reserve of ${shares} is ${share} of the plan, within ${ratio}.`,
          ),
          details,
        ),
      ];
    const message = text(
      `预留 ${shares} ${unit}，占本计划 ${share}，超过 ${ratio} 的上限。最多可预留 ${grouped(limit)} ${unit}。`,
      `The reserve of ${shares} is ${share} of the plan, over the cap of ${ratio}. It may be at most ${grouped(limit)}.`,
    );
    return [under(cap).fail(at, message, { ...details, suggestion: limit })];
  },
});
