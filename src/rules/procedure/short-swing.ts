import { SHORT_SWING_MONTHS } from "../../law/dealing.ts";
import { inForce } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { sentences, text } from "../../messages/text.ts";
import { grantsOf } from "../../plan/grants.ts";
import { personLabel } from "../../plan/names.ts";
import { addMonths } from "../../values/day.ts";
import { takenUp } from "../happenings.ts";
import { defineRule, under } from "../rule.ts";
import { deferralMonths, isInsider, saleBy } from "./deferral.ts";

export const shortSwing = defineRule({
  id: "short-swing",
  title: text("减持后推迟授予", "Deferral after a sale"),
  description: text(
    "董事、高级管理人员或大股东在限制性股票授予前 6 个月内卖出过股票的（lastSale），应推迟授予；授予后 6 个月内卖出的，同样提示关注。2026 年 4 月 7 日起，仅在计划自行约定时适用。",
    "A director, officer or major holder who sold shares (lastSale) in the six months before a grant of restricted stock should have it deferred, and a sale in the six months after warns too. From 2026-04-07 this applies only if the plan says so.",
  ),
  law: [SHORT_SWING_MONTHS],
  check: ({ plan, announced, happenings }) =>
    grantsOf(plan)
      .filter(({ award }) => award.instrument === "restricted-stock")
      .flatMap((grant) => {
        const date = grant.granted ?? plan.dates?.meeting ?? announced;
        const statutory = inForce(SHORT_SWING_MONTHS, date);
        const months = deferralMonths(plan, grant, date);
        const say = under(statutory.value ? statutory : THE_PLAN);
        return grant.holders.flatMap((holder) => {
          const lastSale = saleBy(plan, holder);
          if (months === 0 || !lastSale || !isInsider(plan, holder) || takenUp(happenings(), holder) === 0) return [];
          const { zh, en } = personLabel(holder);
          const at = [...holder.path, "lastSale"];
          if (grant.granted && lastSale > grant.granted) {
            const message = text(
              `${zh}于授予后 ${months} 个月内（${lastSale}）减持，请核实是否构成短线交易。`,
              `${en} sold shares on ${lastSale}, within ${months} months after the grant. Check for short-swing dealing.`,
            );
            return lastSale <= addMonths(grant.granted, months) ? [say.warn(at, message)] : [];
          }
          const limit = addMonths(lastSale, months);
          const fact = text(
            `${zh}于 ${lastSale} 减持，${months} 个月至 ${limit} 届满。`,
            `${en} sold shares on ${lastSale}; ${months} months run to ${limit}.`,
          );
          if (date > limit) return [say.pass(at, fact, { actual: grant.granted, limit })];
          const suggestion = plan.calendar.addTradingDays(limit, 1);
          return [
            say.warn(
              at,
              sentences(
                fact,
                text(`对其授予应推迟至 ${suggestion} 或之后。`, `Defer this person's grant to ${suggestion} or later.`),
              ),
              { actual: grant.granted, limit, suggestion },
            ),
          ];
        });
      }),
});
