import { EVEN_RELEASE } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import { defineRule, isStatePlan, under } from "../rule.ts";
import { eachSchedule } from "../schedule/schedules.ts";
import { provisionFor } from "./instrument-provision.ts";

/** The texts give no tolerance. Approved plans commonly run 40/30/30 or 30/30/40. */
const WIDEST_SPREAD = Exact.percent(10);

export const soeEvenRelease = defineRule({
  id: "soe-even-release",
  title: text("国有控股：匀速分批", "State-controlled: an even pace"),
  description: text(
    "各期原则上匀速生效。条文未规定容差：各期比例相差超过 10 个百分点，或各期的间隔不等的，提示关注。",
    "The tranches are released at an even pace. The texts give no tolerance, so shares more than 10 points apart warn, as do unequal intervals.",
  ),
  law: Object.values(EVEN_RELEASE),
  appliesTo: isStatePlan,
  check: ({ plan }) =>
    eachSchedule(plan, ({ grant, name, tranches, path }) => {
      const shares = tranches.map(({ share }) => share);
      const spread = Exact.max(Exact.ZERO, ...shares).minus(Exact.min(Exact.ONE, ...shares));
      const intervals = new Set(tranches.slice(1).map(({ from }, index) => from - (tranches[index]?.from ?? 0)));
      const isEven = tranches.length > 1 && spread.lte(WIDEST_SPREAD) && intervals.size === 1;
      const [ratios, months] = [shares.map(statedRatio), tranches.map(({ from }) => from)];
      const message = text(
        `${name.zh}于第 ${months.join("、")} 个月分别生效 ${ratios.join("、")}，${isEven ? "大致匀速" : "不是匀速分批"}。`,
        `In ${name.en}, months ${months.join(", ")} release ${ratios.join(", ")}, which is ${isEven ? "about" : "not"} an even pace.`,
      );
      return [under(provisionFor(EVEN_RELEASE, plan, grant))[isEven ? "pass" : "warn"](path, message)];
    }),
});
