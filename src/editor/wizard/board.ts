import type { Board } from "../../plan/model.ts";

const BY_CODE: [RegExp, Board][] = [
  [/^60\d{4}$/, "sse-main"],
  [/^68[89]\d{3}$/, "star"],
  [/^00\d{4}$/, "szse-main"],
  [/^30\d{4}$/, "chinext"],
  [/^92\d{4}$/, "bse"],
];

/** The exchanges give out codes by board. Beijing's older ones are shared with unlisted companies, and say nothing. */
export function boardOfCode(code: string): Board | undefined {
  return BY_CODE.find(([pattern]) => pattern.test(code.trim()))?.[1];
}
