import { groupBy } from "../values/group.ts";
import { nameKey } from "./identity.ts";
import type { Plan } from "./model.ts";
import { asAnnounced, versionsOf } from "./versions.ts";

/** A company may change its name. Its code changes only in Beijing, which renumbered its companies, or on leaving it. */
export function isSameCompany({ company: a }: Plan, { company: b }: Plan): boolean {
  return a.code === b.code || ([a.board, b.board].includes("bse") && nameKey(a.name) === nameKey(b.name));
}

const titleKey = (title: string): string => nameKey(title.replace(/[（(][^）)]*(?:草案|稿)[）)]|[\s《》]/g, ""));

/** Whatever the spacing, and with or without （草案）. */
export function hasTitle(plan: Plan, title: string): boolean {
  return versionsOf(plan).some((version) => titleKey(version.plan.title) === titleKey(title));
}

/** Two files that describe one plan, such as a file and its backup. Counting both would double every figure. */
export function isSamePlan(one: Plan, other: Plan): boolean {
  const { announced, title } = asAnnounced(other).plan;
  return isSameCompany(one, other) && one.plan.announced === announced && hasTitle(one, title);
}

/** A folder may hold the plans of several companies. Each keeps its order. */
export function byCompany<T extends { plan: Plan }>(files: readonly T[]): [T, ...T[]][] {
  return groupBy(files, ({ plan }) => String(files.findIndex((other) => isSameCompany(other.plan, plan))));
}
