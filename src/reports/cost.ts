import type { Cost } from "../cost/cost.ts";
import type { ByYear } from "../cost/spread.ts";
import { type Lang, speaker } from "../messages/text.ts";
import type { Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import type { Day } from "../values/day.ts";
import { Exact, type Shares } from "../values/exact.ts";
import { grouped, inFull, statedRatio, wanYuan, yuan } from "../values/format.ts";
import { paragraphs, section } from "./columns.ts";

export interface CostData {
  /** In yuan, like every amount here. */
  total: string;
  years: Record<string, string>;
  grants: {
    award: string;
    grant: string;
    quantity: Shares;
    price: string;
    total: string;
    years: Record<string, string>;
    tranches: { tranche: number; months: number; share: string; unitValue: string; cost: string }[];
  }[];
  /** Reserves that have no estimate and are left out. */
  unvalued: { award: string; grant: string }[];
}

const plainYears = (years: ByYear): Record<string, string> =>
  Object.fromEntries([...years].map(([year, amount]) => [year, amount.toFixed(2)]));

export function costData({ total, years, grants, unvalued }: Cost): CostData {
  return {
    total: total.toFixed(2),
    years: plainYears(years),
    grants: grants.map((each) => ({
      award: each.grant.award.id,
      grant: each.grant.id,
      quantity: each.quantity,
      price: inFull(each.price),
      total: each.total.toFixed(2),
      years: plainYears(each.years),
      tranches: each.tranches.map(({ tranche, unitValue, cost }, index) => ({
        tranche: index + 1,
        months: tranche.from,
        share: tranche.share.toString(),
        unitValue: inFull(unitValue),
        cost: cost.toFixed(2),
      })),
    })),
    unvalued: unvalued.map((grant) => ({ award: grant.award.id, grant: grant.id })),
  };
}

export function costText(plan: Plan, cost: Cost, lang: Lang, asOf: Day | undefined): string {
  const say = speaker(lang);
  const years = [...cost.years.keys()];
  const line = (name: string, part: Pick<Cost, "total" | "years">): string[] => [
    name,
    wanYuan(part.total),
    ...years.map((year) => wanYuan(part.years.get(year) ?? Exact.ZERO)),
  ];
  return paragraphs([
    ...cost.grants.map(({ grant, tranches, quantity, price }) =>
      section(
        say(
          `${grantLabel(plan, grant).zh}：${grouped(quantity)}，价格 ${yuan(price)} 元`,
          `Value of ${grantLabel(plan, grant).en}: ${grouped(quantity)} at ${yuan(price)}`,
        ),
        [
          say("期", "Tranche"),
          say("月数", "Months"),
          say("比例", "Share"),
          say("单位价值（元）", "Unit value"),
          say("成本（万元）", "Cost (万 yuan)"),
        ],
        tranches.map(({ tranche, unitValue, cost: amount }, index) => [
          index + 1,
          tranche.from,
          statedRatio(tranche.share),
          yuan(unitValue.round(4)),
          wanYuan(amount),
        ]),
      ),
    ),
    section(
      say("各年摊销（万元）", "Expense by year (万 yuan)"),
      ["", say("总额", "Total"), ...years.map(String)],
      [
        ...cost.grants.map((each) => line(grantLabel(plan, each.grant)[lang], each)),
        ...(cost.grants.length > 1 ? [line(say("合计", "all"), cost)] : []),
      ],
    ),
    asOf
      ? say(
          `已按截至 ${asOf} 的考核结果、人员异动和终止修正，冲回计入事件发生的年度；此后年度为预计数。`,
          `Trued up for assessments, leavers and termination to ${asOf}. A reversal falls in the year of its event; later years are forecasts.`,
        )
      : "",
    ...cost.unvalued.map((grant) =>
      say(
        `${grantLabel(plan, grant).zh}没有 estimate，未计入。`,
        `There is no estimate for ${grantLabel(plan, grant).en}, so it is left out.`,
      ),
    ),
  ]);
}
