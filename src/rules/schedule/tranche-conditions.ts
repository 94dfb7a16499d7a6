import { CONDITIONS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { targetOf, targetsInUse } from "../../plan/conditions.ts";
import { defineRule, isIncentivePlan, under, unlessAny } from "../rule.ts";
import { eachSchedule } from "./schedules.ts";

export const trancheConditions = defineRule({
  id: "tranche-conditions",
  title: text("每期的业绩条件", "Conditions for each tranche"),
  description: text(
    "每一期须有自己的考核年度和公司层面业绩目标。",
    "Each tranche has an assessed year and a company target for it.",
  ),
  law: [CONDITIONS],
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const say = under(inForce(CONDITIONS, announced));
    if (!plan.performance?.targets && targetsInUse(plan).length === 0)
      return [
        say.missing(
          ["performance", "targets"],
          text("无法核对各期的条件", "the tranches' conditions cannot be judged"),
        ),
      ];
    const complaints = eachSchedule(plan, ({ name, tranches }) =>
      tranches.flatMap((tranche, index) => {
        if (targetOf(plan, tranche)) return [];
        const at = [...tranche.path, "year"];
        if (tranche.year === undefined)
          return [
            say.missing(
              at,
              text("不知道这一期按哪一年的目标考核", "it is unknown which year's target this tranche has"),
            ),
          ];
        const message = text(
          `${name.zh}的第 ${index + 1} 期考核 ${tranche.year} 年度，但该年度没有业绩目标。`,
          `In ${name.en}, tranche ${index + 1} is assessed on ${tranche.year}, which has no target.`,
        );
        return [say.fail(at, message, { related: [["performance", "targets"]] })];
      }),
    );
    return unlessAny(
      complaints,
      say.pass(["performance", "targets"], text("每一期都设有业绩目标。", "Every tranche has a target.")),
    );
  },
});
