import { formatPath, type Path } from "../../../messages/problem.ts";
import { PLAN_SCHEMA } from "../../../plan/schema.ts";
import type { Value } from "../../edits.ts";
import { stepName } from "../../fields.ts";

const SECTIONS = Object.keys(PLAN_SCHEMA.properties ?? {}).filter((name) => /^\w+$/.test(name));
/** Messages set a path off with spaces or Chinese punctuation, and a user's own words with quotation marks. */
const PATH = new RegExp(` ?(?<![\\w“./-])(?:${SECTIONS.join("|")})(?:\\.[\\w-]+|\\[\\d+\\])*(?![\\w”./-]) ?`, "g");

function stepsOf(written: string): Path {
  return [...written.matchAll(/\[(\d+)\]|[\w-]+/g)].map(([name, index]) => (index ? Number(index) : name));
}

/** The library names a field as the file spells it. Someone who sees only the form needs its label. */
export function inFormWords(message: string, data: Value, field: Path = []): string {
  const label = (path: Path): string => `“${stepName(data, path)}”`;
  const named = field.length > 1 ? message.replace(` ${formatPath(field)}，`, () => `${label(field)}，`) : message;
  return named
    .replace(/^缺少 \w+（(.+)）。请补填。$/, "请填写“$1”。")
    .replace(/填 \[\]/, "勾选“已核实：没有”")
    .replace(/ pricing\.selfSet /, "“定价方式 › 自主定价”")
    .replace(/（(?:reason|adviser)）/g, "")
    .replace(PATH, (written) => label(stepsOf(written)));
}
