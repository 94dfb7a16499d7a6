import { inForce } from "../../law/provision.ts";
import { STATE_LEAST_SIZE } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { grantsOf, quantityOf } from "../../plan/grants.ts";
import { grouped, statedRatio } from "../../values/format.ts";
import { defineRule, isStatePlan, under } from "../rule.ts";

export const soeLeastSize = defineRule({
  id: "soe-least-size",
  title: text("国有控股：规模下限", "State-controlled: smallest plan"),
  description: text(
    "授予总量不低于股本总额的 0.1%。178号文未重申该下限。",
    "A plan grants at least 0.1% of the capital. The central groups' guideline does not repeat this.",
  ),
  law: [STATE_LEAST_SIZE],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const least = inForce(STATE_LEAST_SIZE, announced);
    const actual = quantityOf(grantsOf(plan));
    const limit = least.value.times(plan.company.shareCapital).round(0, "up").floor();
    const at = ["awards", 0, "grants", 0, "quantity"];
    const message = text(
      `本计划共 ${grouped(actual)} 股，规定不低于股本总额的 ${statedRatio(least.value)}，即 ${grouped(limit)} 股。`,
      `The plan has ${grouped(actual)} shares; at least ${statedRatio(least.value)} of the capital, ${grouped(limit)}, is expected.`,
    );
    return [under(least)[actual >= limit ? "pass" : "warn"](at, message, { actual, limit })];
  },
});
