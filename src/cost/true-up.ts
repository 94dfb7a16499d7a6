import { type Text, text } from "../messages/text.ts";
import { grantedOn, grantsOf } from "../plan/grants.ts";
import type { Estimate, Grant, Plan } from "../plan/model.ts";
import { grantLabel } from "../plan/names.ts";
import { type Day, partsOf, yearOf } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { grouped, yuan } from "../values/format.ts";
import { type Cost, costOf, type GrantCost } from "./cost.ts";
import { type Expectation, ExpectedShares } from "./expected-shares.ts";
import { netCost } from "./lock-up.ts";
import { modificationNotes, valueAsGranted } from "./modifications.ts";
import { servedBy, yearlyChanges } from "./spread.ts";
import { transferAccrued, transferCost, transferNotes } from "./transfers.ts";
import { takenOfReserve, type Valuation } from "./valuation.ts";

/** The expense under CAS 11 as known on a day: of the grants made by then, each from its own grant date. */
export function trueUpCost(plan: Plan, asOf: Day): Cost {
  const expected = new ExpectedShares(plan, asOf);
  const isMade = (grant: Grant): boolean => {
    const made = grantedOn(grant) ?? grant.registered;
    return made !== undefined && made <= (expected.cancelledOn(grant) ?? asOf);
  };
  const notes = [
    text(
      `已按截至 ${asOf} 的情况修正：费用自实际授予日起摊销，考核结果计入所考核的年度，人员异动和终止计入发生的年度。该日之后的部分为预计数。`,
      `Trued up to ${asOf}. Cost runs from the real grant date; a result counts in the year assessed, and a leaver or a termination in its own year. What falls after that day is a forecast.`,
    ),
    ...grantsOf(plan)
      .filter((grant) => !isMade(grant))
      .map((grant) => {
        const { zh, en } = grantLabel(plan, grant);
        return text(
          `${zh}截至 ${asOf} 没有授予记录（granted），不确认费用。`,
          `No grant date (granted) up to ${asOf} is recorded for ${en}, so it costs nothing.`,
        );
      }),
  ];
  const spread = (grant: Grant): GrantCost => {
    notes.push(...modificationNotes(plan, grant, asOf));
    const valuation = valueAsGranted(plan, grant);
    const expectations = valuation.tranches.map((_, index) => ({
      ...expected.of(grant, index),
      locked: valuation.lockUp && expected.of(grant, index, valuation.lockUp),
    }));
    notes.push(...transferNotes(valuation.tranches.flatMap((_, index) => expected.transfers(grant, index))));
    notes.push(...assumptions(plan, valuation, expectations));
    notes.push(...shortfallNote(plan, valuation, expectations, asOf));
    return trueUp({ ...valuation, estimate: fromGrantDate(valuation) }, expectations, expected, asOf);
  };
  const hasInputs = ({ valuation, estimate }: Grant): boolean => (valuation ?? estimate) !== undefined;
  const cost = costOf(plan, grantsOf(plan).filter(isMade), spread, hasInputs);
  return { ...cost, notes: [...notes, ...cost.notes] };
}

function isOfGrantMonth({ date }: Estimate, granted: Day): boolean {
  const { year, month } = partsOf(granted);
  return date.year === year && date.month === month;
}

/** A count of months that was given for an assumed month of grant does not hold for another. */
function fromGrantDate({ grant, estimate }: Valuation): Estimate {
  const granted = grantedOn(grant);
  if (!granted) return estimate;
  const monthsInFirstYear = isOfGrantMonth(estimate, granted) ? estimate.monthsInFirstYear : undefined;
  return { ...estimate, date: partsOf(granted), monthsInFirstYear };
}

function trueUp(
  valuation: Valuation,
  expected: (Expectation & { locked?: Expectation })[],
  shares: ExpectedShares,
  asOf: Day,
): GrantCost {
  const { grant, quantity } = valuation;
  const perShareGranted = Exact.of(quantity).over(takenOfReserve(grant) ?? grant.quantity);
  const tranchesAt = (day: Day): Valuation["tranches"] =>
    valuation.tranches.map((value, index) => ({
      ...value,
      cost: netCost(
        value.unitValue,
        expected[index]?.on(day) ?? Exact.ZERO,
        valuation.lockUp,
        expected[index]?.locked?.on(day) ?? Exact.ZERO,
      ).times(perShareGranted),
    }));
  const transfers = valuation.tranches.map((_, index) => shares.transfers(grant, index));
  const accruedBy = (day: Day): Exact =>
    Exact.sum(
      tranchesAt(day).flatMap(({ cost, tranche }, index) => {
        // Cancelling is accelerated vesting (Interpretation 3, question 5).
        const cancelled = shares.cancelledOn(grant, index);
        return [
          cancelled && cancelled <= day ? cost : cost.times(servedBy(valuation, tranche.from, day)),
          ...(transfers[index] ?? []).map((transfer) => transferAccrued(transfer, day, cancelled)),
        ];
      }),
    );
  const tranches = tranchesAt(asOf).map((value, index) => ({
    ...value,
    cost: Exact.sum([value.cost, ...(transfers[index] ?? []).map((each) => transferCost(each, asOf))]),
  }));
  return {
    ...valuation,
    tranches,
    total: Exact.sum(tranches.map(({ cost }) => cost)),
    accruedBy,
    years: yearlyChanges(valuation, yearOf(asOf), accruedBy),
  };
}

/** The valuation names the whole grant, so a cost that rests on fewer shares says how many. */
function shortfallNote(plan: Plan, { grant }: Valuation, expectations: readonly Expectation[], asOf: Day): Text[] {
  const listed = takenOfReserve(grant) ?? grant.quantity;
  const counted = Exact.sum(expectations.map((each) => each.on(asOf))).round(0);
  if (!counted.lt(listed)) return [];
  const { zh, en } = grantLabel(plan, grant);
  const [all, part] = [grouped(listed), grouped(counted.ofShares(1))];
  return [
    text(
      `${zh}的 ${all} 中，计入成本的为 ${part}（按除权调整前的数量）；其余已放弃，或因人员异动、考核而失效。`,
      `Of the ${all} in ${en}, ${part} bear a cost, counted before any adjustment. The rest were declined, or lost by leaving or assessment.`,
    ),
  ];
}

/** What an auditor would still ask for. */
function assumptions(plan: Plan, { grant, estimate }: Valuation, expectations: readonly Expectation[]): Text[] {
  const { zh, en } = grantLabel(plan, grant);
  const granted = grantedOn(grant);
  const { day } = estimate.date;
  const spot = yuan(estimate.spot);
  return [
    !granted &&
      text(
        `${zh}缺少授予日（granted），仍自测算假设的日期起摊销。`,
        `With no grant date (granted), ${en} still runs from the date that the estimate assumes.`,
      ),
    granted &&
      !(isOfGrantMonth(estimate, granted) && day === partsOf(granted).day) &&
      text(
        `${zh}的测算（estimate）不是以授予日 ${granted} 为基准日。入账须用授予日的公允价值，请核对股价 ${spot} 元及其他参数，或填写 valuation。`,
        `The estimate for ${en} is not dated on its grant date, ${granted}. The accounts need that day's fair value: check the spot price of ${spot} and the other inputs, or give a valuation.`,
      ),
    ...expectations.map(({ assumed }) =>
      assumed?.what === "result"
        ? text(
            `${zh}的 ${assumed.year} 年度业绩尚无法判定，暂按全部达成计。`,
            `The ${assumed.year} result for ${en} cannot be judged yet, and is taken as met in full.`,
          )
        : assumed &&
          text(
            `${zh}的 ${assumed.year} 年度业绩已计入；个人考核尚未记录，暂按 100% 计。`,
            `The ${assumed.year} result for ${en} is counted. Its ratings are not recorded yet, and are taken as 100%.`,
          ),
    ),
  ].flatMap((note) => note || []);
}
