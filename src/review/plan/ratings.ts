import type { Analysis } from "../statements/analysis.ts";
import type { StatedRating } from "../statements/ratings.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

const LOWEST_SCORE = /≥(\d{1,3}(?:\.\d+)?)|^(\d{1,3}(?:\.\d+)?)分?(?:≤|（含）|及以上)/;
const BOTTOM_BAND = /^\D+<\d{1,3}(?:\.\d+)?分?$|^\d{1,3}分以下$/;

function byGrade({ names, payout }: StatedRating): Fields | undefined {
  const said = (value: string | undefined): Tree => value && new Sourced(value, payout);
  const parts = names.flatMap((name) => name.split(/[（）]/));
  const letter = parts.find((name) => /^[A-ES][+-]?$/.test(name));
  const label = parts.find((name) => /^\p{Script=Han}{1,6}$/u.test(name) && !/以[上下]|及|含/.test(name));
  return (letter ?? label)
    ? { grade: said(letter ?? label), label: said(letter && label), payout: figure(payout) }
    : undefined;
}

function byScore({ names, payout }: StatedRating): Fields | undefined {
  const [score] = names.flatMap(
    (name) => LOWEST_SCORE.exec(name)?.slice(1).find(Boolean) ?? (BOTTOM_BAND.test(name) ? "0" : []),
  );
  return score ? { minScore: new Sourced(score, payout), payout: figure(payout) } : undefined;
}

export function ratingsOf({ ratings: [table = []] }: Analysis): Tree {
  return [table.map(byGrade), table.map(byScore)].find((ratings) => ratings.every(Boolean));
}
