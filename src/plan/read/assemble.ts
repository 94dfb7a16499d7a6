import type { Calendar } from "../../calendar/calendar.ts";
import type { Path, Problem } from "../../messages/problem.ts";
import { compareDays } from "../../values/day.ts";
import { once } from "../../values/memoised.ts";
import { lastDayOf } from "../cut-offs.ts";
import type { AllocationRow, EventFields, PlanFields } from "../generated/types.ts";
import type { Award, Group, Holder, Plan, PlanEvent } from "../model.ts";
import { isGroup } from "../people.ts";
import { rosterIds } from "../placeholders.ts";
import { at, lacks } from "../problems.ts";
import { linkSharedReserves } from "../shared-reserves.ts";
import type { Attachments } from "./attachments.ts";
import type { WantedRatings } from "./ratings-file.ts";
import type { RosterEntry } from "./roster.ts";

/** Turns the fields of a plan file into a `Plan`: paths attached, rosters and ratings read, events in order. */
export async function assemble(
  fields: PlanFields,
  calendar: Calendar,
  attachments: Attachments,
): Promise<{ plan: Plan; problems: Problem[] }> {
  const problems: Problem[] = [];
  const awards: Award[] = [];
  const people = await peopleByGrant(fields, attachments, problems);
  for (const [index, awardFields] of fields.awards.entries()) {
    const award: Award = { ...awardFields, path: ["awards", index], grants: [] };
    for (const [position, grant] of awardFields.grants.entries()) {
      const path = [...award.path, "grants", position];
      const { allocation = [], listed } = people[index]?.[position] ?? {};
      const named = namedIn(allocation);
      const holders = listed ? rosterHolders([...path, "roster"], listed, named, problems) : named;
      const lastEarlyDay = grant.lateTranches && lastDayOf(grant.lateTranches.after, fields.disclosures);
      award.grants.push({ ...grant, path, award, allocation, holders, lastEarlyDay });
    }
    awards.push(award);
  }
  linkSharedReserves(awards);
  const events: PlanEvent[] = [];
  const rated = {
    bands: [fields.performance, ...awards.flatMap(({ grants }) => grants)].flatMap((terms) => terms?.ratings ?? []),
    names: new Map(
      awards
        .flatMap(({ grants }) => grants)
        .flatMap(({ holders }) => holders)
        .map(({ id, name }) => [id, name]),
    ),
  };
  for (const [index, event] of (fields.events ?? []).entries())
    events.push(
      await planEvent(event, ["events", index], attachments, {
        ...rated,
        assessed: once(() => assessedIn(event, awards, fields)),
      }),
    );
  return {
    plan: { ...fields, awards, calendar, events: events.sort((a, b) => compareDays(a.date, b.date)) },
    problems,
  };
}

interface GrantPeople {
  allocation: (Holder | Group)[];
  listed?: RosterEntry[];
}

function namedIn(allocation: readonly (Holder | Group)[]): Holder[] {
  return allocation.filter((row): row is Holder => !isGroup(row));
}

/** By award and grant. Every roster is read first, since one of them may give the id of a row in another grant. */
async function peopleByGrant(
  fields: PlanFields,
  attachments: Attachments,
  problems: Problem[],
): Promise<GrantPeople[][]> {
  const awards: GrantPeople[][] = [];
  for (const [index, { grants }] of fields.awards.entries()) {
    const people: GrantPeople[] = [];
    for (const [position, { allocation = [], roster }] of grants.entries()) {
      const path = ["awards", index, "grants", position];
      people.push({
        allocation: allocation.flatMap((row, line) => allocationRow(row, [...path, "allocation", line], problems)),
        listed: roster
          ? ((await attachments.readTable([...path, "roster"], roster, (await import("./roster.ts")).readRoster)) ?? [])
          : undefined,
      });
    }
    awards.push(people);
  }
  const grants = awards.flat().map(({ allocation, listed }) => ({ named: namedIn(allocation), listed }));
  const { idOf, notes } = rosterIds(grants, fields.events ?? []);
  attachments.notes.push(...notes);
  for (const row of grants.flatMap(({ named }) => named)) row.id = idOf(row);
  return awards;
}

/** Those with a tranche that the year decides, and who have not left by then. */
function assessedIn(event: EventFields, awards: readonly Award[], { events = [] }: PlanFields): Set<string> {
  if (event.type !== "assessment") return new Set();
  const ids = new Set(
    awards
      .flatMap(({ grants }) => grants)
      .filter(({ tranches }) => tranches?.some(({ year }) => year === event.year) ?? true)
      .flatMap(({ holders }) => holders.map(({ id }) => id)),
  );
  for (const other of events)
    if (other.type === "departure" && compareDays(other.date, event.date) <= 0) ids.delete(other.holder);
  return ids;
}

function allocationRow(row: AllocationRow, path: Path, problems: Problem[]): (Holder | Group)[] {
  const { people, id, name, group, quantity, role, ...personal } = row;
  if (people === undefined && (id !== undefined || name !== undefined || group === undefined)) {
    if (id !== undefined && name !== undefined) return [{ ...row, id, name, path }];
    problems.push(id === undefined ? lacks(path, "id", "工号") : lacks(path, "name", "姓名"));
    return [];
  }
  const [stray] = Object.entries({ id, name, ...personal }).find(([, value]) => value !== undefined) ?? [];
  if (stray)
    problems.push(
      at(
        [...path, stray],
        `按类别汇总的行只填 group、people 和 quantity。要写 ${stray}，请把此人单列一行。`,
        `A group's row takes group, people and quantity. To give ${stray}, put that person in a row of their own.`,
      ),
    );
  else if (group === undefined) problems.push(lacks(path, "group", "类别"));
  else if (people === undefined) problems.push(lacks(path, "people", "人数"));
  else return [{ group, people, quantity, role, path }];
  return [];
}

/** A named row may say more about a person than the roster does, but not something else. */
function rosterHolders(
  path: Path,
  listed: readonly RosterEntry[],
  named: readonly Holder[],
  problems: Problem[],
): Holder[] {
  const rows = new Map(named.map((row) => [row.id, row]));
  return listed.map((person, index) => {
    const row = rows.get(person.id);
    for (const field of [
      "role",
      "majorHolder",
      "priorShares",
      "pay",
      "lastSale",
      "nationality",
      "idNumber",
      "securitiesAccount",
    ] as const) {
      if (row?.[field] === undefined || person[field] === undefined || String(row[field]) === String(person[field]))
        continue;
      problems.push(
        at(
          [...row.path, field],
          `${row.id} 的 ${field} 与名册不一致。请改正其中一处。`,
          `The ${field} of ${row.id} differs from the roster's. Correct one of them.`,
        ),
      );
    }
    return Object.assign(row ? { ...row, ...person } : person, { path: [...path, index] });
  });
}

async function planEvent(
  event: EventFields,
  path: Path,
  attachments: Attachments,
  rated: Omit<WantedRatings, "year">,
): Promise<PlanEvent> {
  if (event.type !== "assessment") return { ...event, path };
  if (typeof event.ratings !== "string")
    return { ...event, path, ratings: new Map(Object.entries(event.ratings ?? {})) };
  const { readRatings } = await import("./ratings-file.ts");
  const ratings = await attachments.readTable([...path, "ratings"], event.ratings, (input) =>
    readRatings(input, { ...rated, year: event.year }),
  );
  return { ...event, path, ratings: ratings ?? new Map(), ratingsFile: event.ratings };
}
