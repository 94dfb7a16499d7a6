import { refuseImpossible } from "../ledger/replay.ts";
import { type Text, text } from "../messages/text.ts";
import { grantedOn, grantsOf } from "../plan/grants.ts";
import type { Plan } from "../plan/model.ts";
import { planOn } from "../plan/versions.ts";
import { type Day, earliest } from "../values/day.ts";
import { type Cost, estimateCost } from "./cost.ts";
import { trueUpCost } from "./true-up.ts";

const NOT_TRUED_UP = text(
  "这是按假设测算的费用，未按实际授予和此后的情况修正。入账请给出截至日。",
  "This is the estimate, not trued up for the real grant or what followed. For the accounts, give an as-of date.",
);

/** The estimate, or with a date the expense as trued up on that day. A plan that contradicts itself is refused. */
export function expenseOf(plan: Plan, asOf?: Day): Cost {
  refuseImpossible(plan);
  if (asOf) return trueUpCost(plan, asOf);
  const firstGranted = earliest(grantsOf(plan).map(grantedOn));
  const version = planOn(plan, firstGranted);
  const amendment = plan.amendments?.find(({ after }) => after === version);
  const cost = estimateCost(version);
  const notes = [...(firstGranted ? [NOT_TRUED_UP] : []), ...(amendment ? [amendedOn(amendment.event.date)] : [])];
  return { ...cost, notes: [...notes, ...cost.notes] };
}

function amendedOn(date: Day): Text {
  return text(
    `测算依据 ${date} 变更后的条款，可能与最初公告的草案不同。`,
    `The estimate follows the terms as amended on ${date}, and may differ from the draft as first announced.`,
  );
}
