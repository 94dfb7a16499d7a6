import { inForce } from "../../law/provision.ts";
import { forOwner, GRANT_INTERVAL } from "../../law/state.ts";
import { otherPlansOn } from "../../ledger/other-plans.ts";
import type { Path } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { firstGrantsOf } from "../../plan/grants.ts";
import { placeOfLink } from "../../plan/linked.ts";
import type { Plan } from "../../plan/model.ts";
import { grantDeadline } from "../../timeline/deadlines.ts";
import { addMonths, compareDays, type Day, day, yearOf } from "../../values/day.ts";
import { defineRule, isStatePlan, under, type Verdict } from "../rule.ts";

interface Round {
  granted: Day;
  at: Path;
}

export const soeGrantInterval = defineRule({
  id: "soe-grant-interval",
  title: text("国有控股：两期授予的间隔", "State-controlled: interval between rounds"),
  description: text(
    "两期授予至少间隔一个完整的会计年度；中央企业控股公司为 12 个月。其他股权激励计划的授予，以及本计划在 60 日期限之后的授予，各为一期；预留和因减持而暂缓的授予不算。",
    "A full fiscal year lies between two rounds of grants, or 12 months for a centrally controlled company. Another incentive plan's grant is a round, as is a grant of this plan after the 60 days. A reserve is not, nor a grant deferred after a sale.",
  ),
  law: [GRANT_INTERVAL],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const interval = inForce(forOwner(GRANT_INTERVAL, plan.company), announced);
    const [say, { count, unit }] = [under(interval), interval.value];
    const freeFrom = ({ granted }: Round): Day =>
      unit === "months" ? addMonths(granted, count) : day(`${yearOf(granted) + count + 1}-01-01`);
    const others = (otherPlansOn(plan) ?? [])
      .filter(({ kind, stage }) => kind === "incentive" && stage !== "ended")
      .flatMap<{ granted: Day | undefined; at: Path }>(({ linked, granted, path }) =>
        linked
          ? roundsOf(linked.plan).map((round) => ({ granted: round.granted, at: placeOfLink(linked) }))
          : [{ granted, at: [...path, "granted"] }],
      );
    const own = roundsOf(plan);
    const rounds = [...others.flatMap(({ granted, at }) => (granted ? [{ granted, at }] : [])), ...own].sort(byDay);
    const verdicts = rounds.flatMap((round, index): Verdict[] => {
      const previous = rounds[index - 1];
      if (!previous || !(own.includes(round) || own.includes(previous))) return [];
      const limit = freeFrom(previous);
      const message = text(
        `上一期于 ${previous.granted} 授予，下一期最早为 ${limit}，实为 ${round.granted}。`,
        `One round was granted on ${previous.granted}, so the next is due from ${limit}. It is on ${round.granted}.`,
      );
      const details = { actual: round.granted, limit, related: [previous.at] };
      return [say[round.granted >= limit ? "pass" : "warn"](round.at, message, details)];
    });
    const last = rounds.at(-1);
    if (own.length === 0 && last) {
      const [limit, deadline] = [freeFrom(last), grantDeadline(plan)];
      const message = text(
        `上一期于 ${last.granted} 授予，本计划最早于 ${limit} 授予。`,
        `The last round was granted on ${last.granted}, so this plan may be granted from ${limit}.`,
      );
      const tooLate = deadline && limit > (deadline.tolled ?? deadline.plain);
      verdicts.push(say[limit <= announced ? "pass" : tooLate ? "warn" : "pending"](last.at, message, { limit }));
    }
    const unknown = text("无法核对两期授予的间隔", "the interval between rounds is unknown");
    return [...verdicts, ...others.filter(({ granted }) => !granted).map(({ at }) => say.missing(at, unknown))];
  },
});

const byDay = (a: Round, b: Round): number => compareDays(a.granted, b.granted);

/** The plan's first grant, and each later day on which it grants anew. Classes granted in the 60 days are one round. */
export function roundsOf(plan: Plan): Round[] {
  const dated = firstGrantsOf(plan)
    .flatMap(({ granted, path, holders }) => (granted ? [{ granted, holders, at: [...path, "granted"] }] : []))
    .sort(byDay);
  const [first] = dated;
  if (!first) return [];
  const deadline = grantDeadline(plan);
  const firstRoundEnds = deadline ? (deadline.tolled ?? deadline.plain) : addMonths(first.granted, 2);
  const later = dated.filter(({ granted, holders }, index) => {
    const isDeferred = holders.length > 0 && holders.every(({ lastSale }) => lastSale);
    return index > 0 && granted > firstRoundEnds && granted !== dated[index - 1]?.granted && !isDeferred;
  });
  return [first, ...later];
}
