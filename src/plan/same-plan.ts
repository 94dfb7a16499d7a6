import { nameKey } from "./identity.ts";
import type { Plan } from "./model.ts";
import { asAnnounced } from "./versions.ts";

/** A company may change its name or its code, but hardly both. */
export function isSameCompany({ company: a }: Plan, { company: b }: Plan): boolean {
  return (a.code !== undefined && a.code === b.code) || nameKey(a.name) === nameKey(b.name);
}

/** Two files that describe one plan, such as a file and its backup. Counting both would double every figure. */
export function isSamePlan(one: Plan, other: Plan): boolean {
  const [a, b] = [asAnnounced(one).plan, asAnnounced(other).plan];
  return isSameCompany(one, other) && a.announced === b.announced && nameKey(a.title) === nameKey(b.title);
}
