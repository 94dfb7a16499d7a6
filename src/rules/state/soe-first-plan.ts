import { ifInForce, inForce, type Provision } from "../../law/provision.ts";
import { FIRST_PLAN_CAP, forOwner, SMALL_FIRST_PLAN_CAP } from "../../law/state.ts";
import { sentences, text } from "../../messages/text.ts";
import type { Exact } from "../../values/exact.ts";
import { defineRule, isStatePlan, under, type Verdict } from "../rule.ts";
import { capOnCapital } from "../size/capital.ts";

export const soeFirstPlan = defineRule({
  id: "soe-first-plan",
  title: text("国有控股：首期规模", "State-controlled: size of a first plan"),
  description: text(
    "首期计划原则上不超过股本总额的 1%；中小市值或科技创新型公司可至 3%。",
    "A first plan is as a rule within 1% of the capital, or 3% for a small or technology company.",
  ),
  law: [FIRST_PLAN_CAP, SMALL_FIRST_PLAN_CAP],
  appliesTo: (plan) => isStatePlan(plan) && plan.plan.firstPlan !== false,
  check({ plan, announced }) {
    const { smallOrTech } = plan.company;
    const [usual, raised] = [
      inForce(forOwner(FIRST_PLAN_CAP, plan.company), announced),
      ifInForce(SMALL_FIRST_PLAN_CAP, announced),
    ];
    const against = (cap: Provision<Exact>): Verdict =>
      capOnCapital(plan, cap, 0, text("首期计划", "The first plan"), "warn");
    if (plan.plan.firstPlan === undefined)
      return [
        under(usual).missing(
          ["plan", "firstPlan"],
          text("不知道首期规模限制是否适用", "it is unknown whether the limit on a first plan applies"),
        ),
      ];
    const verdict = against((smallOrTech && raised) || usual);
    if (verdict.status === "pass" || smallOrTech !== undefined || !raised || against(raised).status !== "pass")
      return [verdict];
    return [
      {
        ...verdict,
        message: sentences(
          verdict.message,
          text(
            "属于中小市值或科技创新型公司的，请填写 company.smallOrTech。",
            "If the company is small or a technology company, say so in company.smallOrTech.",
          ),
        ),
      },
    ];
  },
});
