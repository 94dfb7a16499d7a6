import { expectedYears } from "../../cost/grant-value.ts";
import { ifInForce } from "../../law/provision.ts";
import { OPTION_VALUATION } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { grantsOf, scheduleOf } from "../../plan/grants.ts";
import { Exact } from "../../values/exact.ts";
import { defineRule, isCentralStatePlan, under, unlessAny } from "../rule.ts";

/** Filings round the term, and weight three tranches of 33/33/34 as thirds. */
const YEARS_TOLERANCE = Exact.of("0.05");

export const soeOptionValuation = defineRule({
  id: "soe-option-valuation",
  title: text("央企控股：期权的估值参数", "Central state: inputs to an option's value"),
  description: text(
    "测算授予价值时，行权价格随派息调整的，预期分红率为 0；预期期限为各期起止时间的中点按比例加权。费用测算的参数与此不同的，提示关注：会计上可以不同，但报批的授予价值须按此测算。",
    "For the grant value, the dividend yield is 0 because the price adjusts for dividends, and the expected term is the weighted midpoint of the tranches. A cost estimate with other inputs warns: the accounts may use them, but the value sent for approval may not.",
  ),
  law: [OPTION_VALUATION],
  appliesTo: isCentralStatePlan,
  check({ plan, announced }) {
    const provision = ifInForce(OPTION_VALUATION, announced);
    if (!provision) return [];
    const say = under(provision);
    return grantsOf(plan).flatMap((grant) => {
      const { estimate } = grant;
      if (grant.award.instrument !== "option" || !estimate) return [];
      const at = [...grant.path, "estimate"];
      const given = [estimate.years ?? []].flat();
      const years = Exact.sum(
        scheduleOf(grant).map(({ from, share }, index) =>
          share.times(given[index] ?? given[0] ?? Exact.of(from).over(12)),
        ),
      );
      const expected = expectedYears(grant);
      const [actual, limit] = [years.toFixed(2), expected.toFixed(2)];
      const complaints = [];
      if ([estimate.dividendYield ?? []].flat().some((each) => !each.isZero())) {
        const message = text(
          "行权价格随派息调整，测算授予价值时预期分红率应为 0。",
          "The exercise price adjusts for dividends, so the grant value is worked out with a yield of 0.",
        );
        complaints.push(say.warn([...at, "dividendYield"], message, { suggestion: "0" }));
      }
      if (years.gt(expected.plus(YEARS_TOLERANCE)) || years.lt(expected.minus(YEARS_TOLERANCE))) {
        const message = text(
          `费用测算的预期期限为 ${actual} 年，而测算授予价值时应为 ${limit} 年。`,
          `The estimate's expected term is ${actual} years, but the grant value is worked out with ${limit}.`,
        );
        complaints.push(say.warn([...at, "years"], message, { actual, limit, suggestion: limit }));
      }
      const message = text(
        `预期分红率为 0，预期期限 ${actual} 年与公式所得的 ${limit} 年相当。`,
        `The yield is 0, and the term of ${actual} years agrees with the formula's ${limit}.`,
      );
      return unlessAny(complaints, say.pass(at, message));
    });
  },
});
