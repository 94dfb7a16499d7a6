import type { Path } from "../../messages/problem.ts";
import { definition, PLAN_SCHEMA, shapeAt } from "../../plan/schema.ts";
import type { Value } from "../edits.ts";
import { stepName } from "../fields.ts";

/** A field's name or path, with its label if that follows. A user's own words are in quotation marks, and are passed over. */
const FIELD = /“[^”]*”| ?(?<![\w./-])([a-z]\w*(?:\.\w+|\[\d+\])*)(?![\w./-])(?:（[^）]*）|: true)? ?/g;
/** These messages list names as the file must spell them. */
const SPELLS_NAMES = /已有的是|可选：|可用的字段|是否应为/;

const REWORDINGS: [from: RegExp, to: string][] = [
  [/^每个条件须有且只有一种考核方式.*/, "请选择一种考核方式。多个条件请用“同时满足”或“满足其一”组合。"],
  [/填 \[\]/, "勾选“已核实：没有”"],
  [/ --as-of /, "“截至日”"],
  [/（[a-z]\w*(?:\.\w+| 或 \w+)*）/g, ""],
];

function stepsOf(written: string): Path {
  return [...written.matchAll(/\[(\d+)\]|\w+/g)].map(([name, index]) => (index ? Number(index) : name));
}

/** The field that a name means, looking outwards from the field that a message is about. */
function fieldNamed(written: string, data: Value, near: Path): Path | undefined {
  const steps = stepsOf(written);
  const holders = [near, ...near.map((_, index) => near.slice(0, -index - 1))];
  const holder = holders.find((path) => Object.hasOwn(shapeAt(data, path).properties ?? {}, steps[0] ?? ""));
  return holder && [...holder, ...steps];
}

/** The library names a field as the file spells it. Someone who sees only the form needs its label. */
export function inFormWords(message: string, data: Value, near: Path = []): string {
  const reworded = REWORDINGS.reduce((words, [from, to]) => words.replace(from, to), message);
  if (SPELLS_NAMES.test(reworded)) return reworded;
  return reworded.replace(FIELD, (whole, written: string | undefined) => {
    const path = written && fieldNamed(written, data, near);
    const isInRoster = path && path.at(-3) === "roster";
    const [owner, name] = isInRoster ? ["AllocationRow", String(path.at(-1))] : ["GrantFields", written ?? ""];
    const label = path && !isInRoster ? stepName(data, path) : definition(owner).properties?.[name]?.title;
    return label ? `“${label}”` : whole;
  });
}

/** Where to fill a blank that a template names. A field of a grant leads to the grants, since it does not say which. */
export function placeOfBlank(field: string): Path | undefined {
  const path = stepsOf(field.split(",")[0] ?? "");
  const name = String(path[0]);
  if (PLAN_SCHEMA.properties?.[name]) return path;
  return definition("GrantFields").properties?.[name] && ["awards"];
}
