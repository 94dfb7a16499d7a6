import type { BlankLeft } from "../../documents/documents.ts";
import { type Path, startsWith } from "../../messages/problem.ts";
import { grantedOn, grantsOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { definition, shapeFor } from "../../plan/schema.ts";
import { stepsOf } from "../views/vocabulary.ts";
import { placeOfBlank } from "../views/wording.ts";

export interface Blank {
  label: string;
  /** Undefined where no field fills it. */
  path?: Path;
}

/** A template names the field of a grant or of a holders' meeting without saying which. In one day's papers, it is that day's. */
function placesOf(field: string, plan: Plan, day: string | undefined): (Path | undefined)[] {
  const path = stepsOf(field.split(",")[0] ?? "");
  const name = String(path[0]);
  const grants = grantsOf(plan).filter((grant) => day && (grantedOn(grant) === day || grant.registered === day));
  if (grants.length > 0 && definition("GrantFields").properties?.[name])
    return grants.map((grant) => [...grant.path, ...path]);
  const meetings = plan.events.filter((event) => event.type === "holder-meeting").filter(({ date }) => date === day);
  if (meetings.length === 0 || !shapeFor(definition("EventFields"), { type: "holder-meeting" }).properties?.[name])
    return [placeOfBlank(field)];
  return meetings.flatMap(({ path: at, motions }) =>
    name === "motions" ? motions.map((_, index) => [...at, ...path.with(1, index)]) : [[...at, ...path]],
  );
}

/** One for each field. A group of fields stands for the blanks inside it. */
export function blanksOfStep(left: readonly BlankLeft[], plan: Plan, day: string | undefined): Blank[] {
  const blanks = left.flatMap(({ label, field }) =>
    (field ? placesOf(field, plan, day) : [undefined]).map((path) => ({ label, path })),
  );
  const isInside = (path: Path): boolean =>
    blanks.some((other) => other.path && other.path.length < path.length && startsWith(path, other.path));
  const outermost = blanks.filter(({ path }) => !path || !isInside(path));
  return [...new Map(outermost.map((blank) => [String(blank.path ?? blank.label), blank])).values()];
}
