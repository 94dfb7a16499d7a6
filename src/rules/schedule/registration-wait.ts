import { LOCKUP_FROM_REGISTRATION } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { countsFromRegistration, scheduleOf } from "../../plan/grants.ts";
import { grantLabel } from "../../plan/names.ts";
import { windowsOf } from "../../timeline/windows.ts";
import { addMonths, daysBetween } from "../../values/day.ts";
import { defineRule, hasRestrictedStock, under, type Verdict } from "../rule.ts";

/** Registration follows the grant by up to 60 days. */
const MONTHS_TO_REGISTER = 2;

export const registrationWait = defineRule({
  id: "registration-wait",
  title: text("限售期自登记起算", "The lock-up counts from registration"),
  description: text(
    "第二十四条自授予日起算 12 个月，第七十二条却规定限售期自登记完成之日起算。自授予日起算的限制性股票，首次解除限售距登记不足 12 个月的，提示关注。",
    "Art. 24 counts twelve months from the grant, but Art. 72 runs the lock-up from registration. Restricted stock that counts from the grant warns if its first release is within twelve months of registration.",
  ),
  law: [LOCKUP_FROM_REGISTRATION],
  appliesTo: hasRestrictedStock,
  check({ plan, announced }) {
    const least = inForce(LOCKUP_FROM_REGISTRATION, announced);
    const say = under(least);
    const awards = plan.awards.filter(
      (award) => award.instrument === "restricted-stock" && !countsFromRegistration(award),
    );
    return awards.flatMap(({ grants, path }) =>
      grants.flatMap((grant): Verdict[] => {
        const [at, [window], { registered }] = [[...path, "countFrom"], windowsOf(plan, grant), grant];
        if (window && registered) {
          const limit = addMonths(registered, least.value);
          const [{ zh, en }, days] = [grantLabel(plan, grant), daysBetween(registered, window.opens)];
          const isShort = window.opens < limit;
          const message = text(
            `${zh}自授予日起算，${window.opens} 起解除限售，距登记完成 ${days} 天，${isShort ? "不足" : "不少于"} ${least.value} 个月。`,
            `Counted from the grant, ${en} is released from ${window.opens}, ${days} days after registration: ${isShort ? "under" : "at least"} ${least.value} months.`,
          );
          return [say[isShort ? "warn" : "pass"](at, message, { actual: window.opens, limit })];
        }
        if ((scheduleOf(grant)[0]?.from ?? 0) >= least.value + MONTHS_TO_REGISTER) return [];
        const message = text(
          `限售期自授予日起算，而登记在授予之后，首次解除限售距登记可能不足 ${least.value} 个月。`,
          `The lock-up counts from the grant, which registration follows, so the first release may be within ${least.value} months of registration.`,
        );
        return [say.warn(at, message, { suggestion: "registration" })];
      }),
    );
  },
});
