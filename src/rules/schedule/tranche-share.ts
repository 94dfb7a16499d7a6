import { OPTION, STOCK } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { totalShare } from "../../plan/sums.ts";
import { statedRatio } from "../../values/format.ts";
import { defineRule, isIncentivePlan, under, unlessAny } from "../rule.ts";
import { lawFor } from "./instrument-law.ts";
import { eachSchedule } from "./schedules.ts";

export const trancheShare = defineRule({
  id: "tranche-share",
  title: text("每期比例", "Size of each tranche"),
  description: text(
    "每期不得超过获授总量的 50%，因此至少分两期。同时开始的各期合并计算。",
    "No tranche is more than 50% of the award, so there are at least two. Tranches that open together count as one.",
  ),
  law: [STOCK.trancheShare, OPTION.trancheShare],
  appliesTo: isIncentivePlan,
  check: ({ plan, announced }) =>
    eachSchedule(plan, ({ grant, name, tranches, path }) => {
      const most = inForce(lawFor(grant.award).trancheShare, announced);
      const [limit, ratio] = [most.value.toString(), statedRatio(most.value)];
      const complaints = tranches.flatMap(({ from, path: at }, index) => {
        // Tranches that open together are one.
        const share = totalShare(tranches.filter((other) => other.from === from));
        if (share.lte(most.value) || tranches[index - 1]?.from === from) return [];
        const message = text(
          `${name.zh}的第 ${index + 1} 期占 ${statedRatio(share)}，超过 ${ratio}。`,
          `In ${name.en}, tranche ${index + 1} is ${statedRatio(share)}, over ${ratio}.`,
        );
        return [under(most).fail([...at, "share"], message, { actual: share.toString(), limit, suggestion: limit })];
      });
      return unlessAny(
        complaints,
        under(most).pass(
          path,
          text(`${name.zh}每期均未超过 ${ratio}。`, `No tranche of ${name.en} is over ${ratio}.`),
          { limit },
        ),
      );
    }),
});
