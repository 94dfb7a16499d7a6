import { ESOP_ASSISTANCE_ALLOWED } from "../../law/company.ts";
import { NO_ASSISTANCE } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import { defineRule, under, unlessAny } from "../rule.ts";
import { declared } from "./declared.ts";

const MENTIONS_ASSISTANCE = /资助|借款|贷款|垫资|担保|补贴|奖励|激励基金/;

export const financialAssistance = defineRule({
  id: "financial-assistance",
  title: text("财务资助", "Financial assistance"),
  description: text(
    "公司不得为激励对象提供贷款、担保或其他财务资助。可以为员工持股计划提供资助，但须在 esop.funding 中披露其来源和形式。",
    "The company gives grantees no loan, guarantee or other funding. It may assist an ESOP, if esop.funding discloses the source and form.",
  ),
  law: [NO_ASSISTANCE, ESOP_ASSISTANCE_ALLOWED],
  check({ plan, announced }) {
    const say = under(inForce<unknown>(isEsop(plan) ? ESOP_ASSISTANCE_ALLOWED : NO_ASSISTANCE, announced));
    if (isEsop(plan) && plan.declarations?.financialAssistance) {
      const at = ["esop", "funding"];
      return [
        MENTIONS_ASSISTANCE.test(plan.esop?.funding ?? "")
          ? say.pass(
              at,
              text(
                "公司可以资助员工持股计划，草案已载明资金来源。",
                "A company may assist an ESOP, and the draft states where the money comes from.",
              ),
            )
          : say.missing(
              at,
              text(
                "草案未披露公司资助的来源和形式",
                "the draft does not disclose the source and form of the company's assistance",
              ),
            ),
      ];
    }
    const breach = {
      status: "fail",
      message: text(
        "公司不得为激励对象提供贷款、担保或其他财务资助。",
        "The company may not give grantees a loan, a guarantee or other funding.",
      ),
    } as const;
    const none = say.pass(
      ["declarations", "financialAssistance"],
      text("据公司确认，不提供财务资助。", "The company declares that it gives no financial assistance."),
    );
    return unlessAny(declared(plan, say, "financialAssistance", { when: [true], ...breach }), none);
  },
});
