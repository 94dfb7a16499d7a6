import { THE_PLAN } from "../../law/sources.ts";
import { replay } from "../../ledger/replay.ts";
import { InputError } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { EventOf, Plan } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import type { Shares } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { under, type Verdict } from "../rule.ts";

interface Forfeits {
  event: EventOf<"assessment">;
  byHolder: Map<string, Shares>;
}

/** A result or a rating is only a record, but editing it, or dropping its assessment, can bring forfeited shares back. */
export function revivedForfeits(before: Plan, after: Plan, asOf: Day | undefined): Verdict[] {
  const was = forfeitsByYear(before, asOf);
  const is = was?.size ? forfeitsByYear(after) : undefined;
  if (!was || !is) return [];
  return [...was].flatMap(([year, { event, byHolder }]) => {
    const now = is.get(year)?.byHolder;
    let revived = 0;
    for (const [id, lost] of byHolder) revived += Math.max(0, lost - (now?.get(id) ?? 0));
    if (revived === 0) return [];
    const message = text(
      `${event.date} 对 ${year} 年度的考核已使权益失效，其中 ${grouped(revived)} 股（份）在新文件中不再因考核而失效。请核实这是更正录入错误：未成就的部分不得恢复或递延。`,
      `${grouped(revived)} of the rights that ${year}'s assessment forfeited on ${event.date} are not forfeited by it in the new file. Confirm that this corrects a slip: what missed its conditions is neither restored nor carried forward.`,
    );
    const assessment = after.events.find((each) => each.type === "assessment" && each.year === year);
    return [under(THE_PLAN).warn(assessment?.path ?? ["events"], message, { actual: revived })];
  });
}

/** In shares as granted. Undefined where the events cannot be replayed, which event-possible reports. */
function forfeitsByYear(plan: Plan, until?: Day): Map<number, Forfeits> | undefined {
  const years = new Map<number, Forfeits>();
  try {
    replay(plan, {
      until,
      observe(entry) {
        if (entry.kind !== "lost" || entry.event?.type !== "assessment") return;
        const { event, account, asGranted } = entry;
        const forfeits = years.get(event.year) ?? { event, byHolder: new Map() };
        const { id } = account.holder;
        forfeits.byHolder.set(id, (forfeits.byHolder.get(id) ?? 0) + asGranted);
        years.set(event.year, forfeits);
      },
    });
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
  return years;
}
