// A table can be read word for word and still be wrong, if a sentence beside it changes what it pays.

import { Exact } from "../../../values/exact.ts";
import { statedRatio } from "../../../values/format.ts";
import type { Passage, Spot } from "../../draft/model.ts";
import { cellsOf, matchesIn, sentenceOf, textOf } from "../../draft/spots.ts";
import { withPercentages } from "../../statements/payouts.ts";
import { type Fields, Sourced, spelling } from "../sourced.ts";
import * as WORDS from "./words.ts";

const PAYOUT_FIELDS = ["payout", "completion", "triggerPayout", "factor", "weight"];
const CLAUSE = /[^；。]+/g;
const SHARE = /(?<![\d.])(?:(\d\d?(?:\.\d+)?)%|(0\.\d*[1-9])(?![\d%万亿元]))|分之|百分点/g;

function prose(section: readonly Passage[]): Passage[] {
  return section.filter(({ isRow }) => !isRow);
}

/** The cells that give only a share, in a table that says what is paid. */
function payoutCellsIn(section: readonly Passage[]): Spot[] {
  const paysOut = (row: Passage): boolean => cellsOf(row).some((cell) => WORDS.PAYOUT_COLUMN.test(textOf(cell)));
  return section
    .filter(({ table, index }) =>
      table?.rows.some((row) => row.index <= index && section.includes(row) && paysOut(row)),
    )
    .flatMap(cellsOf)
    .filter((cell) => WORDS.PAYOUT_CELL.test(textOf(cell)));
}

/** A clause or a cell about payouts with a share between none and all that the imported conditions do not hold. */
export function unusedShareIn(section: readonly Passage[], conditions: Fields[]): Spot | undefined {
  const held = spelling(conditions);
  const holds = (fields: readonly string[], share: Exact): boolean =>
    fields.some((field) => held.includes(`"${field}":"${statedRatio(share)}"`));
  // A line that starts at 60% is printed as 60% + … × 40%.
  const isHeld = (share: Exact): boolean =>
    share.isZero() || holds(PAYOUT_FIELDS, share) || holds(["triggerPayout"], Exact.ONE.minus(share));
  const clauses = matchesIn(prose(section), CLAUSE).filter(
    (at) => WORDS.BEARS_ON_PAYOUT.test(textOf(at)) && !WORDS.TRIGGER_AS_SHARE.test(withPercentages(textOf(at))),
  );
  return [...clauses, ...payoutCellsIn(section)].find((at) => {
    const words = withPercentages(textOf(at));
    if (WORDS.INTERPOLATES.test(words) && !/"trigger"|"payout":"completion"/.test(held)) return true;
    return [...words.matchAll(SHARE)].some(([, percent, fraction]) =>
      percent ? !isHeld(Exact.of(percent).over(100)) : !fraction || !isHeld(Exact.of(fraction)),
    );
  });
}

/** Words that speak of a payout between none and all, without a figure. */
export function partialPayoutIn(section: readonly Passage[]): Spot | undefined {
  return matchesIn(section, new RegExp(WORDS.PAYS_IN_PART, "g")).find(
    (at) => WORDS.OF_A_PAYOUT.test(sentenceOf(at)) || at.passage.isRow,
  );
}

/** Sentences that add a condition of their own to the table's. */
export function furtherConditionsIn(section: readonly Passage[]): Spot[] {
  return matchesIn(prose(section), WORDS.FURTHER_CONDITION);
}

/** Whether the best results earn the whole tranche. Where they do not, a level or a weight has been misread. */
export function canPayInFull(condition: Fields): boolean {
  const { tiers, any, all, weighted } = condition as Record<string, Fields[] | undefined>;
  if (tiers)
    return tiers.some(({ payout }) => payout instanceof Sourced && /^(?:100%|completion)$/.test(String(payout.value)));
  return any ? any.some(canPayInFull) : (all ?? weighted ?? []).every(canPayInFull);
}
