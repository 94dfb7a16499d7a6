import { otherPlansOfKind } from "../../ledger/other-plans.ts";
import type { Person } from "../../plan/identity.ts";
import { peopleAcrossPlans } from "../../plan/linked.ts";
import type { Holder, Plan } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import type { Shares } from "../../values/exact.ts";
import { sumShares } from "../../values/shares.ts";

/** What the files show a person to have under other plans, and the most that they leave room for. */
export interface Range {
  least: Shares;
  /** Infinite where a plan has no file, or `otherPlans` is not given. */
  most: Shares;
}

export interface PriorHoldings {
  of(row: Holder): Range;
  /** The most that someone could have whom this plan does not name. */
  mostOfAnyone(): Shares;
}

/** What people have under the other live plans of this kind on a day. */
export function priorHoldingsOn(plan: Plan, day: Day): PriorHoldings {
  const others = otherPlansOfKind(plan, day);
  const grants = (others ?? []).flatMap((other) => other.grants);
  const inFiles = others?.every(({ linked }) => linked);
  const nobody: Range = { least: 0, most: inFiles ? sumShares(grants, (grant) => grant.mostUnnamed) : Infinity };
  const ranges = new Map<Person, Range>();
  for (const { named, mostUnnamed } of grants) {
    const seen = new Set<Person>();
    for (const { holder, quantity } of named) {
      const person = peopleAcrossPlans(plan).of(holder);
      const { least, most } = ranges.get(person) ?? nobody;
      // Whoever a grant names is not also among its unnamed.
      ranges.set(person, { least: least + quantity, most: most + quantity - (seen.has(person) ? 0 : mostUnnamed) });
      seen.add(person);
    }
  }
  return {
    of: (row) => (ranges.size > 0 && ranges.get(peopleAcrossPlans(plan).of(row))) || nobody,
    mostOfAnyone: () => [...ranges.values()].reduce((greatest, { most }) => Math.max(greatest, most), nobody.most),
  };
}
