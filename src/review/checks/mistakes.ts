import { sentences, text } from "../../messages/text.ts";
import { groupBy } from "../../values/group.ts";
import type { Figure, Spot } from "../draft/model.ts";
import { keyOf } from "../draft/spots.ts";
import type { ReviewRuleId } from "../rules.ts";
import { asWarning, holds, type Verdict } from "./verdict.ts";

const ARITHMETIC: ReadonlySet<ReviewRuleId> = new Set(["draft-percentage", "draft-sum", "draft-arithmetic"]);

function isFigure(spot: Spot): spot is Figure {
  return "value" in spot;
}

/** The comparisons in which each figure takes part. */
function comparisonsByFigure(verdicts: readonly Verdict[]): { figure: Figure; verdicts: Verdict[] }[] {
  const uses = verdicts.flatMap((verdict) => verdict.spots.filter(isFigure).map((figure) => ({ figure, verdict })));
  return groupBy(uses, ({ figure }) => keyOf(figure)).map((group) => ({
    figure: group[0].figure,
    verdicts: [...new Set(group.map(({ verdict }) => verdict))],
  }));
}

/** The gravest objection speaks for the rest; of equals, one that is reported at the figure itself, or else a sum. */
function aboutFigure(figure: Figure, objections: readonly Verdict[]): Verdict[] {
  const isAtFigure = ({ spots: [first] }: Verdict): boolean => first !== undefined && keyOf(first) === keyOf(figure);
  const rank = (one: Verdict): number =>
    4 * Number(one.objection?.status === "fail") + 2 * Number(isAtFigure(one)) + Number(one.rule === "draft-sum");
  const [lead, ...others] = objections.toSorted((a, b) => rank(b) - rank(a));
  if (!lead?.objection) return [];
  // That one names the value which the figure should have had.
  const atFigure = isAtFigure(lead) ? undefined : others.find(isAtFigure);
  const untold = others.length - Number(atFigure !== undefined);
  const more = text(
    `另有 ${untold} 项核对不符，均涉及 ${figure.printed}。`,
    `${untold} more ${untold > 1 ? "comparisons" : "comparison"} with ${figure.printed} did not hold.`,
  );
  const message = sentences(lead.objection.message, atFigure?.objection?.message, untold > 0 && more);
  const objection = { ...lead.objection, message };
  return [{ ...lead, objection, spots: [lead, ...others].flatMap(({ spots }) => spots) }];
}

/** Where other arithmetic bears out every figure in a comparison, it is likelier that the comparison was misread. */
export function withConfirmedFailures(verdicts: readonly Verdict[]): Verdict[] {
  const isBorneOut = (uses: readonly Verdict[]): boolean =>
    uses.some((one) => holds(one) && ARITHMETIC.has(one.rule)) && uses.filter((one) => !holds(one)).length === 1;
  const borneOut = new Set(
    comparisonsByFigure(verdicts).flatMap(({ figure, verdicts: uses }) => (isBorneOut(uses) ? keyOf(figure) : [])),
  );
  return verdicts.map((one) => {
    const figures = one.spots.filter(isFigure).slice(0, one.rule === "draft-consistency" ? 1 : undefined);
    return figures.length > 0 && figures.every((figure) => borneOut.has(keyOf(figure))) ? asWarning(one) : one;
  });
}

/** A wrong sentence may be copied to several places. */
function withoutCopies(objections: readonly Verdict[]): Verdict[] {
  const wordingOf = ({ rule, objection, spots: [first] }: Verdict): string =>
    [rule, objection?.status, objection?.message.en, first && !isFigure(first) && keyOf(first)].join();
  return groupBy(objections, wordingOf).map((copies) => ({
    ...copies[0],
    spots: copies.flatMap(({ spots }) => spots),
  }));
}

/**
 * A wrong figure upsets every sum and percentage that uses it.
 * A figure is taken for the cause where it is in several objections, and in more of them than of sound comparisons.
 */
export function oneForEachMistake(verdicts: readonly Verdict[]): Verdict[] {
  const open = new Set(withoutCopies(verdicts.filter((one) => !holds(one))));
  const suspects = comparisonsByFigure([...open, ...verdicts.filter(holds)])
    .map(({ figure, verdicts: all }) => {
      const objections = all.filter((verdict) => open.has(verdict));
      return { figure, objections, doubt: 2 * objections.length - all.length };
    })
    .filter(({ doubt }) => doubt > 0)
    .sort((a, b) => b.doubt - a.doubt);
  const merged = suspects.flatMap(({ figure, objections }) => {
    const own = objections.filter((verdict) => open.has(verdict));
    if (own.length < 2) return [];
    for (const verdict of own) open.delete(verdict);
    return aboutFigure(figure, own);
  });
  return [...merged, ...open];
}
