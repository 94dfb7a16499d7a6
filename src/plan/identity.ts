import { groupBy } from "../values/group.ts";
import { tidy } from "../values/parse.ts";
import { grantsOf } from "./grants.ts";
import type { Grant, Holder, Plan } from "./model.ts";
import { everyoneIn } from "./reallocations.ts";

/** One human being, however many rows and ids they appear under. */
export interface Person {
  /** In the order of the grants. */
  rows: [Holder, ...Holder[]];
  /** The grant of each row. */
  grants: Grant[];
}

export interface People {
  all: readonly Person[];
  of(row: Holder): Person;
  /** Whom an event or a resolution means. Ids are unique only within one plan. */
  withId(id: string): Person | undefined;
}

function plainForm(typed: string): string {
  return tidy(typed).toUpperCase();
}

/** The same for `E012`, `e-12` and `Ｅ１２`, and for `0012` and the `12` that a spreadsheet makes of it. */
export function idKey(id: string): string {
  return plainForm(id)
    .replace(/^'|\.0$|(?<=[A-Z])[-_]| /g, "")
    .replace(/(?<!\d)0+(?=\d)/g, "");
}

export function nameKey(name: string): string {
  return plainForm(name).replace(/[·•・.]/g, "");
}

/** The same for the 15 and 18-digit forms of a resident's number. A masked number or a placeholder identifies nobody. */
export function idNumberKey({ idNumber }: Holder): string | undefined {
  if (idNumber === undefined) return undefined;
  const plain = plainForm(idNumber).replace(/['() -]/g, "");
  if (!/^[A-Z]{0,3}\d{5}[A-Z\d]*$/.test(plain) || /XX|^(\d)\1+$/.test(plain)) return undefined;
  if (/^\d{15}$/.test(plain)) return `${plain.slice(0, 6)}19${plain.slice(6)}`;
  return /^\d{17}[\dX]$/.test(plain) ? plain.slice(0, 17) : plain;
}

/**
 * Rows are one person if they share an ID number, or both a name and an id. An id alone is not enough, since two
 * plans may each number their people from 1; so the grants may come from several plans.
 */
export function identify(
  grants: readonly Grant[],
  rowsOf = (grant: Grant): readonly Holder[] => grant.holders,
): People {
  const leaders = new Map<Holder, Holder>();
  const leaderOf = (row: Holder): Holder => {
    let leader = row;
    for (let next = leaders.get(leader); next; next = leaders.get(leader)) leader = next;
    if (leader !== row) leaders.set(row, leader);
    return leader;
  };
  const firstWith = new Map<string, Holder>();
  const link = (row: Holder, key: string | undefined): void => {
    if (key === undefined) return;
    const earlier = firstWith.get(key);
    if (!earlier) firstWith.set(key, row);
    else if (leaderOf(earlier) !== leaderOf(row)) leaders.set(leaderOf(row), leaderOf(earlier));
  };
  for (const row of grants.flatMap((grant) => rowsOf(grant))) {
    link(row, `${idKey(row.id)}\n${nameKey(row.name)}`);
    link(row, idNumberKey(row));
  }

  const all: Person[] = [];
  const byLeader = new Map<Holder, Person>();
  const byId = new Map<string, Person>();
  for (const grant of grants) {
    for (const row of rowsOf(grant)) {
      let person = byLeader.get(leaderOf(row));
      if (person) {
        person.rows.push(row);
        person.grants.push(grant);
      } else {
        person = { rows: [row], grants: [grant] };
        byLeader.set(leaderOf(row), person);
        all.push(person);
      }
      byId.set(row.id, person);
    }
  }
  return { all, of: (row) => byLeader.get(leaderOf(row)) ?? { rows: [row], grants: [] }, withId: (id) => byId.get(id) };
}

const identified = new WeakMap<Plan, People>();

export function peopleOf(plan: Plan): People {
  const people = identified.get(plan) ?? identify(grantsOf(plan), (grant) => everyoneIn(plan, grant));
  identified.set(plan, people);
  return people;
}

/**
 * Sets of people whom the files neither show to be one nor tell apart: their ids look alike, or they have one name in
 * different grants, and no two of them have ID numbers. Where there is a choice, the earlier in the list is taken.
 */
export function possiblyOne(people: readonly Person[]): Person[][] {
  const hasNumber = ({ rows }: Person): boolean => rows.some(idNumberKey);
  const setsBy = (keyOf: (row: Holder) => string, areTwo: (a: Person, b: Person) => boolean): Person[][] =>
    groupBy(people, ({ rows }) => keyOf(rows[0]))
      .filter((alike) => alike.length > 1)
      .map((alike) => {
        const set: Person[] = [];
        for (const person of alike) {
          if (!set.some((other) => areTwo(person, other) || (hasNumber(person) && hasNumber(other)))) set.push(person);
        }
        return set;
      });
  const shareGrant = (a: Person, b: Person): boolean => a.grants.some((grant) => b.grants.includes(grant));
  const sameId = (a: Person, b: Person): boolean => a.rows[0].id === b.rows[0].id;
  return [...setsBy(({ id }) => idKey(id), sameId), ...setsBy(({ name }) => nameKey(name), shareGrant)].filter(
    (set) => set.length > 1,
  );
}
