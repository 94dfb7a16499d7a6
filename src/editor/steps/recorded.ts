import { historyOf, type Matter } from "../../ledger/matters.ts";
import { enteredAs } from "../../plan/ex-dates.ts";
import { grantsOf, isEsop } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel, personLabel, reasonLabel } from "../../plan/names.ts";
import { rowsByPerson } from "../../plan/people.ts";
import { compareDays, type Day } from "../../values/day.ts";
import { groupBy } from "../../values/group.ts";
import { type StepId, titleOfStep } from "./kinds.ts";

/** The papers of one day are one set. */
export interface RecordedStep {
  day: Day;
  title: string;
}

const MOST_NAMED = 3;
const TRANSFER = titleOfStep("registered", ["esop"]);

/** The latest first. */
export function recordedSteps(plan: Plan): RecordedStep[] {
  const people = rowsByPerson(plan);
  const titleOf = ({ kind, award, event, grant }: Matter): string => {
    if (grant && kind === "grant" && isEsop(plan))
      return grant.reserve ? titleOfStep("granted", ["esop"]) : grant.granted ? "确定份额" : TRANSFER;
    if (grant) return grantLabel(plan, grant).zh + (kind === "grant" ? "" : "失效");
    if (!event) return "期满失效";
    if (event.type === "amendment") return "变更计划";
    if (event.type === "assessment") return `${event.year} 年度考核`;
    const [holder] = ("holder" in event && event.holder && people.get(event.holder)) || [];
    const titles = enteredAs(event).map(({ type }) => titleOfStep(type as StepId, [award.instrument]));
    const what = event.type === "departure" ? reasonLabel(event.reason).zh : [...new Set(titles)].join("、");
    return holder ? personLabel(holder).zh + what.replace("有人", "") : what;
  };
  const steps = [
    ...historyOf(plan, undefined).matters.map((matter) => ({ day: matter.date, title: titleOf(matter) })),
    ...grantsOf(plan).flatMap((grant) =>
      grant.registered
        ? [{ day: grant.registered, title: isEsop(plan) ? TRANSFER : `${grantLabel(plan, grant).zh}登记完成` }]
        : [],
    ),
  ];
  return groupBy(steps, ({ day }) => day)
    .map((ofDay) => {
      const titles = [...new Set(ofDay.map(({ title }) => title))];
      const more = titles.length > MOST_NAMED ? `等 ${titles.length} 项` : "";
      return { day: ofDay[0].day, title: titles.slice(0, MOST_NAMED).join("；") + more };
    })
    .sort((a, b) => compareDays(b.day, a.day));
}
