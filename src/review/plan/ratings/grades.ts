import type { RatingBand } from "../../statements/rating-sentences.ts";
import { type Fields, Sourced, type Tree } from "../sourced.ts";
import { payoutOf } from "./payout.ts";

const LETTER_GRADE = /(?<![A-Za-z])(?:[A-Z]{1,3}[1-9]?[+-]{0,2}|(?:[A-Z][a-z]+)+)(?![A-Za-z])/g;
const SCORES_BESIDE_GRADE = /(?<=^[^\d（]{1,6})（[^（）]*\d{2}[^（）]*）$/;
const MARK_OUT_OF_FIVE = /^[1-4]\.\d\d?(?:及以[上下])?$|^[1-5]（\p{Script=Han}+）$/u;
const GRADE_JOINER = /[/、，]|(?<!达到|符合|满足)[及或和](?!格|以[上下])/;
const GRADE_NAME = /^(?:\p{Script=Han}{1,12}|[1-9Ⅰ-Ⅹ][级档星等分]?)$/u;
const WORDS_AROUND_GRADE = /^.*(?:绩效|结果|等级|评级)为|[“”"]|^[-—：]+|[-—：]+$|(?<=[A-Z+-])[级档类]/g;

/** Each grade that a cell names: "S/A", "A-优秀", "优秀（E）/良好（H）". */
function gradesIn(printed: string): { letter?: string; label?: string }[] {
  const cell = printed
    .replaceAll("”“", "、")
    .replace(SCORES_BESIDE_GRADE, "")
    .replace(/^\p{Script=Han}*≥([A-Z][+-]?)$/u, "$1及以上")
    .replace(/^\p{Script=Han}+=/u, "");
  if (MARK_OUT_OF_FIVE.test(cell)) return [{ label: cell }];
  if (/[≥≤<>]|\d{2}(?![^（]*（[A-Z])/.test(cell)) return [];
  const words = cell.replace(WORDS_AROUND_GRADE, (found) => (found === "-" && /[A-Z]-$/.test(cell) ? found : ""));
  const letters = words.replace(/(?<=[A-Z])-(?=\p{Script=Han})/gu, "：").match(LETTER_GRADE) ?? [];
  const labels = words
    .replace(LETTER_GRADE, "")
    .replace(/[（）—：]/g, "")
    .split(GRADE_JOINER)
    .filter(Boolean);
  if (/以[上下]|[一两二三]次/.test(words)) return [{ label: words }];
  const named = labels.every((label) => GRADE_NAME.test(label)) ? labels : [];
  if (letters.length === 0) return named.map((label) => ({ label }));
  return letters.map((letter, index) => ({
    letter,
    label: named.length === letters.length ? named[index] : undefined,
  }));
}

export function byGrade(bands: readonly RatingBand[]): Fields[] | undefined {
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
