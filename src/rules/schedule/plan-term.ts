import { LONGEST_TERM } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import {
  countsFromRegistration,
  firstGrantsOf,
  isEsop,
  reservesOf,
  scheduleOf,
  schedulesOf,
} from "../../plan/grants.ts";
import { defineRule, under, unlessAny } from "../rule.ts";
import { judgeAfterTerm } from "./after-term.ts";

export const planTerm = defineRule({
  id: "plan-term",
  title: text("有效期", "Term of the plan"),
  description: text(
    "股权激励计划的有效期自首次授予日起不得超过 10 年；首次授予的各期须在计划自己的有效期内结束。有效期届满后不得再授予或行使；员工持股计划可以延期，届满后解锁或出售的，提示关注。",
    "An incentive plan lasts at most ten years from its first grant, and every tranche of a first grant ends within the plan's own term. Nothing is granted or exercised after it. An ESOP can be extended, so a later unlocking or sale warns.",
  ),
  law: [LONGEST_TERM],
  check(context) {
    const { plan, announced } = context;
    const term = plan.plan.termMonths;
    const at = ["plan", "termMonths"];
    const longest = isEsop(plan) ? undefined : inForce(LONGEST_TERM, announced);
    const say = under(longest ?? THE_PLAN);
    const complaints = firstGrantsOf(plan).flatMap((grant) =>
      scheduleOf(grant).flatMap(({ from, to = from, path }) => {
        if (to > term) {
          const message = text(
            `有效期为 ${term} 个月，而有一期至第 ${to} 个月才结束。`,
            `The term is ${term} months, but a tranche runs to month ${to}.`,
          );
          return [under(THE_PLAN).fail(at, message, { actual: term, limit: to, suggestion: to, related: [path] })];
        }
        if (to !== longest?.value || !countsFromRegistration(grant.award)) return [];
        return [
          say.warn(
            [...path, "to"],
            text(
              "最后一期自登记完成日起满 10 年才结束，自授予日起算将超过 10 年。",
              "The last tranche ends ten years from registration, which is more than ten from the grant.",
            ),
          ),
        ];
      }),
    );
    for (const { to = 0, path } of reservesOf(plan).flatMap(schedulesOf).flat()) {
      if (!longest || to <= longest.value) continue;
      const limit = longest.value;
      const message = text(
        `预留部分有一期至第 ${to} 个月才结束，无论何时授予都超过 ${limit} 个月。`,
        `A tranche of the reserve runs to month ${to}, which is past ${limit} whenever it is granted.`,
      );
      complaints.push(say.fail([...path, "to"], message, { actual: to, limit }));
    }
    if (longest && term > longest.value) {
      const limit = longest.value;
      complaints.push(
        say.fail(
          at,
          text(`有效期 ${term} 个月，超过 ${limit} 个月。`, `The term of ${term} months is over ${limit}.`),
          { actual: term, limit, suggestion: limit },
        ),
      );
    }
    const message = text(
      `有效期 ${term} 个月，${longest ? `未超过 ${longest.value} 个月，且` : ""}涵盖首次授予的各期。`,
      `The term of ${term} months ${longest ? `is within ${longest.value} and ` : ""}covers every tranche of the first grant.`,
    );
    return unlessAny(
      [...complaints, ...judgeAfterTerm(context, longest)],
      say.pass(at, message, { actual: term, limit: longest?.value }),
    );
  },
});
