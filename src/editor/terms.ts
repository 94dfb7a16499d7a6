import { formatPath, InputError, type Path, startsWith } from "../messages/problem.ts";
import { resolvePath } from "../plan/read/amendment-paths.ts";
import { isRecord } from "../plan/schema.ts";
import { isRecordField } from "../plan/terms.ts";
import { compareDays, type Day } from "../values/day.ts";
import { parseDate, Unreadable } from "../values/parse.ts";
import { applyEdit, fieldsOf, itemsOf, textOf, type Value, valueIn } from "./edits.ts";
import { isReserve } from "./fields.ts";

/** A plan's terms and their amendments, read from the data as it was typed, so that a plan with a slip in it has them too. */

/** One entry of an amendment's `changes`. */
export interface AmendedTerm {
  path: Path;
  /** Where the new value is typed. */
  place: Path;
  date: string;
  /** The whole plan, just before and just after. */
  before: Value;
  after: Value;
}

const RESULTS = ["performance", "results"];
const FILLED_AT_GRANT: unknown[] = ["allocation", "roster", "price", "averages", "averagesFrom"];

function dayOf(typed: Value | undefined): Day | undefined {
  const date = parseDate(textOf(typed));
  return date instanceof Unreadable ? undefined : date;
}

export function pathMeantBy(key: string, data: Value): Path | undefined {
  try {
    return resolvePath(key, data, []);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

/** In the order in which they took effect. */
export function amendedTerms(data: Value): AmendedTerm[] {
  const amendments = itemsOf(fieldsOf(data).events)
    .map(fieldsOf)
    .flatMap(({ type, date, changes }, index) =>
      type === "amendment" ? [{ index, date: dayOf(date) ?? textOf(date), changes: fieldsOf(changes) }] : [],
    )
    .sort((one, other) => compareDays(one.date as Day, other.date as Day));
  const terms: AmendedTerm[] = [];
  const results = valueIn(data, RESULTS);
  for (const { index, date, changes } of amendments) {
    for (const [key, value] of Object.entries(changes)) {
      const before = terms.at(-1)?.after ?? data;
      const path = pathMeantBy(key, before);
      if (!path) continue;
      const changed = applyEdit(before, { op: "set", path, value });
      // Results are facts, whichever terms they are held against.
      const after = results ? applyEdit(changed, { op: "set", path: RESULTS, value: results }) : changed;
      terms.push({ path, place: ["events", index, "changes", key], date, before, after });
    }
  }
  return terms;
}

/** The plan under its latest terms. */
export function termsInForce(data: Value): Value {
  return amendedTerms(data).at(-1)?.after ?? data;
}

/** The day of the meeting that approved the plan, or else of its first grant. A day still ahead is only planned. */
export function approvedOn(data: Value, today: string): Day | undefined {
  const grants = itemsOf(fieldsOf(data).awards).flatMap((award) => itemsOf(fieldsOf(award).grants));
  const days = [valueIn(data, ["dates", "meeting"]), ...grants.map((grant) => fieldsOf(grant).granted)];
  return days.map(dayOf).find((day) => day !== undefined && day <= today);
}

/** A reserve's people and price are settled when it is granted, and are free until something has happened to it. */
function fillsReserve(data: Value, path: Path): boolean {
  const { granted } = fieldsOf(valueIn(data, path.slice(0, 4)));
  if (path[2] !== "grants" || !FILLED_AT_GRANT.includes(path[4]) || !isReserve(data, path)) return false;
  const day = dayOf(granted);
  return !day || itemsOf(fieldsOf(data).events).every((event) => (dayOf(fieldsOf(event).date) ?? day) <= day);
}

/** A term, as against a record of what has happened or of the company's circumstances. */
export function isTerm(data: Value, path: Path): boolean {
  return path[0] !== "format" && !isRecordField(formatPath(path)) && !fillsReserve(data, path);
}

/** The narrowest paths at which two values differ. A list that has grown or shrunk differs as a whole. */
export function differences(before: Value | undefined, after: Value | undefined, path: Path = []): Path[] {
  const inner = (step: string | number): Path[] =>
    differences(valueIn(before, [step]), valueIn(after, [step]), [...path, step]);
  if (isRecord(before) && isRecord(after))
    return [...new Set([...Object.keys(after), ...Object.keys(before)])].flatMap(inner);
  if (Array.isArray(before) && Array.isArray(after) && before.length === after.length)
    return [...after.keys()].flatMap(inner);
  return before === after ? [] : [path];
}

export function overlap(one: Path, other: Path): boolean {
  return startsWith(one, other) || startsWith(other, one);
}
