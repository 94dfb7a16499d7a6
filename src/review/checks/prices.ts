import { Exact } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import { exactly, meet, product, quotient, type Range, sum, widened } from "../draft/range.ts";
import { sentenceBefore } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import type { AverageQuote } from "../statements/averages.ts";
import { instrumentAt } from "../statements/scope.ts";
import { shareOfWhole } from "./percentages.ts";
import { recomputed, type Verdict, verdict, warning, working } from "./verdict.ts";

const PRICES_RESERVE = /(?:预留|董事会决议公[告布])[^；%]*均价(?:之一)?的$/;
const PRICES_FIRST_GRANT = /首次|草案/;
const OTHER_FUNDS = /首发|发行|项目/;
const FEN = Exact.of("0.01");
const SINCE_CHANGED = /注销|作废|失效|[扣剔]除|调整|已(?:行权|解除|解锁|归属)|不含/;
const BOARD_LOT = Exact.of(100);

/** A floor may be rounded up as well as to the nearest fen. */
function roundedUp({ low, high }: Range, figure: Figure): Range {
  return { low, high: high.plus(Exact.min(figure.step, FEN).times(Exact.percent(49))) };
}

function checkQuote({ stated }: Analysis, quote: AverageQuote): Verdict[] {
  const { discount, floor } = quote;
  const average = quote.average ?? stated.find({ topic: "average", window: quote.window.value.floor() })?.figure;
  if (!average) return [];
  const ratios = checkPriceRatio(stated, quote, average);
  if (!discount || !floor) return ratios;
  const status =
    (discount.passage.table ?? discount.passage) === (floor.passage.table ?? floor.passage) ? "fail" : "warn";
  const expected = roundedUp(product(average, discount), floor);
  return [
    recomputed("draft-arithmetic", floor, expected, working(average, "×", discount), [average, discount], status),
    ...ratios,
  ];
}

function checkPriceRatio(
  stated: Analysis["stated"],
  { priceRatio, instrument }: AverageQuote,
  average: Figure,
): Verdict[] {
  const prices = [stated.figure("price", instrument), ...stated.about("price").map(({ figure }) => figure)];
  const price =
    priceRatio && (prices.find((one) => one && meet(product(average, priceRatio), widened(one, FEN))) ?? prices[0]);
  if (!price || !priceRatio) return [];
  // "价格为均价的 50%" describes a price that was then rounded.
  const isRounded =
    priceRatio.value.times(20).isWhole() && meet(product(average, exactly(priceRatio.value)), widened(price, FEN));
  return isRounded
    ? [verdict("draft-percentage", [priceRatio, price, average])]
    : shareOfWhole(priceRatio, price, [average], "warn");
}

/** A reserve that is priced on its own day follows the same ratio as the first grant. */
function checkReserveRatio(analysis: Analysis): Verdict[] {
  const ratios = analysis.draft.body
    .flatMap(({ figures }) => figures)
    .filter(
      (figure) =>
        figure.unit === "ratio" &&
        PRICES_RESERVE.test(sentenceBefore(figure)) &&
        !PRICES_FIRST_GRANT.test(sentenceBefore(figure)),
    );
  return ratios.flatMap((ratio) => {
    const first = analysis.stated.figure("discount", instrumentAt(analysis, ratio));
    const objection = warning(
      `预留部分按均价的 ${ratio.printed} 定价，首次授予则为 ${first?.printed}。`,
      `The reserve is priced at ${ratio.printed} of the average, but the first grant at ${first?.printed}.`,
    );
    return first ? [verdict("draft-consistency", [ratio, first], !ratio.value.eq(first.value) && objection)] : [];
  });
}

/** Shares are bought in lots and money is raised in whole units, so either may be rounded toward the other. */
function checkFunds({ stated }: Analysis): Verdict[] {
  // A plan that buys on the market has no price, and works out its shares from a recent close.
  const price = stated.figure("price", "esop") ?? stated.figure("spot", "esop");
  const unitPrice = stated.figure("unitPrice");
  return (["whole", "first", "reserve"] as const).flatMap((part) => {
    const [funds, units, shares] = (["funds", "units", "quantity"] as const).map((topic) =>
      stated.figure(topic, "esop", part),
    );
    const verdicts: Verdict[] = [];
    if (funds && units && unitPrice) {
      verdicts.push(
        recomputed(
          "draft-arithmetic",
          funds,
          product(units, unitPrice),
          working(units, "×", unitPrice),
          [units, unitPrice],
          "warn",
        ),
      );
    }
    if (!price || !shares) return verdicts;
    const paid = product({ low: shares.low, high: shares.value.plus(shares.step.isZero() ? 1 : BOARD_LOT) }, price);
    const cost = product(shares, price);
    const subscribed = units && unitPrice && quotient(meet(paid, product(units, unitPrice)) ? paid : cost, unitPrice);
    if (funds) {
      verdicts.push(
        recomputed(
          "draft-arithmetic",
          funds,
          meet(paid, funds) ? paid : cost,
          working(shares, "×", price),
          [shares, price],
          "warn",
        ),
      );
    } else if (subscribed) {
      verdicts.push(
        recomputed(
          "draft-arithmetic",
          units,
          subscribed,
          working(shares, "×", price, "÷", unitPrice),
          [shares, price],
          "warn",
        ),
      );
    }
    return verdicts;
  });
}

/** What the grantees of restricted stock pay in, for the first grant or for the whole. */
function checkProceeds({ stated, instruments }: Analysis): Verdict[] {
  const [instrument, another] = instruments;
  const [funds, price] = [stated.about("funds")[0]?.figure, stated.figure("price", instrument)];
  const quantities = [stated.figure("quantity", instrument), stated.firstGrant(instrument)];
  if (another || instrument === "esop" || !funds || !price || OTHER_FUNDS.test(sentenceBefore(funds))) return [];
  const shares = quantities.find((one) => one && meet(product(one, price), funds)) ?? quantities[0];
  return shares
    ? [
        recomputed(
          "draft-arithmetic",
          funds,
          product(shares, price),
          working(shares, "×", price),
          [shares, price],
          "warn",
        ),
      ]
    : [];
}

function subsetsOf([first, ...rest]: readonly Figure[]): Figure[][] {
  return first ? subsetsOf(rest).flatMap((some) => [some, [first, ...some]]) : [[]];
}

/** "加上本计划的 X 股，合计 Y 股": the total must be this plan and some of the other amounts in the paragraph. */
function checkAllPlans({ stated, instruments }: Analysis): Verdict[] {
  const own = stated.figure("quantity") ?? stated.figure("quantity", instruments[0]);
  return stated
    .about("allPlans")
    .flatMap(({ agreeing, dissenting }) => [...agreeing, ...dissenting])
    .flatMap((total) => {
      const others = total.passage.figures
        .filter(
          (figure) => figure.start < total.start && /shares|units/.test(figure.unit) && figure.value.lt(total.value),
        )
        .filter((figure) => !own || !meet(figure, own))
        .slice(-6);
      if (!own || others.length === 0) return [];
      const subsets = [...subsetsOf(others).map((some) => [own, ...some]), ...subsetsOf(others)];
      const sound = subsets.find((some) => meet(sum(some), total));
      // What has lapsed or been adjusted since is seldom printed in full.
      if (!sound && (others.length > 2 || SINCE_CHANGED.test(total.passage.text))) return [];
      const parts = sound ?? [own, ...others];
      const terms = parts.flatMap((figure) => ["+", figure]).slice(1);
      return [recomputed("draft-sum", total, sum(parts), working(...terms), parts, "warn")];
    });
}

export function checkPrices(analysis: Analysis): Verdict[] {
  return [
    ...analysis.averages.flatMap((quote) => checkQuote(analysis, quote)),
    ...checkReserveRatio(analysis),
    ...checkFunds(analysis),
    ...checkProceeds(analysis),
    ...checkAllPlans(analysis),
  ];
}
