import { ISSUE_AT_PAR } from "../../law/company.ts";
import { OPTION, STOCK } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { type Text, text } from "../../messages/text.ts";
import { grantedOn, grantsOf, isEsop, isPaidUp } from "../../plan/grants.ts";
import type { Award, Grant } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { statedPrices } from "../../plan/reference-price.ts";
import { inFull, yuan } from "../../values/format.ts";
import { defineRule, isIncentivePlan, type RuleContext, under, type Verdict, type Verdicts } from "../rule.ts";
import { lawFor } from "../schedule/instrument-law.ts";

export const parValue = defineRule({
  id: "par-value",
  title: text("不低于面值", "Not below par"),
  description: text(
    "价格不得低于股票票面金额，自主定价也不例外。经送转等调整后，授予时以及认购新股时的价格同样不得低于面值；尚未按该价格授予或行使的，提示关注。员工持股计划仅在认购新发行的股票时适用。",
    "No price is below par, even a self-set one. Nor is the adjusted price on the day of a grant, or on the day when new shares are paid for; an adjusted price below par that has not been used yet warns. For an ESOP this applies only to newly issued shares.",
  ),
  law: [STOCK.priceFloor, OPTION.priceFloor, ISSUE_AT_PAR],
  appliesTo: (plan) => isIncentivePlan(plan) || plan.awards.some(issuesShares),
  check(context) {
    const { plan, announced } = context;
    const par = plan.company.parValue;
    const sayFor = (award: Award): Verdicts =>
      under(inForce<unknown>(isEsop(plan) ? ISSUE_AT_PAR : lawFor(award).priceFloor, announced));
    const stated = statedPrices(plan).flatMap(({ award, price, path }) => {
      if (!price) return [];
      const details = { actual: inFull(price), limit: inFull(par) };
      const message = (zh: string, en: string): Text =>
        text(
          `价格 ${yuan(price)} 元，${zh}面值 ${yuan(par)} 元。`,
          `The price of ${yuan(price)} is ${en} par (${yuan(par)}).`,
        );
      return price.gte(par)
        ? sayFor(award).pass(path, message("不低于", "not below"), details)
        : sayFor(award).fail(path, message("低于", "below"), { ...details, suggestion: inFull(par) });
    });
    return [...stated, ...grantsOf(plan).flatMap((grant) => judgeAdjusted(context, grant, sayFor(grant.award)))];
  },
});

function issuesShares({ sources }: Award): boolean {
  return sources.includes("issue") || sources.includes("placement");
}

function judgeAdjusted({ plan, happenings }: RuleContext, grant: Grant, say: Verdicts): Verdict[] {
  const par = plan.company.parValue;
  const paidUp = isPaidUp(grant.award.instrument);
  // Once shares are registered, their price serves only to buy them back.
  const adjustments = happenings().adjustments.filter(
    (each) =>
      each.grant === grant &&
      !(paidUp && grant.registered && each.event.date >= grant.registered && each.event.date !== grant.granted),
  );
  const last = adjustments.at(-1);
  if (!last || grant.lapsed) return [];

  const granted = grantedOn(grant);
  const issued = issuesShares(grant.award);
  const uses = [
    { date: granted, zh: "授予", en: "granted", isUnlawful: true },
    ...(paidUp
      ? [{ date: grant.registered, zh: "登记", en: "registered", isUnlawful: issued }]
      : happenings()
          .dealings.filter((dealing) => dealing.grant === grant)
          .map(({ event }) => ({ date: event.date, zh: "行使", en: "exercised", isUnlawful: issued }))),
  ];
  const use = uses
    .map((each) => ({ ...each, cause: adjustments.findLast(({ event }) => each.date && event.date <= each.date) }))
    .find(({ cause }) => cause?.after.price?.lt(par));
  const { event, after } = use?.cause ?? last;
  if (!after.price?.lt(par)) return [];

  const { zh, en } = grantLabel(plan, grant);
  const message = text(
    `经 ${event.date} 的调整，${zh}的价格为 ${yuan(after.price)} 元，低于面值 ${yuan(par)} 元，${use ? `并于 ${use.date} 按此价格${use.zh}` : "不能按此价格发行股票"}。`,
    `After the adjustment of ${event.date}, the price of ${en} is ${yuan(after.price)}, below par (${yuan(par)}). ${use ? `It is ${use.en} at that price on ${use.date}` : "No share may be issued at that price"}.`,
  );
  const details = { actual: inFull(after.price), limit: inFull(par), related: [[...grant.award.path, "price"]] };
  return [say[use?.isUnlawful ? "fail" : "warn"](event.path, message, details)];
}
