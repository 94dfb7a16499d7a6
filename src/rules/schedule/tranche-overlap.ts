import { NO_OVERLAP } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { defineRule, under, unlessAny } from "../rule.ts";
import { eachSchedule } from "./schedules.ts";

export const trancheOverlap = defineRule({
  id: "tranche-overlap",
  title: text("行权期不重叠", "Exercise periods do not overlap"),
  description: text(
    "股票期权后一行权期的起算日不得早于前一行权期的届满日。",
    "An option's exercise period does not start before the previous one ends.",
  ),
  law: [NO_OVERLAP],
  check: ({ plan, announced }) =>
    eachSchedule(plan, ({ grant, name, tranches, path }) => {
      if (grant.award.instrument !== "option") return [];
      const say = under(inForce(NO_OVERLAP, announced));
      const complaints = tranches.flatMap(({ from, path: at }, index) => {
        const previous = tranches[index - 1];
        if (previous?.to === undefined || from >= previous.to) return [];
        const message = text(
          `${name.zh}的第 ${index + 1} 期自第 ${from} 个月开始，而前一期至第 ${previous.to} 个月才届满。`,
          `In ${name.en}, tranche ${index + 1} opens at month ${from}, but the one before runs to month ${previous.to}.`,
        );
        return [
          say.fail([...at, "from"], message, {
            actual: from,
            limit: previous.to,
            suggestion: previous.to,
            related: [[...previous.path, "to"]],
          }),
        ];
      });
      return unlessAny(
        complaints,
        say.pass(path, text(`${name.zh}各行权期互不重叠。`, `The exercise periods of ${name.en} do not overlap.`)),
      );
    }),
});
