import { TREASURY_CAP } from "../../law/company.ts";
import { ifInForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { grouped, statedRatio } from "../../values/format.ts";
import { defineRule, under } from "../rule.ts";

export const treasuryShares = defineRule({
  id: "treasury-shares",
  title: text("库存股上限", "Treasury shares"),
  description: text(
    "股票来源含回购且填写了 company.treasuryShares 时，公司合计持有的本公司股份不得超过股本总额的 10%。",
    "Where shares come from a buy-back and company.treasuryShares is given, the company holds at most 10% of its own capital.",
  ),
  law: [TREASURY_CAP],
  appliesTo: (plan) => plan.awards.some(({ sources }) => sources.includes("buyback")),
  check({ plan, announced }) {
    const { treasuryShares: actual, shareCapital } = plan.company;
    const cap = ifInForce(TREASURY_CAP, announced);
    if (actual === undefined || !cap) return [];
    const limit = cap.value.ofShares(shareCapital);
    const at = ["company", "treasuryShares"];
    const message = text(
      `库存股 ${grouped(actual)} 股，上限为 ${grouped(limit)} 股（股本总额的 ${statedRatio(cap.value)}）。`,
      `The company holds ${grouped(actual)} of its own shares; the cap is ${grouped(limit)}, ${statedRatio(cap.value)} of the capital.`,
    );
    return [
      actual <= limit
        ? under(cap).pass(at, message, { actual, limit })
        : under(cap).fail(at, message, { actual, limit, suggestion: limit }),
    ];
  },
});
