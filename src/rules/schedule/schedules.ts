import type { Provision } from "../../law/provision.ts";
import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { grantsOf, schedulesOf, type TrancheAt } from "../../plan/grants.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { under, type Verdict } from "../rule.ts";

export interface Schedule {
  grant: Grant;
  name: Text;
  tranches: TrancheAt[];
  first: TrancheAt;
  last: TrancheAt;
  path: Path;
}

/** Judges every schedule of every grant, a reserve's late one included. */
export function eachSchedule(plan: Plan, judge: (schedule: Schedule) => Verdict[]): Verdict[] {
  return grantsOf(plan).flatMap((grant) =>
    schedulesOf(grant).flatMap((tranches, index) => {
      const [first, last] = [tranches[0], tranches.at(-1)];
      if (!first || !last) return [];
      const { zh, en } = grantLabel(plan, grant);
      const name = index === 0 ? text(zh, en) : text(`${zh}（较晚授予时）`, `${en}, if granted late`);
      return judge({ grant, name, tranches, first, last, path: first.path.slice(0, -1) });
    }),
  );
}

/** Holds the months before a schedule's first tranche against a minimum. */
export function judgeWait({ name, first }: Schedule, least: Provision<number>, breach: "fail" | "warn"): Verdict {
  const at = [...first.path, "from"];
  const details = { actual: first.from, limit: least.value };
  const message = (zh: string, en: string): Text =>
    text(
      `${name.zh}的第一期在 ${first.from} 个月后开始，${zh} ${least.value} 个月。`,
      `In ${name.en}, the first tranche opens after ${first.from} months, ${en} ${least.value}.`,
    );
  return first.from >= least.value
    ? under(least).pass(at, message("不少于", "no fewer than"), details)
    : under(least)[breach](at, message("少于规定的", "fewer than"), { ...details, suggestion: least.value });
}
