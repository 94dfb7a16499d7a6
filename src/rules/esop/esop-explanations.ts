import { CHINEXT_ESOP_EXPLAINED } from "../../law/esop.ts";
import { ifInForce } from "../../law/provision.ts";
import { listOf, text } from "../../messages/text.ts";
import { grantsOf, isEsop } from "../../plan/grants.ts";
import { personLabel } from "../../plan/names.ts";
import { isMajorHolder } from "../../plan/people.ts";
import { defineRule, under, type Verdict } from "../rule.ts";

export const esopExplanations = defineRule({
  id: "esop-explanations",
  title: text("员工持股计划的说明（创业板）", "What an ESOP explains (ChiNext)"),
  description: text(
    "持股 5% 以上的股东或实际控制人参加的，草案须说明其参加目的及是否有利于保护中小股东。股票来源于回购的，须说明定价依据、方式及其合理性。",
    "The draft says why a 5% holder or a controller takes part, and whether that serves the small shareholders. Where the shares were bought back, it gives the basis of their price.",
  ),
  law: [CHINEXT_ESOP_EXPLAINED],
  appliesTo: (plan) => isEsop(plan) && plan.company.board === "chinext",
  check({ plan, announced }) {
    const provision = ifInForce(CHINEXT_ESOP_EXPLAINED, announced);
    if (!provision) return [];
    const say = under(provision);
    const verdicts: Verdict[] = [];
    const major = grantsOf(plan).flatMap(({ holders }) => holders.filter(isMajorHolder));
    if (major[0]) {
      const [{ zh, en }, at] = [listOf(major.map(personLabel), 5, "人"), [...major[0].path, "majorHolder"]];
      verdicts.push(
        plan.wording?.majorHolderRationale
          ? say.pass(at, text(`已说明${zh}参加的理由。`, `The part of ${en} is explained.`))
          : say.warn(
              at,
              text(
                `草案须说明${zh}的参加目的，以及是否有利于保护中小股东（wording.majorHolderRationale）。`,
                `The draft must explain the part of ${en}, and whether it serves the small shareholders (wording.majorHolderRationale).`,
              ),
            ),
      );
    }
    if (plan.awards.some(({ sources }) => sources.includes("buyback"))) {
      const at = ["wording", "priceRationale"];
      verdicts.push(
        plan.wording?.priceRationale
          ? say.pass(at, text("已说明回购股份的定价依据。", "The price of the bought-back shares is explained."))
          : say.missing(
              at,
              text("草案缺少回购股份的定价依据", "the draft gives no basis for the price of the bought-back shares"),
            ),
      );
    }
    return verdicts;
  },
});
