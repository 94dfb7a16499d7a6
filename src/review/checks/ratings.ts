import type { Figure, Table } from "../draft/model.ts";
import { NUMERAL, wholeNumber } from "../draft/numerals.ts";
import { matchesIn, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { payoutFigure, type Scale, tabledForPeople } from "../statements/ratings.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const GRADE_COUNT = new RegExp(`(${NUMERAL})个?(?:等级|档次|档|级别)`, "g");
const GRADE_LETTER = /[A-Z][+-]?/g;
const GRADE_JOINER = /[/、及或和]/;
const OPEN_ENDED = /以[上下]|[A-Z][-~至][A-Z]/;
const INTRODUCTION = 4;

function checkPayouts(payouts: readonly Figure[]): Verdict[] {
  const falls = payouts.every(({ value }, index) => value.lte(payouts[index - 1]?.value ?? 1));
  const rises = payouts.every(({ value }, index) => value.lte(payouts[index + 1]?.value ?? 1));
  const objection = warning(
    "个人层面的比例应随考核等级依次递减，且不超过 100%。",
    "The individual payouts should fall in step with the grades, and none be over 100%.",
  );
  return falls || rises ? [] : [verdict("draft-consistency", payouts, objection)];
}

/** Grades may share a cell, or be grouped under wider ones, so each row and column of names offers a count. */
function gradeCounts({ grid }: Table): number[] {
  const lines = [...grid, ...(grid[0] ?? []).map((_, column) => grid.flatMap((cells) => cells[column] ?? []))];
  return lines.flatMap((line) => {
    const names = [...new Set(line)].slice(1).map(textOf).filter(Boolean);
    return [names.length, names.flatMap((name) => name.match(GRADE_LETTER) ?? name.split(GRADE_JOINER)).length];
  });
}

function checkGradeCount({ draft }: Analysis, { bands }: Scale, first: Figure | undefined): Verdict[] {
  const grid = first?.passage.table;
  const index = grid?.rows[0]?.index ?? 0;
  const said = matchesIn(draft.passages.slice(Math.max(0, index - INTRODUCTION), index), GRADE_COUNT).at(-1);
  const count = wholeNumber(said?.groups[0] ?? "");
  const isOpenEnded = bands.some(({ names }) => OPEN_ENDED.test(names.join()));
  if (!said || !grid || count < 2 || isOpenEnded || [bands.length, ...gradeCounts(grid)].includes(count)) return [];
  const objection = warning(
    `此处称“${textOf(said)}”，表中却有 ${bands.length} 个。`,
    `This says "${textOf(said)}", but the table has ${bands.length} grades.`,
  );
  return [verdict("draft-consistency", [said, first], objection)];
}

export function checkRatings(analysis: Analysis): Verdict[] {
  return tabledForPeople(analysis.scales).flatMap((scale) => {
    const payouts = scale.bands.flatMap((band) => payoutFigure(band) ?? []);
    return payouts.length > 1 ? [...checkPayouts(payouts), ...checkGradeCount(analysis, scale, payouts[0])] : [];
  });
}
