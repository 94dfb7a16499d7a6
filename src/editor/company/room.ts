import { TOTAL_CAP } from "../../law/boards.ts";
import { ESOP_INDIVIDUAL_CAP, ESOP_TOTAL_CAP } from "../../law/esop.ts";
import { INDIVIDUAL_CAP } from "../../law/measures.ts";
import { ifInForce, type Law } from "../../law/provision.ts";
import { capitalOn } from "../../ledger/capital/capital.ts";
import { kindOf, otherPlansOfKind, type PlanKind } from "../../ledger/other-plans.ts";
import { type GrantStanding, standingOn } from "../../ledger/standing.ts";
import { isStateControlled } from "../../plan/grants.ts";
import { identify, possiblyOne } from "../../plan/identity.ts";
import type { Plan } from "../../plan/model.ts";
import { hasTitle } from "../../plan/same-plan.ts";
import type { Day } from "../../values/day.ts";
import { Exact, type Shares } from "../../values/exact.ts";
import { grouped, statedRatio } from "../../values/format.ts";
import { groupBy } from "../../values/group.ts";
import { sumShares } from "../../values/shares.ts";
import type { Gauge } from "../protocol.ts";
import { againstCap } from "../views/verdicts.ts";

/** What one company may still grant. */
export interface Room {
  company: string;
  gauges: Gauge[];
  remarks: string[];
}

const POOLS: Record<PlanKind, string> = { incentive: "股权激励计划", esop: "员工持股计划" };

function gaugeOf(title: string, actual: Shares, limit: Shares, isWhole: boolean): Gauge {
  const { figures, margin } = againstCap(Exact.of(actual), Exact.of(limit));
  return {
    title,
    actual,
    limit,
    status: actual > limit ? "fail" : isWhole ? "pass" : "missing",
    figures,
    margin: actual < limit && !isWhole ? `至多${margin}` : margin,
  };
}

function largestHolder(standings: readonly GrantStanding[]) {
  const rows = new Map(standings.map(({ grant, named }) => [grant, named.map(({ holder }) => holder)]));
  const people = identify([...rows.keys()], (grant) => rows.get(grant) ?? []);
  const totals = new Map(people.all.map((person) => [person, 0]));
  for (const { holder, quantity } of standings.flatMap(({ named }) => named))
    totals.set(people.of(holder), (totals.get(people.of(holder)) ?? 0) + quantity);
  const [largest] = [...totals].sort(([, a], [, b]) => b - a);
  return largest && { row: largest[0].rows[0], total: largest[1], isSure: possiblyOne(people.all).length === 0 };
}

function poolOf(plans: [Plan, ...Plan[]], capital: Shares, day: Day, allRead: boolean): Omit<Room, "company"> {
  const latest = plans.at(-1) ?? plans[0];
  const kind = kindOf(latest);
  const standings = plans.flatMap((plan) => standingOn(plan, day).grants);
  const others = otherPlansOfKind(latest, day);
  const outside = (others ?? []).filter(({ title }) => !plans.some((plan) => hasTitle(plan, title)));
  const isWhole = allRead && others !== undefined;
  const capped = (law: Law<Exact>, title: string, actual: Shares, isSure: boolean): Gauge[] => {
    const cap = ifInForce(law, day)?.value;
    return cap ? [gaugeOf(`${title}（${statedRatio(cap)}）`, actual, cap.ofShares(capital), isSure)] : [];
  };
  const total = sumShares([...standings, ...outside], ({ quantity }) => quantity);
  const largest = largestHolder(standings);
  const hasUnnamed = standings.some(({ mostUnnamed }) => mostUnnamed > 0);
  const [totalCap, ownCap] =
    kind === "esop" ? [ESOP_TOTAL_CAP, ESOP_INDIVIDUAL_CAP] : [TOTAL_CAP[latest.company.board], INDIVIDUAL_CAP];
  const remarks = [
    !others && `“${latest.plan.title}”未填写有无其他计划，只计入了文件夹中的${POOLS[kind]}。`,
    outside.length > 0 &&
      `另计入文件夹以外的${outside.map(({ title }) => `“${title}”`).join("、")}，按填写的数量；个人累计不含这些计划。`,
    largest && hasUnnamed && "有未列名的人员，个人累计只比较了已列名的。",
    largest && !largest.isSure && "有姓名或工号相近、无法确定是否同一人的，未合并计算。",
    kind === "incentive" && isStateControlled(latest) && "国有控股公司另有国资规定的限额，见各计划的“概览”。",
  ];
  return {
    gauges: [
      ...capped(totalCap, `全部${POOLS[kind]}`, total, isWhole),
      ...(largest
        ? capped(
            ownCap,
            `最多的一人：${largest.row.name} ${largest.row.id}`,
            largest.total,
            isWhole && largest.isSure && !hasUnnamed && outside.length === 0,
          )
        : []),
    ],
    remarks: remarks.filter((remark) => typeof remark === "string"),
  };
}

/** One company's plans, oldest first, against its caps on a day. The newest plan that is announced gives the capital. */
export function roomOn(plans: readonly [Plan, ...Plan[]], day: Day, allRead: boolean): Room {
  const announced = plans.filter(({ plan }) => plan.announced <= day);
  const latest = announced.at(-1);
  const company = (latest ?? plans[0]).company.shortName;
  const capital = latest && capitalOn(latest, day).total;
  if (!latest) return { company, gauges: [], remarks: ["这一天还没有已公告的计划。草案的额度见其“概览”。"] };
  if (capital === undefined)
    return { company, gauges: [], remarks: [`这一天的股本总额未知。请在“${latest.plan.title}”中记录“更新股本”。`] };
  const pools = groupBy(announced, kindOf).map((pool) => poolOf(pool, capital, day, allRead));
  return {
    company,
    gauges: pools.flatMap(({ gauges }) => gauges),
    remarks: [
      `按股本总额 ${grouped(capital)} 股计算，取自“${latest.plan.title}”及其记录的变动。`,
      ...(announced.length < plans.length ? ["尚未公告的草案未计入。"] : []),
      ...(allRead ? [] : ["无法读取的计划未计入。"]),
      ...new Set(pools.flatMap(({ remarks }) => remarks)),
    ],
  };
}
