import { type PlanReport, planReport } from "../cost/periodic-report.ts";
import { quartersOf } from "../cost/quarters.ts";
import type { Host } from "../host/host.ts";
import { InputError, refuse } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import type { PlanFile } from "../plan/model.ts";
import type { LoadOptions, PlanSource } from "../plan/read/load.ts";
import { within } from "../plan/read/parse.ts";
import { isSameCompany, isSamePlan } from "../plan/same-plan.ts";
import { planOn } from "../plan/versions.ts";
import type { PeriodicReport } from "../reports/tables/periodic-report.ts";
import { compareDays, type Period } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { companyPlans } from "./company.ts";

/** The movements, expense and journal of a period, for one plan or for all those in a folder. */
export async function report(
  host: Host,
  source: PlanSource,
  { from, to, ...options }: LoadOptions & Period,
): Promise<PeriodicReport> {
  if (from > to)
    refuse(text(`期间的起点 ${from} 晚于终点 ${to}。`, `The period starts on ${from}, after it ends on ${to}.`));
  const { plans, unreadable } = await companyPlans(host, source, options);
  refuseTwoCompanies(plans);
  const leftOut = [...unreadable];
  const reported: (PlanReport & { planFile: PlanFile })[] = [];
  for (const planFile of plans) {
    try {
      reported.push({ planFile, ...within(planFile, () => planReport(planOn(planFile.plan, to), { from, to })) });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      leftOut.push({ file: planFile.file, problems: error.problems });
    }
  }
  const latest = reported.at(-1)?.planFile.plan;
  if (!latest) throw new InputError(leftOut.flatMap(({ problems }) => problems));

  const expense = reported.flatMap((each) => each.expense);
  const sum = (amountOf: (line: (typeof expense)[number]) => string | undefined): string =>
    Exact.sum(expense.map((line) => Exact.of(amountOf(line) ?? 0))).toFixed(2);
  const notes = reported
    .filter(({ planFile }) => planFile.plan.plan.announced <= to)
    .flatMap(({ planFile, notes: own }) => {
      const { title } = planFile.plan.plan;
      const all = [...planFile.notes, ...own, ...otherPlanNotes(planFile, plans)];
      return plans.length === 1 ? all : all.map(({ zh, en }) => text(`${title}：${zh}`, `${title}: ${en}`));
    });
  return {
    company: latest.company.name,
    from,
    to,
    plans: reported.map(({ planFile: { file, plan } }) => ({ file, title: plan.plan.title })),
    leftOut,
    movements: reported.flatMap((each) => each.movements),
    officers: reported.flatMap((each) => each.officers),
    adjustments: reported.flatMap((each) => each.adjustments).sort((a, b) => compareDays(a.date, b.date)),
    quarters: quartersOf({ from, to }).map((quarter, index) => ({
      ...quarter,
      expense: sum((line) => line.quarters[index]),
    })),
    totalExpense: sum((line) => line.total),
    expense,
    journal: reported.flatMap((each) => each.journal).sort((a, b) => compareDays(a.date, b.date)),
    notes: [...new Map(notes.map((note) => [note.en, note])).values()],
  };
}

function refuseTwoCompanies([first, ...rest]: readonly PlanFile[]): void {
  const other = first && rest.find(({ plan }) => !isSameCompany(plan, first.plan));
  if (!first || !other) return;
  const [one, another] = [first.plan.company.name, other.plan.company.name];
  refuse(
    text(
      `这是${another}的计划，而 ${first.file} 是${one}的。一份报告只含一家公司，请分放在不同的文件夹中。`,
      `This plan is of ${another}, and ${first.file} of ${one}. A report is for one company: keep each in a folder of its own.`,
    ),
    { location: other.locate(["company", "name"]) },
  );
}

/** Plans that a file speaks of and the report does not cover. */
function otherPlanNotes({ plan }: PlanFile, covered: readonly PlanFile[]): Text[] {
  const linked = (plan.linked ?? []).filter((other) => !covered.some((each) => isSamePlan(each.plan, other.plan)));
  const typed = (plan.otherPlans ?? []).flatMap(({ file, title }) =>
    file || covered.some((each) => each.plan.plan.title === title) ? [] : [title],
  );
  return [...linked.map((other) => other.plan.plan.title), ...typed].map((title) =>
    text(
      `otherPlans 中的“${title}”不在本报告之内。要合并计算，请把各计划的文件放在一个文件夹中，并给出该文件夹。`,
      `"${title}" of otherPlans is not in this report. To have them together, give a folder that has each plan's file.`,
    ),
  );
}
