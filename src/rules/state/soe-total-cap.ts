import { inForce } from "../../law/provision.ts";
import { forOwner, STATE_TOTAL_CAP } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { defineRule, isStatePlan } from "../rule.ts";
import { capOnAllPlans } from "../size/capital.ts";

export const soeTotalCap = defineRule({
  id: "soe-total-cap",
  title: text("国有控股：总量", "State-controlled: all plans"),
  description: text(
    "国资规定的总量上限为股本总额的 10%。创业板和北交所的国有控股公司能否适用板块的更高上限并不明确，超过 10% 的提示关注。",
    "The state-asset cap on all plans is 10%. Whether ChiNext's and Beijing's higher caps reach state-controlled companies is unclear, so more than 10% warns there.",
  ),
  law: [STATE_TOTAL_CAP],
  appliesTo: (plan) => isStatePlan(plan) && ["chinext", "bse"].includes(plan.company.board),
  check: (context) =>
    capOnAllPlans(context, inForce(forOwner(STATE_TOTAL_CAP, context.plan.company), context.announced), "warn"),
});
