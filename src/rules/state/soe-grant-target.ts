import { inForce } from "../../law/provision.ts";
import { forOwner, GRANT_TARGET_ALWAYS } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { defineRule, isStatePlan, under } from "../rule.ts";
import { roundsOf } from "./soe-grant-interval.ts";

export const soeGrantTarget = defineRule({
  id: "soe-grant-target",
  title: text("国有控股：授予业绩条件", "State-controlled: a target for the grant"),
  description: text(
    "授予环节须设业绩目标。中央企业控股公司不分期实施的，可以不设。",
    "The grant has a performance target of its own. A centrally controlled company with one round of grants may omit it.",
  ),
  law: [GRANT_TARGET_ALWAYS],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const always = inForce(forOwner(GRANT_TARGET_ALWAYS, plan.company), announced);
    if (!always.value && roundsOf(plan).length <= 1) return [];
    const [say, at] = [under(always), ["performance", "grantTarget"]];
    if (!plan.performance)
      return [say.missing(at, text("看不出授予环节设有业绩目标", "no target for the grant is seen"))];
    return [
      plan.performance.grantTarget
        ? say.pass(at, text("授予环节设有业绩目标。", "The grant has a target."))
        : say.warn(
            at,
            text(
              "授予环节应当设置业绩目标（performance.grantTarget），本计划没有。",
              "The grant should have a performance target (performance.grantTarget), and has none.",
            ),
          ),
    ];
  },
});
