import { text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import type { Spot } from "../draft/model.ts";
import { firstMatch, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import type { RatingBand } from "../statements/rating-sentences.ts";
import type { Scale } from "../statements/ratings.ts";
import { type Doubt, type Fields, Sourced, spelling, type Tree } from "./sourced.ts";

const SCORE = "(\\d{1,3}(?:\\.\\d+)?)[分%]?";
/** The ways of saying where a band of scores starts, the start included. */
const LOWEST_SCORE = [
  `[≥≧=]${SCORE}`,
  `(?:不低于|大于或?等于|达到)${SCORE}`,
  `^${SCORE}(?:[≤≦]|（含[^）]*）(?!以下)|[及或]?以上(?!（不含))`,
  `^\\[${SCORE}[，,]`,
  `[-~～—至]${SCORE}（含）$`,
].map((source) => new RegExp(source));
const SCORE_SPAN = new RegExp(`^${SCORE}[-~～—至]${SCORE}$`);
const BOTTOM_BAND = new RegExp(
  `^0[分%]?[<≤-]|^[^\\d]*(?:<|[低小]于)${SCORE}$|^${SCORE}(?:（不含）)?以下|^${SCORE}>\\D+$`,
);
const LETTER_GRADE = /(?<![A-Za-z])[A-Z]{1,3}[1-9]?[+-]{0,2}(?![A-Za-z])/g;
const SCORES_BESIDE_GRADE = /(?<=^[^\d（]{1,6})（[^（）]*\d{2}[^（）]*）$/;
const GRADE_JOINER = /[/、，]|[及或和](?!格|以[上下])/;
const GRADE_NAME = /^(?:\p{Script=Han}{1,12}|[1-9][级档星等]?)$/u;
const WORDS_AROUND_GRADE = /^.*(?:绩效|结果|等级|评级)为|[“”"]|^[-—：]+|[-—：]+$|(?<=[A-Z+-])[级档类]/g;
const PAYOUT_SYMBOL = /^[A-Z]\d?=/;
const RATIO = /^(\d+(?:\.\d+)?)(%?)$/;
const RATIO_RANGE = /^\[?([\d.]+%?)(?:（不?含）)?(?:[-~～—至，]{1,2}|[≤<][A-Z][≤<])([\d.]+%?)(?:（不?含）|[\]）])?$/;
const AROUND_RATIO = /^(?:当[期年])?可?(?:行权|解除限售|归属|解锁)?(?=\d)|(?<=%)可?(?:行权|解除限售|归属|解锁)$/g;
const EVERYTHING = /^可?全[部额](?:行权|解除限售|归属|解锁)$/;
const FOLLOWS_SCORE = /^(?:[A-Z]|(?:个人|综合|考核|绩效)*(?:得分|分数|评分))(?:%|[/÷]100(?:[×*]100%)?|对应比例)$/;
const SCORE_SYMBOL = /^[A-Z]$/;
const AT_MOST = /^(?:≤|不[超高][过于])/;
const NOTHING = /^(?:不[得能可予]|取消)[\p{Script=Han}，]{2,24}$|^[-—/]+$/u;
const DECIDED_LATER = /^由.{2,12}(?:决定|确定)$/;
const ROUNDS_SCORE = /[得评]分[^。]{0,30}四舍五入(?:取整|到整数|至整数)/;
const BLEND =
  /综合得分=(?:公司层面业绩完成率×100×([\d.]+%)\+)?(?:所在业务单元考核得分×([\d.]+%)\+)?个人考核得分×([\d.]+%)/;
const OF_WEIGHTED_SCORE = /总分|综合得分/;

const NOT_UNDERSTOOD = text("未能确定各档的含义，未导入", "the bands were not understood, and were left out");
const SEVERAL_SCALES = text(
  "有几套不同的等级，未能确定各自适用于谁，均未导入",
  "there are several scales, and whom each is for is unclear, so none was imported",
);
const WEIGHTS_UNREAD = text(
  "各档按加权总分划分，权重未导入：请填写 blend，或在考核时直接填总分",
  "the bands are of a weighted score whose weights were not imported: add blend, or give total scores in each assessment",
);

function ratioIn(words: string, at: Spot): Sourced | undefined {
  const [, digits, percent] = RATIO.exec(words) ?? [];
  const value = digits ? Exact.of(digits).over(percent || Exact.of(digits).gt(2) ? 100 : 1) : undefined;
  return value?.lte(1) ? new Sourced(statedRatio(value), at) : undefined;
}

function payoutOf({ payout, names, at }: RatingBand): Tree {
  const words = payout
    .replace(PAYOUT_SYMBOL, "")
    .replace(AT_MOST, "0-")
    .replace(NOTHING, "0")
    .replace(EVERYTHING, "1")
    .replace(AROUND_RATIO, "");
  if (
    FOLLOWS_SCORE.test(words) ||
    (SCORE_SYMBOL.test(words) && names.some((name) => name.includes(`≤${words}`) || name.includes(`${words}≥`)))
  )
    return new Sourced("score", at);
  const ends = DECIDED_LATER.test(words) ? ["0", "1"] : RATIO_RANGE.exec(words)?.slice(1);
  if (!ends) return ratioIn(words, at);
  const range = ends.map((end) => ratioIn(end, at));
  const rising = range.toSorted((a, b) => Number.parseFloat(String(a?.value)) - Number.parseFloat(String(b?.value)));
  return range.includes(undefined) ? undefined : rising;
}

function lowestScoreIn(name: string): string | undefined {
  const span = SCORE_SPAN.exec(name)?.slice(1);
  if (span) return String(Math.min(...span.map(Number)));
  const lowest = LOWEST_SCORE.map((way) => way.exec(name)?.[1]).find(Boolean);
  return lowest ?? (BOTTOM_BAND.test(name) ? "0" : undefined);
}

/** Each grade that a cell names: "S/A", "A-优秀", "优秀（E）/良好（H）". */
function gradesIn(printed: string): { letter?: string; label?: string }[] {
  const cell = printed.replace(SCORES_BESIDE_GRADE, "");
  if (/[≥≤<>]|\d{2}(?![^（]*（[A-Z])/.test(cell)) return [];
  const words = cell.replace(WORDS_AROUND_GRADE, (found) => (found === "-" && /[A-Z]-$/.test(cell) ? found : ""));
  const letters = words.replace(/(?<=[A-Z])-(?=\p{Script=Han})/gu, "：").match(LETTER_GRADE) ?? [];
  const labels = words
    .replace(LETTER_GRADE, "")
    .replace(/[（）—：]/g, "")
    .split(GRADE_JOINER)
    .filter(Boolean);
  if (/以[上下]/.test(words)) return [{ label: words }];
  const named = labels.every((label) => GRADE_NAME.test(label)) ? labels : [];
  if (letters.length === 0) return named.map((label) => ({ label }));
  return letters.map((letter, index) => ({
    letter,
    label: named.length === letters.length ? named[index] : undefined,
  }));
}

function byGrade(bands: readonly RatingBand[]): Fields[] | undefined {
  const lines = (bands[0]?.names ?? []).map((_, line) => bands.map(({ names }) => gradesIn(names[line] ?? "")));
  const tellsApart = (line: (typeof lines)[number]): boolean => {
    const grades = line.flat().map(({ letter, label }) => letter ?? label);
    return line.every(({ length }) => length > 0) && new Set(grades).size === grades.length;
  };
  const usable = lines.filter(tellsApart);
  const grades = usable.find((line) => line.flat().every(({ letter }) => letter)) ?? usable[0];
  const labels = usable.find((line) => line !== grades && line.flat().length === grades?.flat().length);
  return grades?.flatMap((named, index) => {
    const band = bands[index] as RatingBand;
    const said = (value: string | undefined): Tree => value && new Sourced(value, band.at);
    return named.map(({ letter, label = labels?.[index]?.[0]?.label }) => ({
      grade: said(letter ?? label),
      label: said(letter && label),
      payout: payoutOf(band),
    }));
  });
}

function byScore(bands: readonly RatingBand[], rounding: Spot | undefined): Fields[] | undefined {
  const scores = bands.map(({ names }) => names.map(lowestScoreIn).find(Boolean));
  if (scores.includes(undefined) || new Set(scores).size < scores.length) return undefined;
  return bands.map((band, index) => {
    const payout = payoutOf(band);
    const isRounded = rounding && payout instanceof Sourced && payout.value === "score";
    return {
      minScore: new Sourced(scores[index] as string, band.at),
      payout,
      scoreDecimals: isRounded ? new Sourced(0, rounding) : undefined,
    };
  });
}

function scaleOf({ draft }: Analysis, { bands }: Scale): Fields[] | undefined {
  const after = bands[0]?.at.passage.index ?? 0;
  const scored = byScore(bands, firstMatch(draft.passages.slice(after, after + 8), ROUNDS_SCORE));
  const followsScore = spelling(scored).includes('"score"');
  return (followsScore ? [scored] : [byGrade(bands), scored]).find((scale) => scale?.every(({ payout }) => payout));
}

export interface Ratings {
  performance: Fields;
  /** By the instrument or the class of grantees whose scale is not the first. */
  own: Map<string | undefined, Fields[]>;
  doubts: Doubt[];
}

export function ratingsOf(analysis: Analysis, classNames: readonly Tree[]): Ratings {
  const { scales } = analysis;
  const doubts: Doubt[] = [];
  const own: Ratings["own"] = new Map();
  const only = (field: string, level: Scale["level"]): Tree => {
    const path = ["performance", field];
    const read = scales
      .filter((scale) => scale.level === level)
      .map((scale) => ({ ...scale, fields: scaleOf(analysis, scale) }));
    const distinct = [...new Map(read.map((scale) => [spelling(scale.fields), scale])).values()];
    const [first, second] = distinct;
    const unread = distinct.find(({ fields }) => !fields);
    const owners = [
      distinct.map(({ instrument }) => instrument),
      distinct.map(({ className }) => (classNames.includes(className) ? className : undefined)),
    ].find((some) => level === "individual" && some.every(Boolean) && new Set(some).size === distinct.length);
    if (unread) doubts.push({ path, says: NOT_UNDERSTOOD, at: unread.bands[0]?.at });
    else if (second && !owners) doubts.push({ path, says: SEVERAL_SCALES, at: second.bands[0]?.at });
    else {
      for (const [index, { fields = [] }] of distinct.entries()) if (index > 0) own.set(owners?.[index], fields);
      return first?.fields;
    }
    return undefined;
  };
  const formula = firstMatch(analysis.draft.body, BLEND);
  const [company, unit, individual] = (formula?.groups ?? []).map(
    (weight) => formula && ratioIn(weight ?? "", formula),
  );
  const weighted = scales.find(({ heading }) => heading && OF_WEIGHTED_SCORE.test(textOf(heading)));
  if (weighted && !formula) doubts.push({ path: ["performance", "blend"], says: WEIGHTS_UNREAD, at: weighted.heading });
  const performance = {
    ratings: only("ratings", "individual"),
    unitRatings: only("unitRatings", "unit"),
    blend: { company, unit, individual },
  };
  return { performance, own, doubts };
}
