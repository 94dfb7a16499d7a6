import { isRecord } from "../../plan/schema.ts";
import type { Value } from "../edits.ts";

export type Syntax = "yaml" | "json";

/** At most 15 digits, so that a program which reads it as a float loses none. */
const BARE_IN_JSON = /^(?:true|false|-?(?:0|[1-9]\d{0,14})(?:\.\d+)?)$/;
/** Unquoted, an opening “ or a closing ， would be taken for a slip of the keyboard. */
const BARE_IN_YAML = /^(?!null$|0\d+$)-?[\p{L}\p{N}（《](?:[\p{L}\p{N}%./()_（）“”《》，。、；-]| (?=\S))*(?<!，)$/iu;
const WIDEST_ROW = 110;

function quoted(typed: string): string {
  return JSON.stringify(typed).replace(
    /[\u007f-\u009f\u2028\u2029\ufeff]/g,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function keyText(key: string, syntax: Syntax): string {
  return syntax === "yaml" && BARE_IN_YAML.test(key) ? key : quoted(key);
}

/** A value on one line. */
export function inline(value: Value, syntax: Syntax): string {
  if (value === null) return "null";
  if (typeof value === "string")
    return (syntax === "json" ? BARE_IN_JSON : BARE_IN_YAML).test(value) ? value : quoted(value);
  if (Array.isArray(value)) {
    const items = value.map((item) =>
      typeof item === "string" && /，/.test(item) ? quoted(item) : inline(item, syntax),
    );
    return `[${items.join(", ")}]`;
  }
  const pairs = Object.entries(value).map(([key, inner]) => `${keyText(key, syntax)}: ${inline(inner, syntax)}`);
  return pairs.length === 0 ? "{}" : `{ ${pairs.join(", ")} }`;
}

/** The lines of a map or a list in YAML's indented style. */
export function blockLines(value: Value): string[] {
  if (Array.isArray(value)) return value.flatMap((item, index) => entryLines(index, item));
  return isRecord(value) ? Object.entries(value).flatMap(([key, inner]) => entryLines(key, inner)) : [];
}

/** A row of a table and a list of words read best on one line. A map under a name is likely to grow. */
export function fitsOneLine(step: string | number, value: Value): boolean {
  if (typeof value === "string" || value === null) return true;
  const inner = Object.values(value);
  if (inner.length === 0) return true;
  const isRow = Array.isArray(value) || typeof step === "number";
  return isRow && inner.every((each) => typeof each === "string") && inline(value, "yaml").length <= WIDEST_ROW;
}

export function entryLines(step: string | number, value: Value): string[] {
  const lead = typeof step === "number" ? "-" : `${keyText(step, "yaml")}:`;
  if (fitsOneLine(step, value)) return [`${lead} ${inline(value, "yaml")}`];
  const lines = blockLines(value).map((line) => `  ${line}`);
  return typeof step === "number" ? lines.with(0, `-${lines[0]?.slice(1)}`) : [lead, ...lines];
}
