import { TOTAL_CAP } from "../../law/boards.ts";
import { ESOP_TOTAL_CAP } from "../../law/esop.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import { defineRule } from "../rule.ts";
import { capOnAllPlans } from "./capital.ts";

export const totalCap = defineRule({
  id: "total-cap",
  title: text("总量上限", "Cap on all plans"),
  description: text(
    "本计划（含预留）与其他在有效期内的同类计划合计，不得超过股本总额的规定比例。股权激励计划与员工持股计划分别计算。其他计划有文件的，按其台账在草案公告日和各授予日计算。建议值是本计划的总量。",
    "This plan, its reserve and all other live plans of the same kind stay within a share of the capital. Incentive plans and ESOPs are separate pools. A plan that is named by its file counts as its ledger stands on the announcement and on each grant date. The suggestion is for this plan's total.",
  ),
  law: [...new Set(Object.values(TOTAL_CAP)), ESOP_TOTAL_CAP],
  check(context) {
    const { plan, announced } = context;
    const cap = inForce(isEsop(plan) ? ESOP_TOTAL_CAP : TOTAL_CAP[plan.company.board], announced);
    return capOnAllPlans(context, cap, "fail");
  },
});
