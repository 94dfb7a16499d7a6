import type { Instrument } from "../../plan/model.ts";
import type { Passage, Spot } from "../draft/model.ts";
import { above, cellsOf, matchesIn, textOf, whole } from "../draft/spots.ts";
import { runsOf } from "./runs.ts";
import { type Context, instrumentAt } from "./scope.ts";

export interface RatingBand {
  /** A grade, a label or a band of scores, from each line of the table that names the bands. */
  names: string[];
  payout: string;
  at: Spot;
}

/** What each result of an appraisal pays. */
export interface Scale {
  level: "individual" | "unit";
  instrument?: Instrument;
  heading?: Spot;
  bands: RatingBand[];
}

const PAYOUT = /比例|系数|[Rr]atio/;
const APPRAISAL = /考核|考评|评[价级定分估]|绩效|等级|[得总]分|分数|个人[^\t]*完成率/;
const OF_COMPANY = /个月|公司层面|目标值|触发值|[A-Z][mn]\b|20\d\d|姓名|职务|第.个/;
const INDIVIDUAL = /个人|激励对象的?(?:绩效|考[核评]|层面)|持有人的?(?:绩效|考[核评])|总分/;
const UNIT = /部门|单元|板块|事业部|条线|组织(?:层面|绩效)|子公司层面|子企业/;
const COMPANY = /公司(?:层面|业绩)/;
const PAYOUT_CELL = /\d|[A-Z]%|[得评]分|决定|确定|^不[得能可予]|^取消/;
const MOST_ROWS = 14;
const LONGEST_HEADING = 32;
const GRADE =
  "“?(?:[A-ES][+-]?|卓越|优秀|优良|良好|一般|待改进|(?:基本|不)?(?:合格|达标|称职|胜任))[级档]?”?(?:（[^（）]{1,8}）)?";
const GRADES = `(?:${GRADE}[、或及/]?)+(?:[及或]?以[上下]”?(?:（[^（）]{1,8}）)?)?`;
const RESULT_IS = `(?:结果|等级|评级|考核|绩效|考评)(?:为|达到|是)?(${GRADES})(?:等级|档)?[的时]?，`;
/** Each outcome runs to the end of its sentence, or to the next result. */
const RESULT_AND_OUTCOME = new RegExp(`${RESULT_IS}((?:(?!${RESULT_IS})[^；。])+)`, "g");
const OF_A_PERSON = /个人|激励对象[^，。]{0,12}绩效/;
const ACT = "(?:行权|解除限售|归属|解锁)";
const PAYOUT_IN_PROSE = /(?:比例|系数)(?:（[A-Z]）)?[为=]([\d.]+%?)|(\d+%)/;
const NOTHING_VESTS = new RegExp(`不[得能可予]${ACT}|注销|作废|取消`);
const ALL_VESTS = new RegExp(`(?:(?<!不)(?:可以?|能)|全部|全额)[^，不]{0,4}${ACT}(?!的|份额|额度|数量)`);
/** The shares meant are the tranches'. */
const AS_SCHEDULED = new RegExp(`(?<!不)可按照?本(?:激励)?计划规定的?比例分批次?${ACT}`);
const PAYS_SOME = /比例|系数|部分/;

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
  const payouts = lines.findLast(
    (line) => [1, 2].includes(headingWidth(line)) && PAYOUT_CELL.test(textOf(filled(line).at(-1) as Spot)),
  );
  if (!payouts || lines.some(({ length }) => length !== payouts.length)) return [];
  const width = payouts.findIndex((cell, index) => index >= headingWidth(payouts) && textOf(cell));
  const names = lines.filter((line) => line !== payouts && line.slice(width).some(textOf));
  if (names.length === 0 || width < 0) return [];
  const bands = filled(payouts.slice(width)).map((at, index) => ({
    names: names.map((line) => textOf(filled(line.slice(width))[index] as Spot)),
    payout: textOf(at),
    at,
  }));
  return bands.filter(
    (band, index) => band.at !== bands[index - 1]?.at || band.names.join() !== bands[index - 1]?.names.join(),
  );
}

function levelIn(words: string): Scale["level"] | "company" | undefined {
  return INDIVIDUAL.test(words) && !(UNIT.test(words) && !/个人/.test(words))
    ? "individual"
    : UNIT.test(words)
      ? "unit"
      : COMPANY.test(words)
        ? "company"
        : undefined;
}

/** The table's own words decide, then the heading that it stands under, then the sentence before it. */
function levelOf({ draft }: Context, first: Passage, words: string): ReturnType<typeof levelIn> {
  const upward = above(draft, first, 10).filter(({ isRow }) => !isRow);
  const heading = upward.find(
    ({ text }) => text.length < LONGEST_HEADING && APPRAISAL.test(text) && !/如下|下表/.test(text) && levelIn(text),
  );
  const introduction = upward[0]?.text.split("。").findLast(Boolean) ?? "";
  return (
    levelIn(words) ??
    levelIn(heading?.text ?? "") ??
    levelIn(introduction) ??
    (/标准系数|考[核评](?:结果|得分|等级)/.test(words) ? "individual" : undefined)
  );
}

function tabledScales(context: Context): Scale[] {
  return runsOf(context.draft.body, ({ isRow }) => isRow, 0).flatMap((run) => {
    // A second table may follow with no words between.
    const byWidth = run.map((row) => run.filter((other) => other.table === row.table));
    return [...new Map(byWidth.map((rows) => [rows[0], rows])).values()].flatMap((rows): Scale[] => {
      const [first] = rows as [Passage];
      const words = rows.map(({ text }) => text).join();
      if (rows.length > MOST_ROWS || !APPRAISAL.test(words) || OF_COMPANY.test(words)) return [];
      const grid = rows.map(cellsOf);
      const columns = (grid[0] ?? []).map((_, column) => grid.flatMap((cells) => cells[column] ?? []));
      const bands = [grid, columns].map(bandsIn).find(({ length }) => length > 1);
      const level = levelOf(context, first, words);
      if (!bands || !level || level === "company") return [];
      return [{ level, instrument: instrumentAt(context, whole(first)), heading: whole(first), bands }];
    });
  });
}

function payoutIn(outcome: string): string {
  const stated = PAYOUT_IN_PROSE.exec(outcome)?.slice(1).find(Boolean);
  if (stated) return stated;
  if (AS_SCHEDULED.test(outcome)) return "100%";
  // In "注销当期可行权份额" the first verb decides.
  const [lost = -1, kept = -1] = [NOTHING_VESTS, ALL_VESTS].map((sign) => outcome.search(sign));
  if (lost >= 0 && (kept < 0 || lost < kept)) return "0";
  return kept >= 0 && lost < 0 && !PAYS_SOME.test(outcome) ? "100%" : outcome;
}

function scaleInProse({ draft }: Context): Scale[] {
  const passages = draft.body.filter(
    ({ text, isRow }) => !isRow && OF_A_PERSON.test(text) && !/离职|职务变更/.test(text),
  );
  const bands = matchesIn(passages, RESULT_AND_OUTCOME).map((at) => {
    const [names = "", outcome = ""] = at.groups;
    return { names: [names], payout: payoutIn(outcome), at };
  });
  const distinct = [...new Map(bands.map((band) => [`${band.names},${band.payout}`, band])).values()];
  return new Set(distinct.map(({ payout }) => payout)).size > 1 ? [{ level: "individual", bands: distinct }] : [];
}

export function findScales(context: Context): Scale[] {
  const tabled = tabledScales(context);
  return tabled.some(({ level }) => level === "individual") ? tabled : [...tabled, ...scaleInProse(context)];
}
