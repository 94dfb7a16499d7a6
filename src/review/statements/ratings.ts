import type { Instrument } from "../../plan/model.ts";
import { inUnit } from "../draft/figures.ts";
import type { Figure, Passage, Spot, Table } from "../draft/model.ts";
import { exactly } from "../draft/range.ts";
import { above, cellsOf, soleFigure, textOf, whole } from "../draft/spots.ts";
import { type Level, levelIn } from "./levels.ts";
import { VEST } from "./payouts.ts";
import { bandsInSentences, type RatingBand } from "./rating-sentences.ts";
import { type Context, classIn, instrumentAt } from "./scope.ts";

/** What each result of an appraisal pays. */
export interface Scale {
  level: Exclude<Level, "company">;
  instrument?: Instrument;
  className?: string;
  /** The first row of its table. A scale in sentences has none. */
  heading?: Spot;
  bands: RatingBand[];
}

/** A formula beside the table may have given the payout one of the later letters. */
const PAYOUT = new RegExp(
  `比例|系数|百分比|${VEST}(?:额度|比率|数量|情况)|是否(?:可|达到|满足)?${VEST}|[Rr]atio|^[K-NX-Z]$`,
);
const APPRAISAL = /考核|考评|评[价级定分估]|绩效|等级|[得总]分|分数|个人[^\t]*完成率/;
const OF_COMPANY = /个月|公司层面|目标值|触发值|[A-Z][mn]\b|20\d\d|姓名|职务|第.个/;
const PAYOUT_CELL = /\d|[A-Z]%|[得评]分|完成率|决定|确定|^不[得能可予]|^取消|^[-—/]+$|^[是否]$/;
const MOST_ROWS = 14;
const LONGEST_HEADING = 32;
const PAGE_BREAK = 3;
const RUN_IN_HEADING = /^[^，。]{4,24}?考核(?:要求|条件)/;
const NOTE_ROW = /^注\d?：/;
/** A person's table may mention a year, or the company's result as a precondition. */
const HEADING_OF_A_PERSON = /(?:20\d\d年|公司层面[^\t，]*达[标成])[^\t，]*个人/g;

/** An empty cell belongs to the one that spans it: from the left, or from above in a table that runs down. */
function filled(line: readonly Spot[]): Spot[] {
  return line.map((cell, index) => line.slice(0, index + 1).findLast(textOf) ?? cell);
}

/** Each line is a heading and then one cell for each band. */
function bandsIn(lines: readonly Spot[][]): RatingBand[] {
  const headingWidth = (line: readonly Spot[]): number =>
    line.findIndex(
      (cell) => PAYOUT.test(textOf(cell)) && !/\d%|对应比例$/.test(textOf(cell).replace(/^对应比例$/, "")),
    ) + 1;
  const [payouts, another] = lines
    .filter((line) => [1, 2].includes(headingWidth(line)) && PAYOUT_CELL.test(textOf(filled(line).at(-1) as Spot)))
    .reverse();
  if (!payouts || lines.some(({ length }) => length !== payouts.length)) return [];
  const width = payouts.findIndex((cell, index) => index >= headingWidth(payouts) && textOf(cell));
  const isSerial = ([heading]: readonly Spot[]): boolean => heading !== undefined && textOf(heading) === "序号";
  const names = lines.filter((line) => line !== payouts && !isSerial(line) && line.slice(width).some(textOf));
  if (names.length === 0 || width < 0) return [];
  const bands = filled(payouts.slice(width)).map((at, index) => ({
    names: names.map((line) => textOf(filled(line.slice(width))[index] as Spot)),
    // Two lines of payouts are two scales, and neither is everyone's.
    payout: another?.slice(width).every((cell) => !/[≥≤<>]/.test(textOf(cell))) ? "" : textOf(at),
    at,
  }));
  return bands.filter(
    (band, index) => band.at !== bands[index - 1]?.at || band.names.join() !== bands[index - 1]?.names.join(),
  );
}

/** The table's own words decide, then the heading that it stands under, then the sentence before it. */
function levelOf({ draft }: Context, first: Passage, words: string): Level | undefined {
  const upward = above(draft, first, 10).filter(({ isRow }) => !isRow);
  const heading = upward
    .map(({ text, marker }) => (marker ? (RUN_IN_HEADING.exec(text)?.[0] ?? text) : text))
    .find(
      (text) => text.length < LONGEST_HEADING && APPRAISAL.test(text) && !/如下|下表|。/.test(text) && levelIn(text),
    );
  const introduction = upward[0]?.text.split("。").findLast(Boolean) ?? "";
  return (
    levelIn(words) ??
    levelIn(heading ?? "") ??
    levelIn(introduction) ??
    (/标准系数|考[核评](?:结果|得分|等级)/.test(words) ? "individual" : undefined)
  );
}

function bandsOfTable(rows: readonly Passage[]): RatingBand[] {
  const grid = rows.map(cellsOf);
  const columns = (grid[0] ?? []).map((_, column) => grid.flatMap((cells) => cells[column] ?? []));
  return [grid, columns].map(bandsIn).find(({ length }) => length > 1) ?? [];
}

/** The rows after a page break, if the table has not yet come to its payouts, or to the band that pays nothing. */
function restOf(rows: readonly Passage[], next: Table | undefined): Passage[] {
  const [first, last] = [rows[0] as Passage, rows.at(-1) as Passage];
  const rest = next?.rows.filter(({ text }) => text !== first.text) ?? [];
  const isNear =
    rest[0] && cellsOf(rest[0]).length === cellsOf(first).length && rest[0].index - last.index <= PAGE_BREAK + 1;
  if (!isNear) return [];
  const namesOf = (some: readonly Passage[]): string[] => some.flatMap(({ text }) => text.split("\t")[0] || []);
  const repeats = namesOf(rest).some((name) => namesOf(rows).includes(name));
  const runsDown = PAYOUT.test(first.text.split("\t").slice(1).join());
  const isOpen = runsDown ? !/\t(?:[A-Z]=)?0%?$/.test(last.text) : bandsOfTable(rows).length === 0;
  return isOpen && !repeats && !(runsDown && rest.some(({ text }) => PAYOUT.test(text))) ? rest : [];
}

function tabledScales(context: Context): Scale[] {
  const { tables } = context.draft;
  const continued = new Set<Passage>();
  return tables.flatMap((table, index): Scale[] => {
    const own = table.rows.filter((row) => !continued.has(row) && !NOTE_ROW.test(row.text));
    const [first] = own;
    const words = own.map(({ text }) => text).join("，");
    const isOfCompany = OF_COMPANY.test(words.replace(HEADING_OF_A_PERSON, ""));
    const isOfAppraisal = APPRAISAL.test(words) || levelIn(first?.headings.at(-1)?.text ?? "") === "individual";
    if (!first || own.length > MOST_ROWS || !isOfAppraisal || isOfCompany) return [];
    const rest = restOf(own, tables[index + 1]);
    const bands = bandsOfTable([...own.filter((row) => row === first || row.text !== first.text), ...rest]);
    const level = levelOf(context, first, [words, ...rest.map(({ text }) => text)].join());
    if (bands.length === 0 || !level || level === "company") return [];
    for (const row of rest) continued.add(row);
    const className = classIn(table.introduction?.text.split("。").findLast(Boolean)) ?? classIn(first.text);
    return [{ level, instrument: instrumentAt(context, whole(first)), className, heading: whole(first), bands }];
  });
}

export function findScales(context: Context): Scale[] {
  const tabled = tabledScales(context);
  const inSentences = (["individual", "unit"] as const)
    .filter((level) => !tabled.some((scale) => scale.level === level))
    .map((level) => ({ level, bands: bandsInSentences(context.draft, level) }));
  return [...tabled, ...inSentences.filter(({ bands }) => bands.length > 0)];
}

export function tabledForPeople(scales: readonly Scale[]): Scale[] {
  return scales.filter(({ level, heading }) => level === "individual" && heading);
}

/** Undefined unless the band's cell is one figure. */
export function payoutFigure({ at }: RatingBand): Figure | undefined {
  const figure = soleFigure(at);
  if (!figure) return undefined;
  const isPercentage = figure.unit === "ratio" || figure.value.gt(2);
  return isPercentage ? inUnit(figure, "ratio") : { ...figure, unit: "ratio", ...exactly(figure.value) };
}
