import type { Conclusion } from "./conclusions.ts";

const OF_WHOLE_STEP = ["approval", "harm", "disclosure"];
const OF_GRANT = ["grant-day", "grant-terms", "grant-conditions"];
const OF_REPURCHASE = ["repurchase", "termination"];

const OWN_POINTS: Readonly<Record<string, readonly string[]>> = {
  "grant-announcement": OF_GRANT,
  "list-adjustment": ["grant-terms"],
  "adjustment-announcement": ["adjustment"],
  "conditions-announcement": ["conditions", "cancellation"],
  listing: ["conditions"],
  "cancellation-announcement": ["cancellation", "termination"],
  "repurchase-announcement": OF_REPURCHASE,
  "repurchase-completion": OF_REPURCHASE,
  "amendment-announcement": ["amendment"],
};

/** One opinion covers the whole day. An announcement quotes it on its own matter, and on the step as a whole. */
export function quotedIn(document: string, conclusions: readonly Conclusion[]): Conclusion[] {
  const own = OWN_POINTS[document];
  return conclusions.filter(({ id }) => !own || own.includes(id) || OF_WHOLE_STEP.includes(id));
}
