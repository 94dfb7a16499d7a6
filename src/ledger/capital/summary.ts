import { type Text, text } from "../../messages/text.ts";
import type { Day } from "../../values/day.ts";
import type { Shares } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import { structureAfter } from "./capital.ts";
import type { Step } from "./history.ts";
import { combined, plus, type Structure } from "./structure.ts";

/** Null where it is unknown. */
export type StructureLine = Record<keyof Structure, Shares | null>;

export interface CapitalSummary extends StructureLine {
  /** The day of the last figure that the user gave. */
  statedOn: Day | null;
  steps: { date: Day; kind: Step["kind"]; plan: string; change: StructureLine; after: StructureLine }[];
}

function lineOf({ total, restricted, unrestricted }: Structure): StructureLine {
  return { total: total ?? null, restricted: restricted ?? null, unrestricted: unrestricted ?? null };
}

const isStated = ({ kind }: Step): boolean => kind === "draft" || kind === "restated";

/** One line for what one plan did of one kind on one day, however many holders it took. */
export function capitalSummary(history: readonly Step[]): CapitalSummary {
  const steps: Step[] = [];
  for (const step of history.filter(({ kind }) => kind !== "resolution")) {
    const last = steps.at(-1);
    if (last?.date === step.date && last.kind === step.kind && last.plan === step.plan)
      steps[steps.length - 1] = { ...step, change: combined(last.change, step.change, plus) };
    else steps.push(step);
  }
  return {
    ...lineOf(structureAfter(history)),
    statedOn: history.findLast(isStated)?.date ?? null,
    steps: steps.map(({ date, kind, plan, change, after }) => ({
      date,
      kind,
      plan: plan.plan.title,
      change: lineOf(change),
      after: lineOf(after),
    })),
  };
}

export function capitalNotes(history: readonly Step[], asOf: Day): Text[] {
  const stated = history.findLastIndex(isStated);
  const since = history.slice(stated + 1);
  const from = history[stated]?.date;
  if (!from) return [];
  const basis = text(
    `股本自 ${from} 的数字起算，只含计划文件所记的变动；送转的零股和高管锁定股的逐年重算可能造成差异。更新的数字请记为 share-capital 事件。`,
    `The capital runs from the figure of ${from} and has only the changes in the plan files. Fractions of bonus shares and the yearly recount of officers' locked shares can make it differ. Record a newer figure as a share-capital event.`,
  );
  const gaps = new Map(since.toReversed().flatMap(({ gap, date }) => (gap ? [[gap, date] as const] : [])));
  return [
    ...(since.length > 0 ? [basis] : []),
    ...[...gaps]
      .reverse()
      .map(([{ zh, en }, date]) =>
        text(`自 ${date} 起股本有未知的部分：${zh}。`, `From ${date} part of the capital is unknown: ${en}.`),
      ),
    ...pendingNotes(history, from, asOf),
  ];
}

/** With no completion date, a figure stated after the resolution may or may not have the shares: it stands as given. */
function pendingNotes(history: readonly Step[], stated: Day, asOf: Day): Text[] {
  const pending = new Map<Day, Shares>();
  for (const { kind, date, event, change } of history) {
    if (kind !== "resolution" || event?.type !== "repurchase") continue;
    if (event.completed ? event.completed > asOf : date >= stated)
      pending.set(date, (pending.get(date) ?? 0) - (change.total ?? 0));
  }
  return [...pending]
    .filter(([, shares]) => shares > 0)
    .map(([date, shares]) =>
      text(
        `${date} 决议回购的 ${grouped(shares)} 股截至 ${asOf} 没有注销完成的记录（completed），未从股本中减去。`,
        `The ${grouped(shares)} shares whose repurchase was resolved on ${date} have no completion (completed) by ${asOf}, and are not taken off the capital.`,
      ),
    );
}
