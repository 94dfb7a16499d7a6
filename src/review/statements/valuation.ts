import type { Instrument } from "../../plan/model.ts";
import { dayFrom, type MonthOrDay } from "../../values/day.ts";
import { inUnit, listsIn } from "../draft/figures.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { after, before, cellsOf, leadOf, matchesIn, sentenceOf, soleFigure, textOf } from "../draft/spots.ts";
import type { Stated } from "./identity.ts";
import { runsOf } from "./runs.ts";
import { type Context, instrumentAt } from "./scope.ts";
import { TOTAL_ROW } from "./words.ts";

/** Each holds one figure, or one for each tranche. */
export type Input = "volatility" | "rate" | "dividendYield" | "term" | "unitValue" | "trancheCost" | "trancheQuantity";

export interface Valuation extends Partial<Record<Input, Figure[]>> {
  instrument: Instrument;
  assumedGrant?: Stated<MonthOrDay>;
}

interface Found {
  input: Input;
  figures: Figure[];
}

const NAMES_SOURCE = /最近|采用/;
const MODEL_INPUT = /波动率|无风险/;
const ACCOUNTING_HEADING = /会计|公允价值|费用|成本|业绩的影响|估值/;
const MARKET_PRICE = /收盘|股价/;
const DATES_A_PRICE = /^[^，。；）]{0,8}(?:收盘|基准日|股价)/;
const GRANT_WORDS = /授予|授权|过户|转让|非交易/;
const CUES: [RegExp, Input][] = [
  [/波动率/, "volatility"],
  [/无风险(?:收益|利)率/, "rate"],
  [/股息率|股息收益率|分红率|股利率/, "dividendYield"],
  [/(?:单位|每[份股])[^\t]{0,8}(?:价值|成本)|价值（元/, "unitValue"],
  [/(?:费用|成本|总?价值)[^\t]{0,3}（万?元）/, "trancheCost"],
  [/数量（万?[股份]）/, "trancheQuantity"],
  [/有效期|期限|剩余年限/, "term"],
];
const OPENING_WORDS = 14;
const ASSUMED_GRANT = /(?:假设|假定|预计|暂定)[^。；（）]{0,40}?(20\d\d)年(\d{1,2})月(?:(\d{1,2})日)?/g;

function inputNamed(words: string): Input | undefined {
  return CUES.find(([pattern]) => pattern.test(words))?.[1];
}

function inUnitOf(input: Input, figure: Figure, heading: string): Figure | undefined {
  const scale = /万/.test(heading) ? "万" : "";
  if (input === "unitValue" || input === "trancheCost") return inUnit(figure, "yuan", scale);
  if (input === "trancheQuantity") return inUnit(figure, "shares", scale);
  if (input !== "term") return /ratio|none/.test(figure.unit) ? inUnit(figure, "ratio") : undefined;
  const term = inUnit(figure, /月/.test(heading) ? "months" : "years");
  return /months|years/.test(term.unit) ? term : undefined;
}

/** "历史波动率：16.55%、16.97%（…）". Figures in brackets only explain. */
function inProse(passage: Passage): Found[] {
  const found: Found[] = [];
  for (const list of listsIn(passage)) {
    const [first] = list;
    if (!first || /（[^）]*$/.test(before(first)) || /^期/.test(after(list.at(-1) ?? first))) continue;
    const previous = found.at(-1);
    const named =
      inputNamed(leadOf(first)) ??
      (/[为取]$/.test(leadOf(first)) ? inputNamed(passage.text.slice(0, OPENING_WORDS)) : undefined);
    const input = named ?? (/）、$/.test(before(first)) ? previous?.input : undefined);
    const isRatioOrTime = first.unit === "ratio" || /months|years/.test(first.unit) || first.value.isZero();
    const isUnitValues = input === "unitValue" && first.unit === "yuan" && list.length > 1;
    if (!input || !(isUnitValues || (isRatioOrTime && !/unitValue|tranche/.test(input)))) continue;
    // A term may be given as a sum that ends in its result.
    const isOperand = /^[×+*/÷]/.test(after(list.at(-1) ?? first)) || /[×+*/÷]$/.test(before(first));
    const figures = isOperand ? [] : list.flatMap((figure) => inUnitOf(input, figure, "") ?? []);
    if (previous?.input === input && /）、$/.test(before(first))) previous.figures.push(...figures);
    else if (figures.length > 0 && !NAMES_SOURCE.test(leadOf(first).slice(-3))) found.push({ input, figures });
  }
  return found;
}

/** Inputs down the side with a column for each tranche, or the other way round. */
function inTable([header, ...rows]: readonly Passage[]): Found[] {
  const headings = header?.text.split("\t") ?? [];
  if (headings.filter(inputNamed).length > 1) {
    const tranches = rows.filter(({ text }) => !TOTAL_ROW.test(text)).map(cellsOf);
    return headings.flatMap((heading, column) => {
      const input = inputNamed(heading);
      const figures = tranches
        .map((cells) => cells.at(column - headings.length))
        .map((cell) => cell && soleFigure(cell));
      const read = input ? figures.flatMap((figure) => (figure && inUnitOf(input, figure, heading)) ?? []) : [];
      return input && read.length === tranches.length && read.length > 0 ? [{ input, figures: read }] : [];
    });
  }
  return [header, ...rows].flatMap((row) => {
    const [name, ...cells] = (row ? cellsOf(row) : []).filter((cell, index) => index > 0 || !soleFigure(cell));
    const heading = name ? textOf(name) : "";
    const input = inputNamed(heading);
    const figures = input
      ? cells.flatMap((cell) => soleFigure(cell) ?? []).flatMap((figure) => inUnitOf(input, figure, heading) ?? [])
      : [];
    return input && figures.length > 0 ? [{ input, figures }] : row ? inProse(row) : [];
  });
}

function isUnderAccounting({ headings, text }: Passage): boolean {
  return MODEL_INPUT.test(text) || headings.some((heading) => ACCOUNTING_HEADING.test(heading.text.slice(0, 40)));
}

function assumedGrants(passages: readonly Passage[]): Stated<MonthOrDay>[] {
  return matchesIn(passages, ASSUMED_GRANT).flatMap((match) => {
    const [year, month, day] = match.groups.map((part) => (part ? Number(part) : undefined));
    const isPriceDay = MARKET_PRICE.test(textOf(match)) || DATES_A_PRICE.test(after(match));
    if (!year || !month || isPriceDay || !dayFrom({ year, month, day: day ?? 1 })) return [];
    const at = { ...match, start: match.start + textOf(match).search(/20\d\d年\d{1,2}月/) };
    return GRANT_WORDS.test(sentenceOf(match)) ? [{ value: { year, month, day }, at }] : [];
  });
}

/** What the draft gives as the inputs of its estimate, for each instrument. */
export function findValuations(context: Context): Valuation[] {
  const passages = context.draft.body.filter(isUnderAccounting);
  const found = [
    ...passages.filter(({ isRow }) => !isRow).flatMap(inProse),
    ...runsOf(context.draft.body, (passage) => passage.isRow && isUnderAccounting(passage), 0).flatMap(inTable),
  ];
  const grants = assumedGrants(context.draft.body);
  return context.instruments.map((instrument) => {
    const applies = (at: Figure | Stated<unknown>["at"] | undefined): boolean =>
      at !== undefined && (instrumentAt(context, at) ?? instrument) === instrument;
    const valuation: Valuation = { instrument, assumedGrant: grants.find(({ at }) => applies(at)) ?? grants[0] };
    for (const { input, figures } of found) if (applies(figures[0])) valuation[input] ??= figures;
    return valuation;
  });
}
