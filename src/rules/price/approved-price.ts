import { AMENDMENT } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { sentences, text } from "../../messages/text.ts";
import { priceOn } from "../../plan/adjustments.ts";
import { grantedOn, grantsOf, isEsop, isPricedAtGrant, pricingOf } from "../../plan/grants.ts";
import type { Grant } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { inFull, yuan } from "../../values/format.ts";
import { defineRule, under } from "../rule.ts";

export const approvedPrice = defineRule({
  id: "approved-price",
  title: text("不低于批准的价格", "Not below the approved price"),
  description: text(
    "某次授予另填了价格的，不得低于股东会批准的价格（按已记录的派息、送转等调整至授予日）。可能属于另行定价的一类人员，或属于员工持股计划的，提示关注。约定授予时定价的预留不适用。",
    "A grant's own price is no less than the one that the shareholders approved, adjusted up to the grant date for the recorded events. It warns where the grant may be a class that was priced apart, and in an ESOP. A reserve that is priced at grant is exempt.",
  ),
  law: [AMENDMENT],
  check: ({ plan, happenings }) =>
    grantsOf(plan).flatMap((grant) => {
      const { price } = grant;
      const granted = grantedOn(grant);
      if (!price || !granted || isPricedAtGrant(grant)) return [];
      // An event that cannot be applied leaves the adjusted price unknown.
      if (happenings().problems.length > 0 && plan.events.some(({ date }) => date <= granted)) return [];
      const approved = priceOn(plan, { ...grant, price: undefined }, granted);
      if (!approved) return [];

      const say = under(isEsop(plan) ? THE_PLAN : inForce(AMENDMENT, granted));
      const { zh, en } = grantLabel(plan, grant);
      const at = [...grant.path, "price"];
      const details = { actual: inFull(price), limit: inFull(approved), related: [[...grant.award.path, "price"]] };
      const isBelow = price.lt(approved);
      const fact = text(
        `${zh}的价格 ${yuan(price)} 元，${isBelow ? "低于" : "不低于"}批准的价格（调整至授予日为 ${yuan(approved)} 元）。`,
        `The price of ${en}, ${yuan(price)}, is ${isBelow ? "" : "not "}below the approved price, which on its grant date is ${yuan(approved)}.`,
      );
      if (!isBelow) return [say.pass(at, fact, details)];
      const mend = sentences(
        text("因派息等调整的，请记为事件。", "Record an adjustment for a dividend or the like as an event."),
        grant.reserve
          ? text(
              "计划约定预留于授予时定价的，请填 pricing.basis: at-grant。",
              "If the plan prices the reserve at grant, give pricing.basis: at-grant.",
            )
          : mayBePricedApart(grant) &&
              text("否则请核实草案已载明这一价格。", "Otherwise confirm that the draft stated this price."),
      );
      const status = isEsop(plan) || mayBePricedApart(grant) ? "warn" : "fail";
      return [say[status](at, sentences(fact, mend), { ...details, suggestion: inFull(approved) })];
    }),
});

function mayBePricedApart(grant: Grant): boolean {
  if (grant.reserve) return grant.averages !== undefined && pricingOf(grant).basis === undefined;
  return grant.award.grants.some((other) => other !== grant && !other.reserve);
}
