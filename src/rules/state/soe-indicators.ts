import { inForce } from "../../law/provision.ts";
import { forOwner, INDICATOR_CLASSES } from "../../law/state.ts";
import { listOf, text } from "../../messages/text.ts";
import { leavesOf, targetsInUse } from "../../plan/conditions.ts";
import { defineRule, isStatePlan, under, unlessAny } from "../rule.ts";

const CLASSES = {
  return: text("股东回报", "return"),
  growth: text("持续成长", "growth"),
  quality: text("运营质量", "quality"),
};

export const soeIndicators = defineRule({
  id: "soe-indicators",
  title: text("国有控股：三类指标", "State-controlled: three classes of indicator"),
  description: text(
    "每期的业绩目标原则上包含股东回报、持续成长、运营质量三类指标各至少一项。",
    "Each tranche's target as a rule has an indicator of return, one of growth and one of operating quality.",
  ),
  law: [INDICATOR_CLASSES],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const say = under(inForce(forOwner(INDICATOR_CLASSES, plan.company), announced));
    const unknown = text("无法核对三类指标是否齐备", "the three classes cannot be confirmed");
    const targets = targetsInUse(plan);
    if (targets.length === 0) return [say.missing(["performance", "targets"], unknown)];
    const complaints = targets.flatMap((target) => {
      const keys = leavesOf(target).map(({ condition }) => condition.metric ?? "");
      const classOf = (key: string): string | undefined => plan.performance?.metrics?.[key]?.class;
      const absent = Object.entries(CLASSES).filter(([name]) => !keys.some((key) => classOf(key) === name));
      const unclassed = [...new Set(keys.filter((key) => !classOf(key)))];
      if (absent.length === 0) return [];
      if (unclassed.length >= absent.length)
        return [say.missing(["performance", "metrics", unclassed[0] ?? "", "class"], unknown)];
      const names = listOf(absent.map(([, name]) => name));
      return [
        say.warn(
          target.path,
          text(
            `业绩目标未涵盖三类指标，未见${names.zh}类。`,
            `The target does not cover all three classes; none is marked ${names.en}.`,
          ),
        ),
      ];
    });
    return unlessAny(
      complaints,
      say.pass(
        ["performance", "targets"],
        text("各期目标均包含三类指标。", "Every target has all three classes of indicator."),
      ),
    );
  },
});
