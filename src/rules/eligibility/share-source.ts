import { SHARE_SOURCES } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { defineRule, isIncentivePlan, under, unlessAny } from "../rule.ts";

export const shareSource = defineRule({
  id: "share-source",
  title: text("股票来源", "Source of the shares"),
  description: text(
    "股权激励的股票来自定向发行或回购。采用其他方式的，提示核实其是否为法律、行政法规所允许。",
    "Incentive shares are newly issued or bought back. Any other source warns, because the law must allow it.",
  ),
  law: [SHARE_SOURCES],
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const say = under(inForce(SHARE_SOURCES, announced));
    const complaints = plan.awards.flatMap(({ sources, path }) =>
      sources.flatMap((source, index) =>
        source === "issue" || source === "buyback"
          ? []
          : [
              say.warn(
                [...path, "sources", index],
                text(
                  `股票来源 ${source} 既非定向发行也非回购，请核实其合法性。`,
                  `The source "${source}" is neither an issue nor a buy-back. Confirm that it is lawful.`,
                ),
              ),
            ],
      ),
    );
    return unlessAny(
      complaints,
      say.pass(
        ["awards", 0, "sources"],
        text("股票来源为定向发行或回购。", "The shares are newly issued or bought back."),
      ),
    );
  },
});
