import { text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { meet, product, widened } from "../draft/range.ts";
import { leadOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { recomputed, type Verdict, verdict, warning, working } from "./verdict.ts";

const SHARES_BOUGHT = /回购(?:了|的|公司|本公司|A股|股份|股票|数量|总数|[共合累]计|为)*$/;
const LOWEST_PRICE = /最低(?:成交)?价/;
const MEAN_PRICE = /(?:回购|成交)的?(?:均价|平均价)/;
const SUM_PAID = /(?:成交|支付|使用)的?(?:资金)?总?(?:金额|总额)(?:为|人民币|约)*$/;
const HIGHEST_PRICE = /最高(?:成交)?价/;
/** The sum paid may include commission and duty where the prices do not. */
const FEES = Exact.percent("0.2");

/** A paragraph that reports several buy-backs gives no way to pair their figures. */
function sole({ figures }: Passage, unit: Figure["unit"], cue: RegExp): Figure | undefined {
  const [figure, another] = figures.filter((one) => one.unit === unit && cue.test(leadOf(one)));
  return another ? undefined : figure;
}

function checkReport(passage: Passage): Verdict[] {
  const shares = sole(passage, "shares", SHARES_BOUGHT);
  const [highest, lowest, mean] = [HIGHEST_PRICE, LOWEST_PRICE, MEAN_PRICE].map((cue) => sole(passage, "yuan", cue));
  const paid = sole(passage, "yuan", SUM_PAID);
  const verdicts: Verdict[] = [];
  if (highest && lowest && mean) {
    const objection = warning(
      `回购均价 ${mean.printed} 不在最低价 ${lowest.printed} 与最高价 ${highest.printed} 之间。`,
      `The buy-back's average of ${mean.printed} is not between its low of ${lowest.printed} and its high of ${highest.printed}.`,
    );
    const isBetween = mean.high.gte(lowest.low) && mean.low.lte(highest.high);
    verdicts.push(verdict("draft-arithmetic", [mean, lowest, highest], !isBetween && objection));
  }
  const prices = mean ?? (lowest && highest && { low: lowest.low, high: highest.high });
  if (!shares || !paid || !prices) return verdicts;
  const cost = product(shares, prices);
  const method = mean
    ? working(shares, "×", mean)
    : text("回购股数和最高、最低成交价", "the shares at the prices paid");
  const expected = meet(widened(cost, paid.value.times(FEES)), paid) ? paid : cost;
  const inputs = mean ? [shares, mean] : [shares, lowest, highest];
  return [...verdicts, recomputed("draft-arithmetic", paid, expected, method, inputs, "warn")];
}

/** The report of the buy-back that supplies a plan's shares. */
export function checkBuyback({ draft }: Analysis): Verdict[] {
  return draft.body.filter(({ text: words }) => /回购/.test(words) && HIGHEST_PRICE.test(words)).flatMap(checkReport);
}
