import { inForce } from "../../law/provision.ts";
import { forOwner, HOLDBACK } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { includesDirectorsOrOfficers } from "../../plan/people.ts";
import { statedRatio } from "../../values/format.ts";
import { defineRule, isStatePlan, under } from "../rule.ts";

export const soeHoldback = defineRule({
  id: "soe-holdback",
  title: text("国有控股：20% 留至任期考核", "State-controlled: the 20% holdback"),
  description: text(
    "董事、高级管理人员获授权益的至少 20% 须留至任期考核或经济责任审计之后。178号文的该句以“境外上市公司”起首，是否及于 A 股并不明确。",
    "At least 20% of a director's or officer's award is held until their end-of-term appraisal or audit. The guideline's sentence opens with companies listed abroad, and may not reach A shares.",
  ),
  law: [HOLDBACK],
  appliesTo: (plan) => isStatePlan(plan) && includesDirectorsOrOfficers(plan),
  check({ plan, announced }) {
    const least = inForce(forOwner(HOLDBACK, plan.company), announced);
    const held = plan.plan.officerHoldback;
    const at = ["plan", "officerHoldback"];
    if (!held) return [under(least).missing(at, text("看不出计划设有留存安排", "no holdback is seen"))];
    const details = { actual: held.toString(), limit: least.value.toString() };
    const message = text(
      `董事、高级管理人员留存 ${statedRatio(held)}，规定不低于 ${statedRatio(least.value)}。`,
      `Directors and officers hold back ${statedRatio(held)}; at least ${statedRatio(least.value)} is expected.`,
    );
    return [
      held.gte(least.value)
        ? under(least).pass(at, message, details)
        : under(least).warn(at, message, { ...details, suggestion: details.limit }),
    ];
  },
});
