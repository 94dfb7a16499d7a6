import { EVERY_AVERAGE } from "../../law/boards.ts";
import { ifInForce, inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { INSTRUMENT_LABELS } from "../../plan/names.ts";
import { averageOver, LONG_WINDOWS, statedPrices } from "../../plan/reference-price.ts";
import { inFull, percentBeside, statedRatio, yuan } from "../../values/format.ts";
import { defineRule, isIncentivePlan, under, type Verdict } from "../rule.ts";
import { lawFor } from "../schedule/instrument-law.ts";

export const everyAverage = defineRule({
  id: "every-average",
  title: text("对照全部均价（科创板、北交所）", "Every average (STAR and Beijing)"),
  description: text(
    "科创板规则（2019 年版）列举 1、20、60 或者 120 日均价，没有“之一”二字；北交所的草案取四者中的最高者。价格满足《管理办法》却低于最高均价对应的下限，且未写明定价依据和独立财务顾问的，提示关注。科创板只涉及限制性股票。",
    "STAR's rules (2019 edition) list the 1, 20, 60 or 120-day average without the Measures' \"one of\", and Beijing drafts take the highest of the four. A price that meets the Measures but not the highest average warns, unless it has a reason and an adviser. On STAR this concerns restricted stock only.",
  ),
  law: Object.values(EVERY_AVERAGE),
  appliesTo: isIncentivePlan,
  check({ plan, announced }) {
    const { board } = plan.company;
    const provision = (board === "star" || board === "bse") && ifInForce(EVERY_AVERAGE[board], announced);
    if (!provision) return [];
    const say = under(provision);
    return statedPrices(plan).flatMap(({ award, grant, price, path, pricing, averagesPath, reference }): Verdict[] => {
      const averages = grant ? grant.averages : plan.plan.averages;
      const ratio = inForce(lawFor(award).priceFloor, announced).value;
      if (!price || !averages || !reference || (board === "star" && award.instrument === "option")) return [];
      // price-floor speaks for a price that is self-set or under the Measures' own floor.
      if (price.lt(reference.times(ratio)) || (pricing.selfSet?.reason && pricing.selfSet.adviser)) return [];
      const windows = [1, ...LONG_WINDOWS];
      const [highest] = windows.flatMap((days) => averageOver(averages, days)).sort((a, b) => b.price.compare(a.price));
      if (!highest) return [];
      const floor = highest.price.times(ratio);
      const absent = windows.find((days) => averageOver(averages, days).length === 0);
      if (absent && price.gte(floor))
        return [
          say.missing(
            [...averagesPath, String(absent)],
            text("无法对照全部四个均价", "not every average can be compared"),
          ),
        ];
      const [name, share] = [INSTRUMENT_LABELS[award.instrument], percentBeside(price.over(highest.price), ratio)];
      const fact = text(
        `${name.zh}的价格 ${yuan(price)} 元，为最高的前 ${highest.days} 个交易日均价 ${yuan(highest.price)} 元的 ${share}`,
        `The price of ${name.en}, ${yuan(price)}, is ${share} of the highest average, the ${highest.days}-day one of ${yuan(highest.price)}`,
      );
      const details = {
        actual: inFull(price),
        limit: inFull(floor.round(2, "up")),
        related: [[...averagesPath, String(highest.days)]],
      };
      if (price.gte(floor)) return [say.pass(path, text(`${fact.zh}。`, `${fact.en}.`), details)];
      const message = text(
        `${fact.zh}。本板块可能要求低于任一均价的 ${statedRatio(ratio)} 即说明定价依据并聘请独立财务顾问，请核实现行规则。`,
        `${fact.en}. Under ${statedRatio(ratio)} of any average, this board may ask for a reason and an adviser. Check its current rules.`,
      );
      return [say.warn(path, message, { ...details, suggestion: details.limit })];
    });
  },
});
