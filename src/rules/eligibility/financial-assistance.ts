import { ESOP_ASSISTANCE_ALLOWED } from "../../law/company.ts";
import { NO_ASSISTANCE } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import { defineRule, under, unlessAny } from "../rule.ts";
import { declared } from "./declared.ts";

export const financialAssistance = defineRule({
  id: "financial-assistance",
  title: text("财务资助", "Financial assistance"),
  description: text(
    "公司不得为激励对象提供贷款、担保或其他财务资助。为员工持股计划提供资助的，提示关注并须披露。",
    "The company gives grantees no loan, guarantee or other funding. Assistance to an ESOP warns, and must be disclosed.",
  ),
  law: [NO_ASSISTANCE, ESOP_ASSISTANCE_ALLOWED],
  check({ plan, announced }) {
    const say = under(inForce<unknown>(isEsop(plan) ? ESOP_ASSISTANCE_ALLOWED : NO_ASSISTANCE, announced));
    const breach = isEsop(plan)
      ? ({
          status: "warn",
          message: text(
            "公司为员工持股计划提供资助，须核实其合法性并在计划中披露。",
            "The company assists the ESOP. Confirm that this is lawful, and disclose it in the plan.",
          ),
        } as const)
      : ({
          status: "fail",
          message: text(
            "公司不得为激励对象提供贷款、担保或其他财务资助。",
            "The company may not give grantees a loan, a guarantee or other funding.",
          ),
        } as const);
    const none = say.pass(
      ["declarations", "financialAssistance"],
      text("据公司确认，不提供财务资助。", "The company declares that it gives no financial assistance."),
    );
    return unlessAny(declared(plan, say, "financialAssistance", { when: [true], ...breach }), none);
  },
});
