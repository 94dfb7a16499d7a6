import { inUnit } from "../draft/figures.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { exactly } from "../draft/range.ts";
import { above, cellsOf, soleFigure, textOf } from "../draft/spots.ts";
import { runsOf } from "./runs.ts";
import type { Context } from "./scope.ts";

export interface StatedRating {
  /** A grade, a label, a band of scores, or several of these. */
  names: string[];
  payout: Figure;
}

const PAYOUT = /比例|系数/;
const APPRAISAL = /考核|考评|评[价级定分]|绩效|等级/;

function asPayout(figure: Figure): Figure {
  if (figure.unit === "ratio" || figure.value.gt(2)) return inUnit(figure, "ratio");
  return { ...figure, unit: "ratio", ...exactly(figure.value) };
}

/** Grades across the top. An empty cell belongs to the one that spans it from the left. */
function across(rows: readonly Passage[]): StatedRating[] {
  const payouts = rows.findLast((row) => PAYOUT.test(row.text.split("\t")[0] ?? ""));
  const cells = payouts ? cellsOf(payouts).slice(1) : [];
  const names = rows.filter((row) => row !== payouts).map(({ text }) => text.split("\t").slice(1));
  if (names.length === 0 || names.some((row) => row.length !== cells.length)) return [];
  return cells.flatMap((_, index) => {
    const filled = cells.slice(0, index + 1).findLast((cell) => textOf(cell));
    const figure = filled && soleFigure(filled);
    return figure ? [{ names: names.flatMap((row) => row[index] || []), payout: asPayout(figure) }] : [];
  });
}

function down([header, ...rows]: readonly Passage[]): StatedRating[] {
  if (!PAYOUT.test(header?.text.split("\t").at(-1) ?? "")) return [];
  let payout: Figure | undefined;
  const ratings = rows.map((row) => {
    const cells = cellsOf(row);
    const last = cells.pop();
    if (last && textOf(last)) payout = soleFigure(last);
    return payout && { names: cells.map(textOf).filter(Boolean), payout: asPayout(payout) };
  });
  return ratings.includes(undefined) ? [] : (ratings as StatedRating[]);
}

/** Each table that turns a person's appraisal into a payout. */
export function findRatings({ draft }: Context): StatedRating[][] {
  return runsOf(draft.body, ({ isRow, text }) => isRow && !/20\d\d/.test(text), 0)
    .filter((rows) => rows.length <= 12 && APPRAISAL.test(rows[0]?.text ?? ""))
    .filter((rows) => {
      const words = rows.map(({ text }) => text).join();
      const introduced = above(draft, rows[0] as Passage, 3).some(({ text }) =>
        /个人|激励对象的?(?:绩效|考[核评])/.test(text),
      );
      return (
        !/个月|公司层面|目标值|部门|单元/.test(words) &&
        (introduced || /个人|标准系数|考[核评](?:结果|得分|等级)/.test(words))
      );
    })
    .map((rows) => (across(rows).length > 1 ? across(rows) : down(rows)))
    .filter((ratings) => ratings.length > 1);
}
