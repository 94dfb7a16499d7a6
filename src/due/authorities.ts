import { GROUP_ANNUAL_REPORT, GROUP_TERMINATION_REPORT, TAX_DEFERRAL_MONTHS, TAX_REPORT_DAY } from "../law/filings.ts";
import { SEPARATE_TAX_ENDS } from "../law/money.ts";
import { ifInForce, type Law } from "../law/provision.ts";
import { type Text, text } from "../messages/text.ts";
import { isEsop } from "../plan/grants.ts";
import type { Plan } from "../plan/model.ts";
import { isCentralStatePlan } from "../rules/rule.ts";
import { terminationsOf } from "../rules/terminations.ts";
import { termEnds } from "../timeline/windows.ts";
import { addMonths, compareDays, type Day, dayFrom, earliest, partsOf, yearOf } from "../values/day.ts";
import { groupBy } from "../values/group.ts";
import { type Duty, tradingDaysAfter } from "./duty.ts";
import type { History } from "./history.ts";

/** The deferral also covers the exercises of the year before it began. */
const MONTHS_REACHED_BACK = 12;

const WORKING_DAYS = text(
  "法定为工作日，此处按交易日推算；遇调休上班日须提前",
  "the law counts working days and this counts trading days, so a make-up working day brings it forward",
);

/** What goes to the tax office and to a central enterprise's group. */
export function authorityDuties(plan: Plan, history: History): Duty[] {
  return [
    ...taxReport(plan),
    ...deferredTax(history),
    ...(isCentralStatePlan(plan) ? groupReports(plan, history) : []),
  ];
}

function taxReport(plan: Plan): Duty[] {
  const decided = plan.dates?.meeting;
  const law = decided && ifInForce(TAX_REPORT_DAY, decided);
  if (!law) return [];
  return [
    {
      kind: "tax-report",
      title: text("向主管税务机关报送《股权激励情况报告表》", "File the report on the plan with the tax office"),
      source: law.citation,
      from: decided,
      deadline: dayFrom({ ...partsOf(addMonths(decided, 1)), day: law.value }),
      remark: isEsop(plan)
        ? text("员工持股计划是否须报送，请向主管税务机关确认", "ask the tax office whether it wants one for an ESOP")
        : undefined,
    },
  ];
}

/** One for each month with an exercise, counted from the first in it. */
function deferredTax({ exercises }: History): Duty[] {
  const days = [...exercises].flatMap(([instrument, dates]) => (instrument === "esop" ? [] : [...dates]));
  const monthOf = (date: Day): string => date.slice(0, 7);
  return groupBy(days.sort(compareDays), monthOf).flatMap(([first]): Duty[] => {
    const law = ifInForce(TAX_DEFERRAL_MONTHS, addMonths(first, MONTHS_REACHED_BACK));
    if (!law || first > SEPARATE_TAX_ENDS) return [];
    return [
      {
        kind: "deferred-tax",
        of: [monthOf(first)],
        title: text(
          `缴清 ${monthOf(first)} 行权所得延期缴纳的个人所得税`,
          `Pay any deferred tax on the exercises of ${monthOf(first)}`,
        ),
        source: law.citation,
        deadline: addMonths(first, law.value),
        isReminder: true,
        remark: text(
          "仅适用于已备案延期的；离职者须在离职前缴清",
          "only where a deferral was filed; a leaver pays before leaving",
        ),
      },
    ];
  });
}

function groupReports(plan: Plan, { ledger }: History): Duty[] {
  const report = (kind: Duty["kind"], of: string | number, title: Text, law: Law<number>, from: Day): Duty[] => {
    const days = ifInForce(law, from);
    return days ? [{ kind, of: [of], title, ...tradingDaysAfter(plan, from, days), remark: WORKING_DAYS }] : [];
  };
  const books = [...ledger.books.values()];
  const ended = books.every(({ terminated }) => terminated) ? books[0]?.terminated : undefined;
  const [start, end] = [plan.dates?.meeting, earliest([ended, termEnds(plan)])];
  const annual = (plan.disclosures ?? [])
    .filter(({ type }) => type === "annual")
    .map(({ date }) => ({ date, year: yearOf(date) - 1 }))
    .filter(({ year }) => start && year >= yearOf(start) && year <= (end ? yearOf(end) : year));
  return [
    ...terminationsOf(plan).flatMap(({ date }) =>
      report(
        "report-termination",
        date,
        text("向集团报告计划终止", "Report the termination to the group"),
        GROUP_TERMINATION_REPORT,
        date,
      ),
    ),
    ...annual.flatMap(({ date, year }) => {
      const title = text(`向集团报告 ${year} 年度的实施情况`, `Report to the group on the plan in ${year}`);
      return report("report-year", year, title, GROUP_ANNUAL_REPORT, date);
    }),
  ];
}
