import { formatPath } from "../../../messages/problem.ts";
import { priceOn } from "../../../plan/adjustments.ts";
import { isEsop } from "../../../plan/grants.ts";
import type { Amendment, Plan } from "../../../plan/model.ts";
import type { Change } from "../../../rules/amendment/changes.ts";
import { judgeAmendment } from "../../../rules/amendment/verdicts.ts";
import { groundsOf, instrumentVariables, type PlanContext, partName, priceText } from "../common.ts";
import { planVariables } from "../plan.ts";

const isOfTargets = ({ path }: Change): boolean => path[0] === "performance" && path[1] === "targets";
const isOfSchedule = ({ path }: Change): boolean => path.includes("tranches") || path.includes("lateTranches");

/** What an amendment changes. Targets and schedules are shown whole, before and after; the rest term by term. */
export function revisionVariables(context: PlanContext, amendment: Amendment) {
  const changes = judgeAmendment(amendment).changes.filter(({ amends }) => amends);
  const under = (plan: Plan) => planVariables({ ...context, plan }, []);
  return {
    reason: groundsOf(amendment.event.reason),
    reasonField: formatPath([...amendment.event.path, "reason"]),
    versions: [
      { isRevised: false, ...under(amendment.before) },
      { isRevised: true, ...under(amendment.after) },
    ],
    revisesTargets: changes.some(isOfTargets),
    revisesSchedule: changes.some(isOfSchedule),
    clauses: changes
      .filter((change) => !isOfTargets(change) && !isOfSchedule(change))
      .flatMap((change) => clausesOf({ ...context, plan: amendment.after }, amendment, change)),
  };
}

function clausesOf(context: PlanContext, { before, event }: Amendment, change: Change) {
  const { path, message } = change;
  const [section = "", ...trail] = (message.zh.split("：")[0] ?? "").split(" › ");
  const values = { was: change.before ?? null, becomes: change.after ?? null };
  const award = path[0] === "awards" ? context.plan.awards[Number(path[1])] : undefined;
  const clause = trail.join("：") || section;
  if (!award) return [{ clause: isEsop(before) ? clause.replace("有效期", "存续期") : clause, ...values }];
  const { name, price } = instrumentVariables(context, award).terms;
  const grant = path[2] === "grants" ? award.grants[Number(path[3])] : undefined;
  const whose = `${grant ? `${partName(context, grant)}的` : ""}${name}`;
  if (path.at(-1) !== "price") return [{ clause: [whose, ...trail.slice(grant ? 3 : 1)].join("："), ...values }];
  // The new price takes the place of the one then in force, which dividends may have moved from the draft's.
  const earlier = before.awards[Number(path[1])]?.grants[grant ? Number(path[3]) : 0];
  const was = earlier ? priceText(priceOn(before, earlier, event.date)) : null;
  return [{ clause: `${whose}：${price}（元/股）`, ...values, was }];
}
