import type { Problem } from "../messages/problem.ts";
import type { Plan } from "../plan/model.ts";
import { compareDays, type Day } from "../values/day.ts";
import type { Due, DueItem, DueStatus } from "./due.ts";

/** What is due under several plans. It is whole only if `unreadable` is empty. */
export interface Agenda {
  asOf: Day;
  plans: (Due & { file: string; plan: Plan })[];
  unreadable: { file: string; problems: readonly Problem[] }[];
}

export type AgendaItem = DueItem & { file: string; plan: Plan };

export const DUE_STATUSES: readonly DueStatus[] = ["overdue", "open", "upcoming"];

/** Overdue first. Then by the day that matters: when it must be done or, if it is still ahead, when it comes up. */
export function itemsOf({ plans, asOf }: Agenda): AgendaItem[] {
  const dayOf = ({ status, planned, from, deadline }: DueItem): Day =>
    (status === "upcoming" ? (planned ?? from ?? deadline) : (deadline ?? from)) ?? asOf;
  return plans
    .flatMap(({ items, file, plan }) => items.map((item) => ({ ...item, file, plan })))
    .sort((a, b) => DUE_STATUSES.indexOf(a.status) - DUE_STATUSES.indexOf(b.status) || compareDays(dayOf(a), dayOf(b)));
}
