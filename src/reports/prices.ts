import { type Lang, listOf, speaker, type Text, text } from "../messages/text.ts";
import { printableAverage } from "../prices/averages.ts";
import type { PriceFigures } from "../prices/figures.ts";
import { averageLabel, labelled, unitNotes, volatilityLabel } from "../prices/labels.ts";
import type { Measure, Measured } from "../prices/series.ts";
import type { Exact } from "../values/exact.ts";
import { inFull, percent } from "../values/format.ts";
import { groupBy } from "../values/group.ts";
import { oneLine, paragraphs, section } from "./columns.ts";

type ByFigure<T> = Record<"averages" | "volatility", Record<string, T>>;

/** Averages are in yuan by trading days, and volatility is a fraction by months. */
export interface PricesData extends ByFigure<string> {
  file: string;
  code: string | null;
  before: string;
  yearDays: number;
  windows: ByFigure<{ from: string; to: string; days: number; exDates: string[] }>;
  /** Why each figure that is left out cannot be given. */
  absent: ByFigure<string>;
  notes: string[];
}

type Measures = ReadonlyMap<number, Measure>;

const given = (measures: Measures): [number, Measured][] =>
  [...measures].flatMap(([span, measure]) => ("reason" in measure ? [] : [[span, measure]]));

const averageText = (value: Exact): string => inFull(printableAverage(value), 4);

/** Each reason or caution once, with the figures that it concerns. */
function notesOf({ averages, volatility, units, series, before }: PriceFigures): Text[] {
  const about = (measures: Measures, label: (span: number) => Text): { label: Text; message: Text }[] =>
    [...measures].flatMap(([span, measure]) =>
      ("reason" in measure ? [measure.reason] : measure.cautions).map((message) => ({ label: label(span), message })),
    );
  const remarks = [...about(averages, averageLabel), ...about(volatility, volatilityLabel)];
  const [start = before] = [...given(averages), ...given(volatility)].map(([, { from }]) => from).sort();
  const idle = series.quotes.filter(({ date, suspended }) => suspended && date > start && date < before);
  const { zh, en } = listOf(
    idle.map(({ date }) => date),
    8,
    "天",
  );
  return [
    ...unitNotes(units),
    ...(zh
      ? [text(`停牌或没有成交，不计入区间：${zh}。`, `Suspended or without trades, and not counted: ${en}.`)]
      : []),
    ...groupBy(remarks, ({ message }) => message.en).map((same) =>
      labelled(listOf(same.map(({ label }) => label)), same[0].message),
    ),
  ];
}

export function pricesData(figures: PriceFigures, lang: Lang): PricesData {
  const { series, before, yearDays, averages, volatility } = figures;
  const each = <T>(measures: Measures, show: (measured: Measured) => T): Record<string, T> =>
    Object.fromEntries(given(measures).map(([span, measured]) => [span, show(measured)]));
  const windows = (measures: Measures): PricesData["windows"]["averages"] =>
    each(measures, ({ from, to, days, exDates }) => ({ from, to, days, exDates }));
  const reasons = (measures: Measures): Record<string, string> =>
    Object.fromEntries(
      [...measures].flatMap(([span, measure]) => ("reason" in measure ? [[span, measure.reason[lang]]] : [])),
    );
  return {
    file: series.file,
    code: series.code ?? null,
    before,
    yearDays,
    averages: each(averages, ({ value }) => averageText(value)),
    volatility: each(volatility, ({ value }) => value.toFixed(6)),
    windows: { averages: windows(averages), volatility: windows(volatility) },
    absent: { averages: reasons(averages), volatility: reasons(volatility) },
    notes: notesOf(figures).map((note) => note[lang]),
  };
}

export function pricesText(figures: PriceFigures, lang: Lang): string {
  const say = speaker(lang);
  const { series, before, yearDays } = figures;
  const rows = (measures: Measures, show: (value: Exact) => string[]): (string | number)[][] =>
    [...measures].map(([span, measure]) =>
      "reason" in measure
        ? [span, "—", "—", say("无法计算", "not given")]
        : [span, measure.from, measure.to, ...show(measure.value)],
    );
  const period = [say("自", "From"), say("至", "To")];
  const name = oneLine([series.file, series.code].filter(Boolean).join(" "));
  return paragraphs([
    say(`${name}，${before} 之前`, `${name}, before ${before}`),
    section(
      say("交易均价（元）", "Average prices, in yuan"),
      [say("交易日数", "Trading days"), ...period, say("均价", "Average"), say("50%，向上取至分", "50%, rounded up")],
      rows(figures.averages, (value) => [averageText(value), value.over(2).toFixed(2, "up")]),
    ),
    section(
      say(`年化波动率（一年按 ${yearDays} 天）`, `Volatility, for a year of ${yearDays} days`),
      [say("月数", "Months"), ...period, say("波动率", "Volatility")],
      rows(figures.volatility, (value) => [percent(value, 4)]),
    ),
    notesOf(figures)
      .map((note) => note[lang])
      .join("\n"),
  ]);
}
