import { OPTION, STOCK } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { defineRule, isIncentivePlan, under, unlessAny } from "../rule.ts";
import { lawFor } from "./instrument-law.ts";
import { eachSchedule } from "./schedules.ts";

export const trancheLength = defineRule({
  id: "tranche-length",
  title: text("每期时限", "Length of each tranche"),
  description: text(
    "每个解除限售期、行权期或归属期不得少于 12 个月。",
    "Each period of release, exercise or vesting lasts at least 12 months.",
  ),
  law: [STOCK.trancheMonths, OPTION.trancheMonths],
  appliesTo: isIncentivePlan,
  check: ({ plan, announced }) =>
    eachSchedule(plan, ({ grant, name, tranches, path }) => {
      const least = inForce(lawFor(grant.award).trancheMonths, announced);
      const limit = least.value;
      const complaints = tranches.flatMap(({ from, to = from, path: at }, index) => {
        if (to - from >= limit) return [];
        const message = text(
          `${name.zh}的第 ${index + 1} 期只有 ${to - from} 个月，少于 ${limit} 个月。`,
          `In ${name.en}, tranche ${index + 1} lasts ${to - from} months, fewer than ${limit}.`,
        );
        return [under(least).fail([...at, "to"], message, { actual: to - from, limit, suggestion: from + limit })];
      });
      return unlessAny(
        complaints,
        under(least).pass(
          path,
          text(`${name.zh}每期均不少于 ${limit} 个月。`, `Each tranche of ${name.en} lasts at least ${limit} months.`),
          { limit },
        ),
      );
    }),
});
