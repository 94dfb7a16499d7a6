import { REPURCHASE_CEILING } from "../../law/measures.ts";
import { DEPOSIT_RATES } from "../../law/money.ts";
import { inForce } from "../../law/provision.ts";
import { priceUnder } from "../../ledger/buyback-price.ts";
import type { EntryOf } from "../../ledger/entries.ts";
import { terminationPrice } from "../../ledger/events/termination.ts";
import { text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { inFull, statedRatio, yuan } from "../../values/format.ts";
import { defineRule, hasRestrictedStock, under, unlessAny, type Verdict, type Verdicts } from "../rule.ts";

export const repurchasePrice = defineRule({
  id: "repurchase-price",
  title: text("回购价格上限", "Ceiling on the repurchase price"),
  description: text(
    "丧失激励对象资格者的回购价格不得高于授予价格；其他情形不得高于授予价格加银行同期存款利息。计划条款和每次实际回购都要核对。利率高于存款基准利率的，提示关注。",
    "A disqualified holder is bought out at no more than the grant price, and anyone else at no more than that plus bank deposit interest. Both the terms and each repurchase are judged. Interest above the benchmark rate warns.",
  ),
  law: [REPURCHASE_CEILING, DEPOSIT_RATES],
  appliesTo: hasRestrictedStock,
  check({ plan, announced, happenings }) {
    const say = under(inForce(REPURCHASE_CEILING, announced));
    const complaints = [
      ...judgeTerms(plan, say),
      ...happenings().repurchases.flatMap((entry) => judgeRepurchase(plan, entry, say)),
    ];
    // Repurchases after the event that stopped the replay were not seen.
    if (happenings().problems.length > 0) return complaints;
    return unlessAny(
      complaints,
      say.pass(["shortfall"], text("各情形的回购价格均未超过法定上限。", "No repurchase price is above its ceiling.")),
    );
  },
});

function judgeTerms(plan: Plan, say: Verdicts): Verdict[] {
  const unknown = text("回购价格无法核对", "the repurchase price cannot be judged");
  const verdicts = (["company", "individual"] as const)
    .filter((miss) => !plan.shortfall?.[miss])
    .map((miss) => say.missing(["shortfall", miss], unknown));
  if (!plan.leavers) verdicts.push(say.missing(["leavers"], unknown));
  for (const [reason, { price, unvested }] of Object.entries(plan.leavers ?? {})) {
    const at = ["leavers", reason, "price"];
    if (!price && !unvested.startsWith("continue")) verdicts.push(say.missing(at, unknown));
    if (reason !== "disqualified" || price !== "grant-plus-interest") continue;
    verdicts.push(
      say.fail(
        at,
        text(
          "丧失激励对象资格的，回购价格不得高于授予价格，不能加计利息。",
          "A disqualified holder gets no more than the grant price, with no interest.",
        ),
        { actual: price, limit: "grant", suggestion: "grant" },
      ),
    );
  }
  const benchmarks = inForce(DEPOSIT_RATES, plan.plan.announced).value;
  for (const [index, { fullYears, rate }] of (plan.interest?.rates ?? []).entries()) {
    const benchmark = benchmarks.findLast((each) => each.fullYears <= fullYears)?.rate;
    if (!benchmark || rate.lte(benchmark)) continue;
    const message = text(
      `利率 ${statedRatio(rate)} 高于同期存款基准利率 ${statedRatio(benchmark)}，请核实其不高于银行同期存款利息。`,
      `The rate of ${statedRatio(rate)} is above the benchmark deposit rate of ${statedRatio(benchmark)}. Confirm that it is a bank deposit rate.`,
    );
    verdicts.push(
      say.warn(["interest", "rates", index, "rate"], message, {
        actual: rate.toString(),
        limit: benchmark.toString(),
        suggestion: benchmark.toString(),
      }),
    );
  }
  if (plan.interest?.basis === "loan" || plan.interest?.basis === "lpr") {
    const message = text(
      "贷款利率通常高于存款利率，而回购价格不得高于授予价格加银行同期存款利息。请核实。",
      "A lending rate is usually above the deposit rate, and the ceiling is the grant price plus deposit interest. Check it.",
    );
    verdicts.push(say.warn(["interest", "basis"], message, { actual: plan.interest.basis, suggestion: "deposit" }));
  }
  for (const event of plan.events) {
    const highest = inForce(DEPOSIT_RATES, event.date).value.at(-1)?.rate;
    if (event.type === "repurchase" && highest && event.interestRate?.gt(highest)) {
      const message = text(
        `利率 ${statedRatio(event.interestRate)} 高于最高一档存款基准利率 ${statedRatio(highest)}，请核实其不高于银行同期存款利息。`,
        `The rate of ${statedRatio(event.interestRate)} is above the highest benchmark deposit rate, ${statedRatio(highest)}. Confirm that it is a bank deposit rate.`,
      );
      verdicts.push(say.warn([...event.path, "interestRate"], message));
    }
    if (event.type !== "termination" || !event.companyIneligible) continue;
    if (terminationPrice(plan, event) !== "grant-plus-interest") continue;
    verdicts.push(
      say.warn(
        [...event.path, event.price ? "price" : "companyIneligible"],
        text(
          "对公司丧失实施条件负有个人责任的激励对象，回购价格不得加计利息。",
          "Anyone who is responsible for the company's ineligibility may not be paid interest.",
        ),
      ),
    );
  }
  return verdicts;
}

function judgeRepurchase(
  plan: Plan,
  { event, account, loss, working, price }: EntryOf<"bought-back">,
  say: Verdicts,
): Verdict[] {
  const atFault = loss.reason === "disqualified";
  if (!atFault && price.gt(working.base) && plan.interest?.basis && !event.interestRate)
    return [
      say.missing(
        [...event.path, "interestRate"],
        text("无法计算回购价格的上限", "the ceiling on the price is unknown"),
      ),
    ];
  const ceiling =
    atFault || price.lte(working.base)
      ? working.base
      : priceUnder("grant-plus-interest", plan, account, working.base, event, undefined).price;
  if (price.lte(ceiling)) return [];
  const who = personLabel(account.holder);
  const message = text(
    `${event.date} 以每股 ${yuan(price)} 元回购${who.zh}的股票，高于${atFault ? "授予价格" : "授予价格加利息"} ${yuan(ceiling)} 元。`,
    `On ${event.date} the shares of ${who.en} are repurchased at ${yuan(price)}, above the grant price${atFault ? "" : " plus interest"} of ${yuan(ceiling)}.`,
  );
  return [
    say.fail([...event.path, "price"], message, {
      actual: inFull(price),
      limit: inFull(ceiling),
      suggestion: inFull(ceiling),
    }),
  ];
}
