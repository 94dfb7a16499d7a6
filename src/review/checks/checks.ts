import { type PaperKind, statesTerms } from "../statements/kind.ts";
import { checkAllocations } from "./allocation.ts";
import { checkArithmetic } from "./arithmetic.ts";
import { checkAssessmentYears } from "./assessment-years.ts";
import { checkBlackouts } from "./blackouts.ts";
import { checkBlanks } from "./blanks.ts";
import { checkBuyback } from "./buyback.ts";
import { checkConsistency, checkParts } from "./consistency.ts";
import { checkContents } from "./contents.ts";
import { checkCostTables, checkEstimates } from "./cost.ts";
import { checkDates } from "./dates.ts";
import { checkFormulas } from "./formulas.ts";
import { checkHeadCounts } from "./head-counts.ts";
import { checkLeftovers } from "./leftovers.ts";
import { checkNumbering } from "./numbering.ts";
import { checkPercentages } from "./percentages.ts";
import { checkPrices } from "./prices.ts";
import { checkRatings } from "./ratings.ts";
import { checkRecitals } from "./recitals.ts";
import { checkReferences } from "./references.ts";
import { checkRepetition } from "./repetition.ts";
import { checkRestatements } from "./restatements.ts";
import { checkSchedules } from "./schedules.ts";
import { checkSuperseded } from "./superseded.ts";
import { checkTargets } from "./targets.ts";
import type { Check } from "./verdict.ts";
import { checkWindows } from "./windows.ts";

/** What any paper can be held to from its own words. */
const OF_ANY_PAPER: readonly Check[] = [
  checkPercentages,
  checkAllocations,
  checkBuyback,
  checkArithmetic,
  checkCostTables,
  checkFormulas,
  checkDates,
  checkBlanks,
  checkNumbering,
];

/** These take each of the plan's terms to have one value throughout. */
const OF_TERMS: readonly Check[] = [
  checkParts,
  checkHeadCounts,
  checkPrices,
  checkEstimates,
  checkConsistency,
  checkRepetition,
  checkRestatements,
  checkSchedules,
  checkTargets,
  checkAssessmentYears,
  checkRatings,
  checkWindows,
  checkLeftovers,
  checkRecitals,
  checkBlackouts,
  checkSuperseded,
];

/** A summary leaves items out, and refers to the chapters of the full plan. */
const OF_FULL_PLAN: readonly Check[] = [checkContents, checkReferences];

export function checksFor(kind: PaperKind): Check[] {
  return [...OF_ANY_PAPER, ...(statesTerms(kind) ? OF_TERMS : []), ...(kind === "plan" ? OF_FULL_PLAN : [])];
}
