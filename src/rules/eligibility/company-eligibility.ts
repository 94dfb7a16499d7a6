import { COMPANY_BARS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { actsAfter } from "../happenings.ts";
import {
  defineRule,
  isIncentivePlan,
  type RuleContext,
  under,
  unlessAny,
  type Verdict,
  type Verdicts,
} from "../rule.ts";
import { terminationsOf } from "../terminations.ts";
import { declared } from "./declared.ts";

export const companyEligibility = defineRule({
  id: "company-eligibility",
  title: text("公司的实施条件", "The company may run a plan"),
  description: text(
    "最近一个会计年度的财务报告或内部控制被出具否定意见或无法表示意见，或最近 36 个月内未按规定分配利润的，不得实行股权激励。保留意见不构成障碍。依据公司的确认判断。因此终止（companyIneligible）后，任何工具均不得再授予或行使。",
    "An adverse opinion or a disclaimer on last year's accounts or internal control bars a plan, as does a default on dividends in the last 36 months. A qualified opinion does not. Judged on the company's declarations. After a termination on that ground (companyIneligible), nothing is granted or exercised under any award.",
  ),
  law: [COMPANY_BARS],
  appliesTo: isIncentivePlan,
  check(context) {
    const { plan, announced } = context;
    const say = under(inForce(COMPANY_BARS, announced));
    const opinion = (field: "auditOpinion" | "internalControlOpinion", zh: string, en: string): Verdict[] =>
      declared(plan, say, field, {
        when: ["adverse", "disclaimer"],
        status: "fail",
        message: text(
          `${zh}被出具否定意见或无法表示意见，不得实行股权激励。`,
          `An adverse opinion or a disclaimer on ${en} bars a plan.`,
        ),
      });
    const complaints = [
      ...opinion("auditOpinion", "财务会计报告", "the accounts"),
      ...opinion("internalControlOpinion", "财务报告内部控制", "internal control"),
      ...declared(plan, say, "dividendDefault", {
        when: [true],
        status: "fail",
        message: text(
          "最近 36 个月内未按规定分配利润，不得实行股权激励。",
          "A default on dividends in the last 36 months bars a plan.",
        ),
      }),
      ...judgeLaterActs(context, say),
    ];
    return unlessAny(
      complaints,
      say.pass(
        ["declarations"],
        text(
          "据公司确认，审计意见和利润分配均不构成障碍。",
          "As the company declares, neither its audit opinions nor its dividends bar a plan.",
        ),
      ),
    );
  },
});

/** A bar on the company stops the whole plan, even where the termination names one award. */
function judgeLaterActs({ plan, happenings }: RuleContext, say: Verdicts): Verdict[] {
  const barred = terminationsOf(plan).find(({ companyIneligible }) => companyIneligible);
  if (!barred) return [];
  return actsAfter(plan, happenings(), barred.date).map(({ date, at }) => {
    const message = text(
      `公司已于 ${barred.date} 丧失实施条件，${date} 不得再授予或行使权益。`,
      `The company became ineligible on ${barred.date}, so nothing may be granted or exercised on ${date}.`,
    );
    return say.fail(at, message, { related: [barred.path] });
  });
}
