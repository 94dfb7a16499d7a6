import type { Instrument } from "../../plan/model.ts";
import { asExact, inUnit, listsIn } from "../draft/figures.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { above, after, before, leadOf, sentenceBefore, sentenceOf } from "../draft/spots.ts";
import { isAboutOtherMatters } from "./other-matters.ts";
import { type Context, instrumentAt, partIn } from "./scope.ts";
import type { Statement } from "./statement.ts";
import { RESPECTIVELY } from "./words.ts";

/** What one sentence or row says about one average price. */
export interface AverageQuote {
  window: Figure;
  instrument?: Instrument;
  average?: Figure;
  /** The share of the average below which the price may not go. */
  discount?: Figure;
  /** The average times the discount. */
  floor?: Figure;
  /** The price as a share of the average. */
  priceRatio?: Figure;
}

const DEFINES_AVERAGE = /^[^，。；（）均]{0,14}(?:总额|总量|收盘)/;
const OTHER_BASIS = /回购|发行价|净资产/;
const COMPARES = /占|比例|相当于/;
const PRICE_IS = /价格[^，]{0,14}为/;
const NOT_BELOW = /不得?低于/;
const OWN_PRICE = /(?:授予|行权|购买|受让)价格/;
const OTHER_PRICE = /收盘|净资产|面值|票面|回购|发行价|[较孰]高/;
const FOLLOWS_WINDOW = /(?:\d|日)(?:、|或者?|和)前?$/;
const PRECEDES_WINDOW = /^(?:、|或者?)前?\d/;
const FLOOR_HEADING = /的\d+%|下限|底价/;
const OF_REFERENCE_PRICE = /(?:[较孰]高(?:者|值)?|市场(?:参考)?价格?|^[^\d]*\t.*均价)的$/;
const REPURCHASE = /回购(?:议案|注销)/;
const ABOUT_AVERAGES = /均价|平均(?:交易)?价|加权平均价/;
const HEADER_ROWS = 6;

/** Not the windows inside "（前 20 个交易日交易总额/前 20 个交易日交易总量）". */
function opensQuote(figure: Figure): boolean {
  return figure.unit === "trading-days" && !DEFINES_AVERAGE.test(after(figure));
}

function addRatio(quote: AverageQuote, ratio: Figure): void {
  const lead = leadOf(ratio);
  if (OTHER_BASIS.test(lead)) return;
  const isComparison = COMPARES.test(lead) || (PRICE_IS.test(lead) && !NOT_BELOW.test(lead));
  const isFloor = !ratio.passage.isRow && !isComparison;
  if (isFloor || (ratio.value.times(20).isWhole() && /^[，（]?(?:即|为)/.test(after(ratio)))) quote.discount ??= ratio;
  else quote.priceRatio ??= ratio;
}

function addPrice(quote: AverageQuote, price: Figure): void {
  const lead = leadOf(price);
  const namesOwnPrice = OWN_PRICE.test(lead.split("交易日").at(-1) ?? "");
  if (namesOwnPrice || quote.priceRatio || OTHER_PRICE.test(lead.split("交易日").at(-1) ?? "")) return;
  // "均价的50%，即每股20元的50%" names the average after its discount.
  if (/^的[\d.]+%/.test(after(price))) quote.average ??= price;
  else if (quote.discount || (quote.average && price.passage.isRow)) quote.floor ??= price;
  else quote.average ??= price;
}

/** "前 1、20、60 个交易日的均价分别为 a、b、c". */
function quotesInParallel(passage: Passage): AverageQuote[] {
  const windows = listsIn(passage).flat().filter(opensQuote);
  const lists = listsIn(passage).filter(
    ([first, ...rest]) =>
      first && rest.length > 0 && rest.length === windows.length - 1 && RESPECTIVELY.test(leadOf(first)),
  );
  const [prices, ratios] = ["yuan", "ratio"].map((unit) => lists.find(([first]) => first?.unit === unit));
  const areFloors = /%/.test(prices?.[0] ? leadOf(prices[0]) : "");
  return (prices || ratios ? windows : []).map((window, index) => ({
    window,
    [areFloors ? "floor" : "average"]: prices?.[index],
    priceRatio: ratios?.[index],
  }));
}

function quotesInTurn(passage: Passage, header: string): AverageQuote[] {
  const quotes: AverageQuote[] = [];
  let quote: AverageQuote | undefined;
  for (const figure of passage.figures) {
    if (quote && sentenceBefore(figure).length < figure.start - quote.window.start) quote = undefined;
    const isCell = passage.isRow && figure.unit === "none" && /\t$/.test(before(figure)) && /\./.test(figure.printed);
    if (opensQuote(figure)) {
      const isRestated = quote?.window.value.eq(figure.value) && !quote.discount;
      const isOneOfSeveral = FOLLOWS_WINDOW.test(before(figure)) || PRECEDES_WINDOW.test(after(figure));
      if (isOneOfSeveral) quote = undefined;
      else if (!isRestated) {
        quote = { window: figure };
        quotes.push(quote);
      }
    } else if (quote && figure.unit === "ratio") addRatio(quote, figure);
    else if (quote && (figure.unit === "yuan" || isCell) && !/[万亿]/.test(figure.printed)) {
      if (isCell && quote.average && /%|比例/.test(header) && !FLOOR_HEADING.test(header))
        quote.priceRatio ??= inUnit(figure, "ratio");
      else addPrice(quote, inUnit(figure, "yuan"));
    }
  }
  return quotes.map((found) => {
    // In a row of average, ratio and product, the ratio is the discount.
    const [, last] = passage.figures.filter(
      ({ start }) => start >= (found.priceRatio?.start ?? Number.POSITIVE_INFINITY),
    );
    const isProduct = passage.isRow && last && last.unit !== "ratio" && found.priceRatio?.value.times(20).isWhole();
    if (isProduct && quotes.length === 1)
      return { ...found, discount: found.priceRatio, priceRatio: undefined, floor: inUnit(last, "yuan") };
    return found;
  });
}

/** The ratio in a column heading such as "均价的 50%", or in "不低于下列价格较高者的 50%". */
function discountAbove(context: Context, passage: Passage): Figure | undefined {
  return [passage, ...above(context.draft, passage, HEADER_ROWS)]
    .flatMap(({ figures }) => figures)
    .find((figure) => figure.unit === "ratio" && OF_REFERENCE_PRICE.test(before(figure)));
}

export function findAverages(context: Context, passages: readonly Passage[]): AverageQuote[] {
  return passages
    .filter(({ figures }) => figures.some(opensQuote))
    .flatMap((passage) => {
      const header = above(context.draft, passage, passage.isRow ? HEADER_ROWS : 0).find(
        ({ text, figures }) => ABOUT_AVERAGES.test(text) && !figures.some(opensQuote),
      );
      if (!header && !ABOUT_AVERAGES.test(passage.text)) return [];
      const parallel = quotesInParallel(passage);
      return parallel.length > 0 ? parallel : quotesInTurn(passage, header?.text ?? "");
    })
    .filter(({ window, average, floor, priceRatio }) => {
      const isLaterDay = partIn(sentenceBefore(window)) === "reserve" || REPURCHASE.test(sentenceOf(window));
      return (average || floor || priceRatio) && !isLaterDay && !isAboutOtherMatters(context, window);
    })
    .map((quote) => {
      const discount = quote.discount ?? discountAbove(context, quote.window.passage);
      return { ...quote, discount: discount && asExact(discount), instrument: instrumentAt(context, quote.window) };
    });
}

export function statementsOfAverages(quotes: readonly AverageQuote[]): Statement[] {
  return quotes.flatMap(({ window: days, instrument, average, discount, floor }) => {
    const window = days.value.floor();
    const statements: (Statement | undefined)[] = [
      average && { topic: "average", window, figure: average },
      floor && { topic: "floor", instrument, window, figure: floor },
      discount && { topic: "discount", instrument, figure: discount },
    ];
    return statements.filter((statement) => statement !== undefined);
  });
}
