import { NO_LATE_EASING } from "../../law/boards.ts";
import { CHINEXT_ESOP_AMENDMENT, SSE_ESOP_AMENDMENT } from "../../law/esop.ts";
import { AMENDMENT, NO_CARRY_FORWARD } from "../../law/measures.ts";
import { GROUP_APPROVES_CHANGES } from "../../law/state.ts";
import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { priceOn } from "../../plan/adjustments.ts";
import { isReport, periodEnd } from "../../plan/cut-offs.ts";
import {
  countingStart,
  countsFromRegistration,
  isPricedAtGrant,
  pricingOf,
  scheduleOf,
  type TrancheAt,
} from "../../plan/grants.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { totalShare } from "../../plan/sums.ts";
import { addDays, type Day } from "../../values/day.ts";
import type { Exact } from "../../values/exact.ts";
import { inFull, statedRatio, yuan } from "../../values/format.ts";
import type { Details, RuleInfo } from "../rule.ts";

export const AMENDMENT_RULE: RuleInfo = {
  id: "amendment",
  title: text("计划的变更", "Amending a plan"),
  description: text(
    "适用于 amendment 事件和 diff。股东会通过前，变更由董事会审议；通过后须经股东会审议，且不得降低价格，不得导致提前解除限售、行权或归属。已经考核的年度，不得再降低其条件；在上交所主板，某年第三季度报告披露后降低该年条件的，提示关注。员工持股计划的变更须经持有人会议和董事会，在上交所主板还须经股东会，上述各项提示关注。",
    "Judged for an amendment event, and by diff. Before the meeting, the board approves a change. Afterwards the shareholders do, and it may neither lower a price nor release rights sooner. A year's conditions are not eased once it is assessed, and on the Shanghai main board easing them after its third-quarter report warns. An ESOP's change goes to the holders and the board, and on the Shanghai main board always to the shareholders; for it these bars only warn.",
  ),
  law: [
    AMENDMENT,
    NO_CARRY_FORWARD.stock,
    NO_CARRY_FORWARD.option,
    NO_LATE_EASING,
    GROUP_APPROVES_CHANGES,
    SSE_ESOP_AMENDMENT,
    CHINEXT_ESOP_AMENDMENT,
  ],
};

/** What may no longer be changed once the shareholders have approved the plan. Given its day, prices are as on that. */
export function forbiddenChanges(before: Plan, after: Plan, on?: Day): { at: Path; message: Text; details: Details }[] {
  return pairUp(before.awards, after.awards).flatMap(([oldAward, award]) => [
    ...(on ? [] : lowerPrice(oldAward.price, award.price, [...award.path, "price"])),
    ...successions(oldAward.grants, award.grants).flatMap(([oldGrant, grant]) => {
      const priced = (plan: Plan, each: Grant): Exact | undefined => priceOn(plan, each, on ?? grant.granted);
      const ownPrice =
        on || oldGrant.price || grant.price
          ? lowerPrice(
              priced({ ...before, events: after.events }, { ...oldGrant, granted: grant.granted }),
              priced(after, grant),
              [...(on && !grant.price ? award : grant).path, "price"],
            )
          : [];
      return [...ownPrice, ...lowerFloor(oldGrant, grant), ...soonerRelease(before, after, oldGrant, grant)];
    }),
  ]);
}

type Forbidden = ReturnType<typeof forbiddenChanges>;

/** By id; what is left over is paired in order, so that a new name hides nothing. */
export function pairUp<T extends { id: string }>(before: readonly T[], after: readonly T[]): [T, T][] {
  const renamed = before.filter((old) => !after.some(({ id }) => id === old.id));
  return after.flatMap((item): [T, T][] => {
    const old = before.find(({ id }) => id === item.id) ?? renamed.shift();
    return old ? [[old, item]] : [];
  });
}

/** Each grant with those whose place it takes: its old self, any that its people came from, or the class it splits. */
export function successions(before: readonly Grant[], after: readonly Grant[]): [Grant, Grant][] {
  const paired = new Map(pairUp(before, after).map(([old, grant]) => [grant, old]));
  const classes = before.filter(({ reserve }) => !reserve);
  const idsIn = (grant: Grant | undefined): Set<string> => new Set(grant?.holders.map(({ id }) => id));
  return after.flatMap((grant) => {
    const self = paired.get(grant);
    if (grant.reserve) return self ? [[self, grant]] : [];
    const [now, already] = [idsIn(grant), idsIn(self)];
    const origins = classes.filter(({ holders }) => holders.some(({ id }) => now.has(id) && !already.has(id)));
    const split = !self && classes.length === 1 ? classes : [];
    return [...new Set([...(self ? [self] : []), ...origins, ...split])].map((old): [Grant, Grant] => [old, grant]);
  });
}

/** A reserve that is priced at grant has no price yet, only its share of the averages. */
function lowerFloor(oldGrant: Grant, grant: Grant): Forbidden {
  const [was, is] = [pricingOf(oldGrant).ratio, pricingOf(grant).ratio];
  if (!isPricedAtGrant(grant) || !was || !is || is.gte(was)) return [];
  const message = text(
    `预留部分的定价比例由 ${statedRatio(was)} 降至 ${statedRatio(is)}。`,
    `The reserve's pricing ratio falls from ${statedRatio(was)} to ${statedRatio(is)}.`,
  );
  return [
    { at: [...grant.path, "pricing", "ratio"], message, details: { actual: is.toString(), limit: was.toString() } },
  ];
}

function lowerPrice(before: Exact | undefined, after: Exact | undefined, at: Path): Forbidden {
  if (!before || !after || after.gte(before)) return [];
  const message = text(
    `价格由 ${yuan(before)} 元降至 ${yuan(after)} 元。因派息等调整的，请记为事件。`,
    `The price falls from ${yuan(before)} to ${yuan(after)}. Record an adjustment for a dividend or the like as an event.`,
  );
  return [{ at, message, details: { actual: inFull(after), limit: inFull(before), suggestion: inFull(before) } }];
}

function releasedBy(schedule: readonly TrancheAt[], month: number): Exact {
  return totalShare(schedule.filter(({ from }) => from <= month));
}

function soonerRelease(before: Plan, after: Plan, oldGrant: Grant, grant: Grant): Forbidden {
  const { zh, en } = grantLabel(after, grant);
  const found: Forbidden = [];
  // Whichever day a reserve is granted on, it must not come out ahead.
  const cutOffs = [oldGrant, grant].flatMap(({ lateTranches, lastEarlyDay }) => {
    const last = lastEarlyDay ?? (isReport(lateTranches?.after) && periodEnd(lateTranches.after));
    return last ? [last, addDays(last, 1)] : [];
  });
  // The two schedules of a report with no date are compared as if it came at once.
  const on = (each: Grant, granted: Day | undefined): TrancheAt[] => {
    const after = each.lateTranches?.after;
    const assumed = !grant.granted && isReport(after) ? periodEnd(after) : undefined;
    return scheduleOf({ ...each, granted, lastEarlyDay: each.lastEarlyDay ?? assumed });
  };
  for (const granted of grant.granted || cutOffs.length === 0 ? [grant.granted] : cutOffs) {
    const [was, is] = [on(oldGrant, granted), on(grant, granted)];
    const ahead = is.find(({ from }) => releasedBy(is, from).gt(releasedBy(was, from)));
    if (!ahead) continue;
    const [now, then] = [releasedBy(is, ahead.from), releasedBy(was, ahead.from)];
    const message = text(
      `${zh}在第 ${ahead.from} 个月累计可行使 ${statedRatio(now)}，原为 ${statedRatio(then)}，属于提前行使。`,
      `By month ${ahead.from}, ${en} releases ${statedRatio(now)} instead of ${statedRatio(then)}, which is sooner.`,
    );
    found.push({ at: ahead.path, message, details: { actual: now.toString(), limit: then.toString() } });
  }
  const earlier = (at: Path, cause: string, causeEn: string): number =>
    found.push({
      at,
      message: text(`${cause}，${zh}的各期随之提前。`, `${causeEn}, which brings the tranches of ${en} forward.`),
      details: {},
    });
  const [oldStart, start] = [countingStart(oldGrant), countingStart(grant)];
  if (countsFromRegistration(oldGrant.award) && !countsFromRegistration(grant.award))
    earlier(
      [...grant.award.path, "countFrom"],
      "起算日由登记完成日改为授予日",
      "The tranches now count from the grant, not from registration",
    );
  else if (oldStart && start && start < oldStart)
    earlier(
      [...grant.path, countsFromRegistration(grant.award) ? "registered" : "granted"],
      `起算日由 ${oldStart} 改为 ${start}`,
      `The start moves from ${oldStart} to ${start}`,
    );
  if (before.conventions?.windowOpens === "day-after" && after.conventions?.windowOpens !== "day-after")
    earlier(["conventions", "windowOpens"], "各期改自届满当日开始", "Windows now open on the anniversary itself");
  return found;
}
