import * as v from "valibot";
import { LIMITS } from "../../formats/limits.ts";
import type { NamedBytes } from "../../host/host.ts";
import type { Edit, Value } from "../edits.ts";

/** Valibot's `record` would drop a field named `constructor`. */
function isValue(value: unknown): boolean {
  return typeof value === "object" ? Object.values(value ?? {}).every(isValue) : typeof value === "string";
}

export const VALUE = v.custom<Value>(isValue);

const step = v.union([v.string(), v.pipe(v.number(), v.integer(), v.minValue(0))]);
const path = v.pipe(v.array(step), v.minLength(1), v.maxLength(LIMITS.nesting));

const edit: v.GenericSchema<unknown, Edit> = v.union([
  v.object({ op: v.literal("set"), path, value: VALUE }),
  v.object({ op: v.literal("rename"), path, key: v.string() }),
  v.object({ op: v.picklist(["remove", "raise"]), path }),
]);

/** The fields of a `WorkingCopy`, to spread among a request's own. */
export const WORKING_COPY = {
  file: v.string(),
  text: v.string(),
  edits: v.pipe(v.array(edit), v.readonly()),
  asOf: v.optional(v.string()),
};

/** Likewise, the fields of a `HouseStyle`. */
export const HOUSE_STYLE = { templates: v.optional(v.string()), fallbackFont: v.optional(v.string()) };

export async function uploaded(file: File): Promise<NamedBytes> {
  return { file: file.name, bytes: new Uint8Array(await file.arrayBuffer()) };
}
