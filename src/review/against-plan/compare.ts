import { type Text, text } from "../../messages/text.ts";
import type { Amendment, Plan } from "../../plan/model.ts";
import { recordOf } from "../../plan/records.ts";
import { asAnnounced } from "../../plan/versions.ts";
import { keyOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { statesTerms } from "../statements/kind.ts";
import { paperTitle, stepOfPaper } from "./find-step.ts";
import type { PlanVerdict } from "./held.ts";
import { compareWithLedger } from "./ledger.ts";
import { stepsOf } from "./steps.ts";
import { compareInstruments, compareNames, compareTerms } from "./terms.ts";

interface Comparison {
  verdicts: PlanVerdict[];
  /** What the paper was held against, where that is not simply the plan as announced. */
  notes: Text[];
}

/** These speak of nothing but the draft. A resolution or a notice has other business, with figures of its own. */
const ON_THE_DRAFT = /草案|名单(?!.*(?:公示|意见))/;
const NO_STEP = text(
  "按标题和日期，未在计划文件中找到本文所述的事项，因此未与计划文件比对。请补记该事件，或在 records 中填写其会议和公告的日期。",
  "The plan file has no step that fits this paper's title and dates, so nothing was compared with it. Record the event, or give its meetings' and papers' dates in records.",
);

/** The last one that the board had adopted by the draft's date, or else the first. */
function amendmentShown({ identity }: Analysis, plan: Plan): Amendment | undefined {
  if (!identity.isRevised) return undefined;
  const until = identity.coverDate?.value.to ?? identity.dated?.value.to;
  const isAdopted = ({ event }: Amendment): boolean =>
    !until || (recordOf(plan, event.date).board?.date ?? event.date) <= until;
  return plan.amendments?.findLast(isAdopted) ?? plan.amendments?.[0];
}

function compareDraft(analysis: Analysis, plan: Plan): Comparison {
  const amendment = amendmentShown(analysis, plan);
  const version = amendment?.after ?? asAnnounced(plan);
  const verdicts = [compareNames, compareInstruments, compareTerms].flatMap((compare) => compare(analysis, version));
  const date = amendment?.event.date;
  const note = text(`已与 ${date} 变更后的条款比对。`, `It was compared with the terms as amended on ${date}.`);
  return { verdicts, notes: date ? [note] : [] };
}

/** Holds a draft against the terms that it states, and any other paper against the ledger at its step. */
export function compareWithPlan(analysis: Analysis, plan: Plan): Comparison {
  if (statesTerms(analysis.identity.kind)) return compareDraft(analysis, plan);
  const steps = stepsOf(plan);
  const step = stepOfPaper(analysis, plan, steps);
  if (!step) return { verdicts: [], notes: [NO_STEP] };
  const isOnDraft = step.kinds.includes("approval") && ON_THE_DRAFT.test(paperTitle(analysis));
  const terms = [...compareNames(analysis, plan), ...(isOnDraft ? compareTerms(analysis, asAnnounced(plan)) : [])];
  const seen = new Set(terms.flatMap(({ spots }) => spots.map(keyOf)));
  const figures = compareWithLedger(analysis, plan, step, steps).filter(({ spots }) =>
    spots.every((spot) => !seen.has(keyOf(spot))),
  );
  const verdicts = [...terms, ...figures];
  const note = text(
    `已按计划文件中 ${step.date} 的事项比对，共 ${verdicts.length} 处。`,
    `It was taken for the plan file's step of ${step.date}, and compared with it at ${verdicts.length} places.`,
  );
  return { verdicts, notes: [note] };
}
