import { concerns } from "./ex-dates.ts";
import { grantedOn, grantsOf, isEsop } from "./grants.ts";
import type { EventOf, Grant, Holder, Plan } from "./model.ts";

type Reallocation = EventOf<"reallocation">;

export function reallocationsOf({ events }: Plan): Reallocation[] {
  return events.filter((event) => event.type === "reallocation");
}

const joined = new WeakMap<Plan["awards"], Map<Grant, Holder[]>>();

/** Those who come into a grant of an ESOP by taking over units. Their rows are for no shares. */
export function newcomersOf(plan: Plan, grant: Grant): readonly Holder[] {
  const newcomers = joined.get(plan.awards) ?? findNewcomers(plan);
  joined.set(plan.awards, newcomers);
  return newcomers.get(grant) ?? [];
}

/** Everyone who ever holds a part of a grant. */
export function everyoneIn(plan: Plan, grant: Grant): readonly Holder[] {
  const newcomers = newcomersOf(plan, grant);
  return newcomers.length > 0 ? [...grant.holders, ...newcomers] : grant.holders;
}

function findNewcomers(plan: Plan): Map<Grant, Holder[]> {
  const grants = isEsop(plan) ? grantsOf(plan) : [];
  const found = new Map(grants.map((grant): [Grant, Holder[]] => [grant, []]));
  const rowIn = (grant: Grant, id: string): Holder | undefined =>
    grant.holders.find((row) => row.id === id) ?? found.get(grant)?.find((row) => row.id === id);
  for (const event of reallocationsOf(plan)) {
    const { holder, to, newcomer, path } = event;
    if (to === undefined) continue;
    const known = grants.map((grant) => rowIn(grant, to)).find(Boolean);
    const person = known ?? (newcomer && { ...newcomer, id: to, path: [...path, "newcomer"] });
    for (const grant of grants) {
      if (person && concerns(event, grant) && rowIn(grant, holder) && !rowIn(grant, to))
        found.get(grant)?.push({ ...person, quantity: 0 });
    }
  }
  return found;
}

/** The reserve that an event adds to: the first of the same award that is still to be granted. */
export function reserveFedBy(plan: Plan, event: Reallocation): Grant | undefined {
  if (!event.toReserve) return undefined;
  const source = grantsOf(plan).find(
    (grant) => !grant.reserve && concerns(event, grant) && grant.holders.some(({ id }) => id === event.holder),
  );
  return source?.award.grants.find((grant) => {
    const closed = grantedOn(grant) ?? grant.lapsed;
    return grant.reserve && (closed === undefined || closed > event.date);
  });
}
