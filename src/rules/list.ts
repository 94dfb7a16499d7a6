import { type Text, text } from "../messages/text.ts";
import { companyEligibility } from "./eligibility/company-eligibility.ts";
import { financialAssistance } from "./eligibility/financial-assistance.ts";
import { granteeEligibility } from "./eligibility/grantee-eligibility.ts";
import { instrumentAvailable } from "./eligibility/instrument-available.ts";
import { namedGrantees } from "./eligibility/named-grantees.ts";
import { shareSource } from "./eligibility/share-source.ts";
import { esopConsultation } from "./esop/esop-consultation.ts";
import { esopExplanations } from "./esop/esop-explanations.ts";
import { esopLargeHolding } from "./esop/esop-large-holding.ts";
import { esopLockup } from "./esop/esop-lockup.ts";
import { esopPurchaseDeadline } from "./esop/esop-purchase-deadline.ts";
import { holderMeetingNotice } from "./esop/holder-meeting-notice.ts";
import { eventPossible } from "./events/event-possible.ts";
import { exerciseBlackout } from "./events/exercise-blackout.ts";
import { exerciseEligibility } from "./events/exercise-eligibility.ts";
import { exerciseTradingDay } from "./events/exercise-trading-day.ts";
import { approvedPrice } from "./price/approved-price.ts";
import { everyAverage } from "./price/every-average.ts";
import { parValue } from "./price/par-value.ts";
import { priceFile } from "./price/price-file.ts";
import { priceFloor } from "./price/price-floor.ts";
import { pricingExplanation } from "./price/pricing-explanation.ts";
import { repurchasePrice } from "./price/repurchase-price.ts";
import { statedPriceFloor } from "./price/stated-price-floor.ts";
import { boardVote } from "./procedure/board-vote.ts";
import { coolingOff } from "./procedure/cooling-off.ts";
import { dateOrder } from "./procedure/date-order.ts";
import { grantBlackout } from "./procedure/grant-blackout.ts";
import { grantConditions } from "./procedure/grant-conditions.ts";
import { grantWithinDeadline } from "./procedure/grant-deadline.ts";
import { grantTradingDay } from "./procedure/grant-trading-day.ts";
import { legalOpinion } from "./procedure/legal-opinion.ts";
import { listReview } from "./procedure/list-review.ts";
import { meetingNotice } from "./procedure/meeting-notice.ts";
import { meetingVote } from "./procedure/meeting-vote.ts";
import { promptDisclosure } from "./procedure/prompt-disclosure.ts";
import { publicityPeriod } from "./procedure/publicity-period.ts";
import { reserveWithinDeadline } from "./procedure/reserve-deadline.ts";
import { shortSwing } from "./procedure/short-swing.ts";
import type { Rule } from "./rule.ts";
import { assessedYear } from "./schedule/assessed-year.ts";
import { firstWait } from "./schedule/first-wait.ts";
import { individualConditions } from "./schedule/individual-conditions.ts";
import { nonCompete } from "./schedule/non-compete.ts";
import { peerCount } from "./schedule/peer-count.ts";
import { planTerm } from "./schedule/plan-term.ts";
import { registrationWait } from "./schedule/registration-wait.ts";
import { reserveSchedule } from "./schedule/reserve-schedule.ts";
import { reserveTerm } from "./schedule/reserve-term.ts";
import { trancheConditions } from "./schedule/tranche-conditions.ts";
import { trancheLength } from "./schedule/tranche-length.ts";
import { trancheOverlap } from "./schedule/tranche-overlap.ts";
import { trancheShare } from "./schedule/tranche-share.ts";
import { trancheSum } from "./schedule/tranche-sum.ts";
import { allocationSum } from "./size/allocation-sum.ts";
import { individualCap } from "./size/individual-cap.ts";
import { otherPlans } from "./size/other-plans.ts";
import { reserveCap } from "./size/reserve-cap.ts";
import { sharedReserve } from "./size/shared-reserve.ts";
import { totalCap } from "./size/total-cap.ts";
import { treasuryShares } from "./size/treasury-shares.ts";
import { estimateInputs } from "./slips/estimate-inputs.ts";
import { granteeCount } from "./slips/head-count.ts";
import { perShareFigures } from "./slips/per-share-figures.ts";
import { resultScale } from "./slips/result-scale.ts";
import { samePerson } from "./slips/same-person.ts";
import { stockCode } from "./slips/stock-code.ts";
import { soeApproval } from "./state/soe-approval.ts";
import { soeBeforeProfit } from "./state/soe-before-profit.ts";
import { soeBenchmark } from "./state/soe-benchmark.ts";
import { soeBlackout } from "./state/soe-blackout.ts";
import { soeEvenRelease } from "./state/soe-even-release.ts";
import { soeFirstPlan } from "./state/soe-first-plan.ts";
import { soeGovernance } from "./state/soe-governance.ts";
import { soeGrantInterval } from "./state/soe-grant-interval.ts";
import { soeGrantTarget } from "./state/soe-grant-target.ts";
import { soeGrantValue } from "./state/soe-grant-value.ts";
import { soeHoldback } from "./state/soe-holdback.ts";
import { soeIndicators } from "./state/soe-indicators.ts";
import { soeLeastSize } from "./state/soe-least-size.ts";
import { soeLeavers } from "./state/soe-leavers.ts";
import { soeMajorHolders } from "./state/soe-major-holders.ts";
import { soeOptionValuation } from "./state/soe-option-valuation.ts";
import { soePeers } from "./state/soe-peers.ts";
import { soePrice } from "./state/soe-price.ts";
import { soeReleaseSpan } from "./state/soe-release-span.ts";
import { soeRepurchase } from "./state/soe-repurchase.ts";
import { soeReserve } from "./state/soe-reserve.ts";
import { soeTerm } from "./state/soe-term.ts";
import { soeTotalCap } from "./state/soe-total-cap.ts";
import { soeTwoYearCap } from "./state/soe-two-year-cap.ts";
import { soeWait } from "./state/soe-wait.ts";

/** Every rule that `check` runs, in the order in which it reports them. */
export const SUBJECTS: readonly { subject: Text; rules: readonly Rule[] }[] = [
  {
    subject: text("规模", "Size"),
    rules: [totalCap, individualCap, otherPlans, reserveCap, sharedReserve, allocationSum, treasuryShares],
  },
  {
    subject: text("价格", "Price"),
    rules: [
      priceFloor,
      priceFile,
      everyAverage,
      parValue,
      approvedPrice,
      statedPriceFloor,
      pricingExplanation,
      repurchasePrice,
    ],
  },
  {
    subject: text("资格", "Eligibility"),
    rules: [
      companyEligibility,
      granteeEligibility,
      namedGrantees,
      financialAssistance,
      instrumentAvailable,
      shareSource,
    ],
  },
  {
    subject: text("期限与考核", "Schedule and conditions"),
    rules: [
      planTerm,
      nonCompete,
      reserveTerm,
      reserveSchedule,
      trancheSum,
      firstWait,
      registrationWait,
      trancheLength,
      trancheShare,
      trancheOverlap,
      trancheConditions,
      assessedYear,
      individualConditions,
      peerCount,
    ],
  },
  {
    subject: text("程序", "Procedure"),
    rules: [
      dateOrder,
      coolingOff,
      boardVote,
      promptDisclosure,
      publicityPeriod,
      listReview,
      legalOpinion,
      meetingNotice,
      meetingVote,
      grantConditions,
      grantWithinDeadline,
      grantTradingDay,
      grantBlackout,
      shortSwing,
      reserveWithinDeadline,
    ],
  },
  {
    subject: text("国有控股公司", "State-controlled companies"),
    rules: [
      soeGovernance,
      soeApproval,
      soeMajorHolders,
      soeFirstPlan,
      soeTwoYearCap,
      soeTotalCap,
      soeLeastSize,
      soeTerm,
      soeGrantInterval,
      soeWait,
      soeReleaseSpan,
      soeEvenRelease,
      soeBeforeProfit,
      soeHoldback,
      soeGrantValue,
      soeOptionValuation,
      soePrice,
      soeIndicators,
      soeGrantTarget,
      soeBenchmark,
      soePeers,
      soeBlackout,
      soeLeavers,
      soeRepurchase,
      soeReserve,
    ],
  },
  {
    subject: text("员工持股计划", "ESOPs"),
    rules: [
      esopLockup,
      esopPurchaseDeadline,
      esopConsultation,
      esopLargeHolding,
      esopExplanations,
      holderMeetingNotice,
    ],
  },
  {
    subject: text("后续事件", "Events"),
    rules: [eventPossible, exerciseBlackout, exerciseTradingDay, exerciseEligibility],
  },
  {
    subject: text("疑似笔误", "Likely slips"),
    rules: [stockCode, estimateInputs, perShareFigures, resultScale, granteeCount, samePerson],
  },
];

export const RULES: readonly Rule[] = SUBJECTS.flatMap(({ rules }) => rules);
