import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import { totalShare, unevenSchedule } from "../../plan/sums.ts";
import { defineRule, under } from "../rule.ts";
import { eachSchedule } from "./schedules.ts";

export const trancheSum = defineRule({
  id: "tranche-sum",
  title: text("各期比例合计", "Tranches add up"),
  description: text("每个分期安排的各期比例合计须恰为 100%。", "The shares of each schedule add up to exactly 100%."),
  check: ({ plan }) =>
    eachSchedule(plan, ({ tranches, name, path }) => {
      const uneven = unevenSchedule(tranches);
      const details = { actual: totalShare(tranches).toString(), limit: "1" };
      if (uneven) return [under(THE_PLAN).fail(path, uneven.message, { ...details, related: uneven.related })];
      return [
        under(THE_PLAN).pass(
          path,
          text(`${name.zh}各期比例合计 100%。`, `The tranches of ${name.en} add up to 100%.`),
          details,
        ),
      ];
    }),
});
