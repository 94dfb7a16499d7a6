import { ifInForce } from "../../law/provision.ts";
import { TRANSFORMATION_TWO_YEAR_CAP, TWO_YEAR_CAP } from "../../law/state.ts";
import { type OtherPlan, otherPlansOfKind } from "../../ledger/other-plans.ts";
import { text } from "../../messages/text.ts";
import { yearOf } from "../../values/day.ts";
import { sumShares } from "../../values/shares.ts";
import { defineRule, isCentralStatePlan, under, type Verdict } from "../rule.ts";
import { capOnCapital } from "../size/capital.ts";

export const soeTwoYearCap = defineRule({
  id: "soe-two-year-cap",
  title: text("央企控股：两年内累计", "Central state: two years' grants"),
  description: text(
    "本计划与公告当年及上一年度授予的其他股权激励合计，一般不超过股本总额的 3%；有重大战略转型等特殊需要的可至 5%。",
    "This plan and other incentive grants of the announcement's year and the year before are as a rule within 3% of the capital, or 5% in a strategic transformation.",
  ),
  law: [TWO_YEAR_CAP, TRANSFORMATION_TWO_YEAR_CAP],
  appliesTo: isCentralStatePlan,
  check({ plan, announced }) {
    const cap = ifInForce(plan.company.strategicTransformation ? TRANSFORMATION_TWO_YEAR_CAP : TWO_YEAR_CAP, announced);
    if (!cap) return [];
    const others = otherPlansOfKind(plan);
    // What a plan's file has yet to grant can only be granted from now on.
    const parts = (others ?? []).flatMap<Pick<OtherPlan, "path" | "granted" | "quantity">>(
      ({ path, linked, grants, granted, quantity }) =>
        linked
          ? grants.map((each) => ({ path, granted: each.grant.granted ?? announced, quantity: each.quantity }))
          : [{ path, granted, quantity }],
    );
    const recent = parts.filter(({ granted }) => granted && yearOf(granted) >= yearOf(announced) - 1);
    const undated = parts.filter(({ granted }) => !granted);
    const against = (plans: typeof recent): Verdict =>
      capOnCapital(
        plan,
        cap,
        sumShares(plans, ({ quantity }) => quantity),
        text("两年内累计授予", "Two years' grants"),
        "warn",
      );
    const [least, most] = [against(recent), against([...recent, ...undated])];
    if (least.status !== "pass") return [least];
    if (others && most.status === "pass") return [most];
    const field = undated[0] ? [...undated[0].path, "granted"] : ["otherPlans"];
    return [under(cap).missing(field, text("无法计算两年内的累计授予量", "two years' grants cannot be added up"))];
  },
});
