import { ISSUE_AT_PAR } from "../../law/company.ts";
import { OPTION, STOCK } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import { statedPrices } from "../../plan/reference-price.ts";
import { inFull, yuan } from "../../values/format.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";
import { lawFor } from "../schedule/instrument-law.ts";

export const parValue = defineRule({
  id: "par-value",
  title: text("不低于面值", "Not below par"),
  description: text(
    "价格不得低于股票票面金额，自主定价也不例外。员工持股计划仅在认购新发行的股票时适用。",
    "No price is below par, even a self-set one. For an ESOP this applies only to newly issued shares.",
  ),
  law: [STOCK.priceFloor, OPTION.priceFloor, ISSUE_AT_PAR],
  appliesTo: (plan) =>
    isIncentivePlan(plan) ||
    plan.awards.some(({ sources }) => sources.includes("issue") || sources.includes("placement")),
  check: ({ plan, announced }) =>
    statedPrices(plan).flatMap(({ award, price, path }) => {
      if (!price) return [];
      const say = under(inForce<unknown>(isEsop(plan) ? ISSUE_AT_PAR : lawFor(award).priceFloor, announced));
      const par = plan.company.parValue;
      const details = { actual: inFull(price), limit: inFull(par) };
      if (price.gte(par))
        return [
          say.pass(
            path,
            text(
              `价格 ${yuan(price)} 元，不低于面值 ${yuan(par)} 元。`,
              `The price of ${yuan(price)} is not below par (${yuan(par)}).`,
            ),
            details,
          ),
        ];
      return [
        say.fail(
          path,
          text(
            `价格 ${yuan(price)} 元，低于面值 ${yuan(par)} 元。`,
            `The price of ${yuan(price)} is below par (${yuan(par)}).`,
          ),
          { ...details, suggestion: inFull(par) },
        ),
      ];
    }),
});
