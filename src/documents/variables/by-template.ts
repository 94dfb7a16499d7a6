import type { insiderVariables, publicityVariables, signatoryVariables } from "./approval/reports.ts";
import type { selfCheckVariables } from "./approval/self-check.ts";
import type { Nullable } from "./common.ts";
import type { historyVariables } from "./company.ts";
import type { actionVariables, adjustmentVariables, methodVariables } from "./events/adjustment.ts";
import type { amendmentVariables } from "./events/amendment.ts";
import type { assessedTrancheVariables, resultVariables } from "./events/assessment.ts";
import type { cancellationVariables } from "./events/cancellation.ts";
import type { awardResultVariables, trancheResultVariables } from "./events/conditions-met.ts";
import type { departureVariables } from "./events/departure.ts";
import type { expiryVariables, unlockingVariables } from "./events/esop-notices.ts";
import type { exerciseVariables } from "./events/exercise.ts";
import type { holderMeetingVariables } from "./events/holder-meeting.ts";
import type { listingVariables } from "./events/listing.ts";
import type { boughtBackVariables, lossVariables } from "./events/losses.ts";
import type { receivedVariables } from "./events/reallocation.ts";
import type { completionVariables, repurchaseVariables } from "./events/repurchase.ts";
import type { allotmentVariables, GrantVariables, holderVariables } from "./grant.ts";
import type { grantDayVariables, registrationVariables } from "./grants/papers.ts";
import type { lapseVariables } from "./grants/reserve.ts";
import type { opinionVariables } from "./opinion/opinion.ts";
import type { AwardVariables, PlanVariables } from "./plan.ts";
import type { reportVariables } from "./report.ts";
import type { shareholderVariables } from "./shareholders.ts";
import type { ownPaperVariables, StepVariables } from "./step.ts";

/**
 * The variables of each template in `templates/documents/`: a public promise, so add to them and take nothing away.
 * The compiler holds the jobs to these types, and `npm run generate` makes from them what templates are checked against.
 */
export interface VariablesByTemplate {
  plan: OfPlan;
  summary: OfPlan;
  "appraisal-rules": OfPlan;
  "grantee-list": OfPlan;
  "esop-plan": OfPlan;
  "esop-summary": OfPlan;
  "esop-rules": OfPlan;
  "board-resolution": OfPlan;
  "reviewer-opinion": OfPlan;
  "self-check": OfPlan & { form: ReturnType<typeof selfCheckVariables> };
  undertaking: OfPlan & { signatories: ReturnType<typeof signatoryVariables> };
  "publicity-report": OfPlan & { publicity: ReturnType<typeof publicityVariables> };
  "insider-report": OfPlan & { insiders: ReturnType<typeof insiderVariables> };
  "shareholder-notice": OfPlan & { assembly: ReturnType<typeof shareholderVariables> };
  "shareholder-resolution": OfPlan & { assembly: ReturnType<typeof shareholderVariables> };
  "compliance-report": OfPlan & { report: ReturnType<typeof reportVariables> };

  agreement: OfGrant & OfAllotment;
  subscription: OfGrant & OfAllotment;
  "grant-notice": OfGrant & OfAllotment;
  "grant-announcement": OfAwards<ReturnType<typeof grantDayVariables>>;
  "grant-list": OfAwards<ReturnType<typeof grantDayVariables>>;
  "list-adjustment": OfAwards<ReturnType<typeof grantDayVariables>>;
  "grant-result": OfAwards<ReturnType<typeof registrationVariables>>;
  "esop-transfer": OfAwards<ReturnType<typeof registrationVariables>>;
  "reserve-lapse": OfAwards<{ lapse: ReturnType<typeof lapseVariables> }>;

  "adjustment-notice": OfEvent & OfHolder & Adjustment;
  "adjustment-announcement": OfAwards<Adjustment & ReturnType<typeof methodVariables>>;
  "assessment-notice": OfEvent & OfHolder & Assessment<ReturnType<typeof resultVariables>>;
  "conditions-announcement": OfAwards<
    Assessment<ReturnType<typeof trancheResultVariables>> &
      ReturnType<typeof awardResultVariables> & { hasOneOutcome: boolean }
  >;
  "exercise-form": OfEvent & OfHolder & Assessment<ReturnType<typeof resultVariables>>;
  "exercise-notice": OfEvent & OfHolder & { lines: ReturnType<typeof exerciseVariables>[] };
  "departure-notice": OfEvent & OfHolder & ReturnType<typeof departureVariables>;
  "forfeiture-notice": OfEvent & OfHolder & { bought: Nullable<BoughtBack>; lost: Nullable<Lost> };
  "reallocation-notice": OfEvent &
    OfHolder & { received: Nullable<ReturnType<typeof receivedVariables>>; refund: Nullable<BoughtBack> };
  "release-listing": OfAwards<ReturnType<typeof listingVariables>>;
  "exercise-listing": OfAwards<ReturnType<typeof listingVariables>>;
  "repurchase-announcement": OfAwards<ReturnType<typeof repurchaseVariables>>;
  "creditor-notice": OfAwards<ReturnType<typeof repurchaseVariables>>;
  "repurchase-completion": OfAwards<ReturnType<typeof completionVariables>>;
  "cancellation-announcement": OfAwards<ReturnType<typeof cancellationVariables>>;
  "meeting-notice": OfEvent & OfHolder & HolderMeeting & { units: string };
  "meeting-resolution": OfAwards<HolderMeeting>;
  "meeting-announcement": OfAwards<HolderMeeting>;
  "esop-unlocking": OfAward & OfStep & ReturnType<typeof unlockingVariables>;
  "esop-expiry": OfAward & OfStep & ReturnType<typeof expiryVariables>;
  "amendment-announcement": OfAward & OfStep & { amendment: ReturnType<typeof amendmentVariables> };

  "step-resolution": OfPlan;
  "step-opinion": OfPlan;
  "legal-opinion": OfPlan & Opinion;
  "legal-checklist": OfPlan & Opinion;
}

export type OfStep = { step: StepVariables; paper: ReturnType<typeof ownPaperVariables> };
export type OfPlan = PlanVariables & OfStep;
export type OfAward = PlanVariables & AwardVariables & { history: ReturnType<typeof historyVariables> };
export type OfGrant = OfAward & { grant: GrantVariables };
export type OfEvent = OfAward & { date: string; signed: string };
/** A paper of the company: `byAward` has each award's variables, and the first award's are also at the top. */
export type OfAwards<Own> = OfEvent & OfStep & Own & { byAward: (AwardVariables & Own)[] };
export type OfHolder = { holder: ReturnType<typeof holderVariables> };
export type OfAllotment = OfHolder & { allotment: ReturnType<typeof allotmentVariables> };

type Adjustment = {
  action: ReturnType<typeof actionVariables>;
  lines: (ReturnType<typeof adjustmentVariables> & { isSummed: boolean })[];
};
type Assessment<Line> = { year: number; lines: (ReturnType<typeof assessedTrancheVariables> & Line)[] };
type Opinion = { opinion: ReturnType<typeof opinionVariables> };
type BoughtBack = ReturnType<typeof boughtBackVariables>;
type Lost = ReturnType<typeof lossVariables>;
type HolderMeeting = { meeting: ReturnType<typeof holderMeetingVariables> };
