// A table can be read word for word and still be wrong, if a sentence beside it changes what it pays.

import { Exact } from "../../../values/exact.ts";
import { statedRatio } from "../../../values/format.ts";
import type { Passage, Spot } from "../../draft/model.ts";
import { matchesIn, sentenceOf, textOf } from "../../draft/spots.ts";
import { withPercentages } from "../../statements/payouts.ts";
import { type Fields, spelling } from "../sourced.ts";
import * as WORDS from "./words.ts";

const PAYOUT_FIELDS = "payout completion triggerPayout factor weight";
const CLAUSE = /[^；。]+/g;
const SHARE = /(?<![\d.])(?:(\d\d?(?:\.\d+)?)%|(0\.\d*[1-9])(?![\d%万亿元]))|分之|百分点/g;

function prose(section: readonly Passage[]): Passage[] {
  return section.filter(({ isRow }) => !isRow);
}

/** A clause about payouts with a share between none and all that the imported conditions do not hold. */
export function unusedShareIn(section: readonly Passage[], conditions: Fields[]): Spot | undefined {
  const held = spelling(conditions);
  const holds = (fields: string, share: Exact): boolean =>
    fields.split(" ").some((field) => held.includes(`"${field}":"${statedRatio(share)}"`));
  // A line that starts at 60% is printed as 60% + … × 40%.
  const isHeld = (share: Exact): boolean =>
    share.isZero() || holds(PAYOUT_FIELDS, share) || holds("triggerPayout", Exact.ONE.minus(share));
  return matchesIn(prose(section), CLAUSE).find((at) => {
    const words = withPercentages(textOf(at));
    if (!WORDS.BEARS_ON_PAYOUT.test(words) || WORDS.TRIGGER_AS_SHARE.test(words)) return false;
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
