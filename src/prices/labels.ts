import { sentences, type Text, text } from "../messages/text.ts";
import type { Absent } from "./series.ts";
import type { Units } from "./units.ts";

export const averageLabel = (days: number): Text => text(`前 ${days} 个交易日均价`, `${days}-day average`);
export const volatilityLabel = (months: number): Text => text(`近 ${months} 个月波动率`, `${months}-month volatility`);

export function labelled(label: Text, message: Text): Text {
  return sentences(text(`${label.zh}：`, `${label.en}:`), message);
}

/** How the file's volume and turnover were read. */
export function unitNotes(units: Units | Absent): Text[] {
  if ("reason" in units) return [];
  const basis =
    units.from === "headers"
      ? text("依表头", "as the headers state")
      : text("由成交额除以成交量与当日价格比较得出", "found by holding turnover over volume against the day's prices");
  return [
    sentences(
      text(
        `成交量的单位为${units.volume.zh}，成交额的单位为${units.turnover.zh}（${basis.zh}）。`,
        `Volume is in ${units.volume.en} and turnover in ${units.turnover.en}, ${basis.en}.`,
      ),
      units.pricesAdjusted &&
        text(
          "文件中的价格看来经过复权；均价只用成交额和成交量，是当时的实际价格。",
          "The file's prices seem to be adjusted; the averages use only turnover and volume, and so are as traded.",
        ),
    ),
  ];
}
