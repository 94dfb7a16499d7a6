import { ifInForce } from "../../law/provision.ts";
import { CENTRAL_MAJOR_HOLDERS } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { grantsOf } from "../../plan/grants.ts";
import { personLabel } from "../../plan/names.ts";
import { isMajorHolder } from "../../plan/people.ts";
import { defineRule, isCentralStatePlan, under } from "../rule.ts";

export const soeMajorHolders = defineRule({
  id: "soe-major-holders",
  title: text("央企控股：大股东不得参与", "Central state: no major holders"),
  description: text(
    "即使创业板或北交所的规则允许，持股 5% 以上的股东、实际控制人及其配偶、父母、子女也不得参与。只有科创板公司适用其板块的规则。",
    "Holders of 5%, controllers and their close family stay out, though ChiNext or Beijing would let them in. Only a STAR company follows its board's rules.",
  ),
  law: [CENTRAL_MAJOR_HOLDERS],
  appliesTo: (plan) => isCentralStatePlan(plan) && ["chinext", "bse"].includes(plan.company.board),
  check: ({ plan, announced }) =>
    grantsOf(plan).flatMap(({ granted, holders }) => {
      const bar = ifInForce(CENTRAL_MAJOR_HOLDERS, granted ?? announced);
      if (!bar) return [];
      return holders.filter(isMajorHolder).map((holder) => {
        const { zh, en } = personLabel(holder);
        return under(bar).warn(
          [...holder.path, "majorHolder"],
          text(
            `${zh}是持股 5% 以上的股东、实际控制人或其配偶、父母、子女，不得参加中央企业控股公司的股权激励计划，说明理由也不例外。`,
            `${en} is a 5% holder, a controller or their close family, whom a centrally controlled company may not include, whatever the reason given.`,
          ),
        );
      });
    }),
});
