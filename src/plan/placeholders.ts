import { type Text, text } from "../messages/text.ts";
import type { EventFields } from "./generated/types.ts";
import type { Holder } from "./model.ts";

type Person = Pick<Holder, "id" | "name">;

const PLACEHOLDER = /^P\d{2,}$/;

/** Stands for a person whom a draft names without an id. */
export function placeholderId(number: number): string {
  return `P${String(number).padStart(2, "0")}`;
}

/** A grant's named rows, and the people on its roster if it has one. */
export interface ListedPeople {
  named: readonly Holder[];
  listed?: readonly Person[];
}

function sameName(one: Person, other: Person): boolean {
  return one.name.replace(/\s/g, "") === other.name.replace(/\s/g, "");
}

function idsIn(event: EventFields): unknown[] {
  const { holder, to, ratings, ballots, unitPayouts } = { ...event } as Record<string, unknown>;
  return [holder, to, ...[ratings, ballots, unitPayouts].flatMap((byId) => Object.keys(byId ?? {}))];
}

/**
 * The roster's id for each placeholder whose name exactly one person there has. An id that events already use for
 * someone stays as it is.
 */
export function rosterIds(
  grants: readonly ListedPeople[],
  events: readonly EventFields[],
): { idOf: (row: Holder) => string; notes: Text[] } {
  const everyone = grants.flatMap(({ listed = [] }) => listed);
  const inEvents = new Set(events.flatMap(idsIn));
  const rows = grants.flatMap(({ named }) => named).filter(({ id }) => PLACEHOLDER.test(id) && !inEvents.has(id));
  const ids = new Map<Holder, string>();
  const notes: Text[] = [];
  for (const row of rows) {
    const isThisPerson = (other: Person): boolean => other.id === row.id && sameName(other, row);
    const rosters = grants.filter(({ named }) => named.some(isThisPerson)).flatMap(({ listed = [] }) => listed);
    const [id, ...others] = new Set(rosters.filter((person) => sameName(person, row)).map((person) => person.id));
    const isListedTwice = rows.some((other) => other.id !== row.id && sameName(other, row));
    if (id === undefined || everyone.some(isThisPerson)) continue;
    if (others.length === 0 && !isListedTwice) ids.set(row, id);
    else
      notes.push(
        text(
          `有不止一人名叫${row.name}（名册中的工号为 ${[id, ...others].join("、")}），无法确定 ${row.id} 是哪一位。请把分配表中的 ${row.id} 改为其工号。`,
          `More than one person is called ${row.name} (on the roster: ${[id, ...others].join(", ")}), so ${row.id} could be any of them. Replace ${row.id} in the allocation with the right id.`,
        ),
      );
  }
  return { idOf: (row) => ids.get(row) ?? row.id, notes };
}
