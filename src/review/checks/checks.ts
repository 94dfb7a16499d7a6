import { checkAllocations } from "./allocation.ts";
import { checkArithmetic } from "./arithmetic.ts";
import { checkAssessmentYears } from "./assessment-years.ts";
import { checkBlackouts } from "./blackouts.ts";
import { checkBlanks } from "./blanks.ts";
import { checkBuyback } from "./buyback.ts";
import { checkConsistency, checkParts } from "./consistency.ts";
import { checkContents } from "./contents.ts";
import { checkCost } from "./cost.ts";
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
import { checkSchedules } from "./schedules.ts";
import { checkSuperseded } from "./superseded.ts";
import { checkTargets } from "./targets.ts";
import type { Check } from "./verdict.ts";
import { checkWindows } from "./windows.ts";

export const CHECKS: readonly Check[] = [
  // Figures
  checkPercentages,
  checkParts,
  checkAllocations,
  checkHeadCounts,
  checkPrices,
  checkBuyback,
  checkArithmetic,
  checkCost,
  checkFormulas,
  // One statement against another
  checkConsistency,
  checkRepetition,
  checkSchedules,
  checkTargets,
  checkAssessmentYears,
  checkRatings,
  checkWindows,
  checkDates,
  // The text
  checkContents,
  checkBlanks,
  checkNumbering,
  checkReferences,
  checkLeftovers,
  checkRecitals,
  checkBlackouts,
  checkSuperseded,
];
