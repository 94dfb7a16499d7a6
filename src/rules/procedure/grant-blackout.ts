import { BLACKOUT_DAYS } from "../../law/dealing.ts";
import { NO_DEALING } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { grantsOf } from "../../plan/grants.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";
import { grantDay, judgeBlackout } from "./dealing.ts";

export const grantBlackout = defineRule({
  id: "grant-blackout",
  title: text("敏感期内不得授予", "No grant in a blackout"),
  description: text(
    "限制性股票不得在敏感期内授予，包括计划自定的更长敏感期；每一天按当日有效的天数判断。股票期权的授予不受此限，国有控股公司除外（见 soe-blackout）。第二类限制性股票提示关注。披露日清单早于该日 90 天以上即结束的，视为缺资料。",
    "Restricted stock is not granted in a blackout, the plan's own longer ones included; each day is judged by the counts in force on it. Options may be, except by a state-controlled company (see soe-blackout). Type II stock warns. A list of disclosures that ends more than 90 days earlier counts as missing.",
  ),
  law: [NO_DEALING, BLACKOUT_DAYS],
  appliesTo: isIncentivePlan,
  check: ({ plan }) =>
    grantsOf(plan).flatMap((grant) => {
      const { granted, award, path } = grant;
      if (!granted || award.instrument === "option") return [];
      const breach = award.instrument === "restricted-stock" ? "fail" : "warn";
      return [
        judgeBlackout(
          plan,
          under(inForce(NO_DEALING, granted)),
          [...path, "granted"],
          grantDay(plan, grant),
          granted,
          breach,
        ),
      ];
    }),
});
