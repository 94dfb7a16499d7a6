import { STOCK } from "../../law/measures.ts";
import type { Figure } from "../draft/model.ts";
import { after, sentenceBefore } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const OF_AVERAGE = /^[^。；]{0,40}(?:均价|交易总[额量])/;
const OPENS_WINDOW = /前$|、$|或者?$/;
const DEFINES_AVERAGE = /^[^，。；（）均]{0,14}总[额量]/;
/** The state-asset rules add 30 to those of the Measures. */
const WINDOWS = [1, 20, 30, 60, 120];
/** An ESOP may price itself as it likes, so only an odd length is doubted. */
const ESOP_WINDOWS = [...WINDOWS, 5, 10, 15, 90, 180, 240, 250];

function checkLength(window: Figure, isEsop: boolean): Verdict {
  const objection = warning(
    `交易均价的区间通常为 1、20、60 或 120 个交易日，此处为 ${window.printed}。`,
    `Averages are usually over 1, 20, 60 or 120 trading days, not ${window.value}.`,
    isEsop ? undefined : STOCK.priceFloor.history[0].citation,
  );
  const isUsual = (isEsop ? ESOP_WINDOWS : WINDOWS).some((days) => window.value.eq(days));
  return verdict("draft-legal-wording", [window], !isUsual && objection);
}

/** "前 20 个交易日均价（前 20 个交易日交易总额/前 20 个交易日交易总量）". */
function checkDefinition(window: Figure, defined: Figure): Verdict {
  const objection = warning(
    `括号内为前 ${window.printed}，其前却是前 ${defined.printed}。`,
    `The brackets say ${window.value} trading days, but ${defined.value} comes just before.`,
  );
  return verdict("draft-consistency", [window, defined], !window.value.eq(defined.value) && objection);
}

/** Where the averages are given twice, one price under two windows is one average misnamed. */
function checkRestated({ averages }: Analysis): Verdict[] {
  const quotes = averages.slice(0, 40).flatMap(({ window, average, floor, instrument }) => {
    const price = average ?? floor;
    return price ? [{ window, price, instrument }] : [];
  });
  const timesGiven = (window: Figure): number => quotes.filter((quote) => quote.window.value.eq(window.value)).length;
  const lone = quotes.some(({ window }) => timesGiven(window) > 1)
    ? quotes.filter(({ window }) => timesGiven(window) === 1)
    : [];
  return lone.flatMap(({ window, price }, index) => {
    const twin = lone.slice(0, index).find((other) => other.price.value.eq(price.value));
    const objection = warning(
      `${price.printed} 在此处对应前 ${window.printed}，另一处却对应前 ${twin?.window.printed}。`,
      `${price.printed} belongs here to ${window.value} trading days, but elsewhere to ${twin?.window.value}.`,
    );
    return twin ? [verdict("draft-consistency", [window, twin.window], objection)] : [];
  });
}

export function checkWindows(analysis: Analysis): Verdict[] {
  const windows = analysis.draft.body
    .flatMap(({ figures }) => figures)
    .filter((figure) => figure.unit === "trading-days" && OF_AVERAGE.test(after(figure)))
    .filter((figure) => !/^[起后]/.test(after(figure)) && OPENS_WINDOW.test(sentenceBefore(figure)));
  const verdicts = windows.map((window, index) => {
    const previous = windows[index - 1];
    const defines = /（[^）]*$/.test(sentenceBefore(window)) && DEFINES_AVERAGE.test(after(window));
    return defines && previous?.passage === window.passage
      ? checkDefinition(window, previous)
      : checkLength(window, analysis.instruments[0] === "esop");
  });
  return [...verdicts, ...checkRestated(analysis)];
}
