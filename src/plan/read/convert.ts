import type { Path, Problem } from "../../messages/problem.ts";
import { Exact } from "../../values/exact.ts";
import { statedRatio } from "../../values/format.ts";
import * as parse from "../../values/parse.ts";
import { childOf, choiceFrom, isRecord, PLAN_SCHEMA, type SchemaNode, shapeFor } from "../schema.ts";

const { Unreadable } = parse;

function parseProse(typed: string): parse.Parsed<string> {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: these are what it looks for
  const control = /[\u0000-\u0008\u000b-\u001f\u007f-\u009f\u202a-\u202e\u2066-\u2069\ufffd-\uffff]|\p{Cs}/u.exec(
    typed,
  )?.[0];
  if (control) {
    const code = `U+${control.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}`;
    return new Unreadable(
      `文字中有控制字符或乱码（${code}）。请重新输入。`,
      `The text holds a control or garbled character (${code}). Type it again.`,
    );
  }
  // Only accents are composed: normalising everything would change some characters that are used in names.
  const prose = typed
    .replace(/[\u200b\ufeff]/g, "")
    .replace(/\P{M}\p{M}+/gu, (letter) => letter.normalize("NFC"))
    .trim();
  return (
    prose || new Unreadable("内容是空的。请填写，或删去这个字段。", "This is empty. Fill it in, or remove the field.")
  );
}

const READERS: Record<string, (typed: string, shape: SchemaNode) => unknown> = {
  text: (typed) => parseProse(typed.replace(/\s+/g, " ")),
  prose: parseProse,
  file: parseProse,
  quantity: parse.parseQuantity,
  amount: parse.parseAmount,
  percentage: parse.parsePercentage,
  ratio: parse.parseRatio,
  number: parse.parseNumber,
  whole: (typed, shape) => parse.parseWhole(typed, shape["x-units"]),
  date: parse.parseDate,
  "month-or-date": parse.parseMonthOrDate,
  boolean: parse.parseBoolean,
  figure: parse.parseFigure,
  result: (typed) => {
    const flag = parse.parseBoolean(typed);
    return flag instanceof Unreadable ? parse.parseFigure(typed) : flag;
  },
};

function outOfRange(typed: string, value: Exact, shape: SchemaNode): parse.Unreadable | undefined {
  const { min, above, max } = shape["x-range"] ?? {};
  const show = (bound: string): string => (shape["x-value"] === "percentage" ? statedRatio(Exact.of(bound)) : bound);
  if (above && value.lte(Exact.of(above)))
    return new Unreadable(`“${typed}”须大于 ${show(above)}。`, `"${typed}" must be above ${show(above)}.`);
  if (min && value.lt(Exact.of(min)))
    return new Unreadable(`“${typed}”不能小于 ${show(min)}。`, `"${typed}" cannot be below ${show(min)}.`);
  if (max && value.gt(Exact.of(max)))
    return new Unreadable(`“${typed}”不能大于 ${show(max)}。`, `"${typed}" cannot be above ${show(max)}.`);
  return undefined;
}

/** Reads typed text as the kind of value that the schema asks for. */
export function readValue(typed: string, shape: SchemaNode): unknown {
  const reader = READERS[shape["x-value"] ?? ""];
  if (!reader) return choiceFrom(shape, typed) ?? typed;
  const word = shape["x-words"]?.find((each) => each === typed.trim().toLowerCase());
  const value = word ?? reader(typed, shape);
  const bounded = shape["x-range"] && (typeof value === "number" || value instanceof Exact);
  return (bounded && outOfRange(typed, Exact.of(value), shape)) || value;
}

/** Copies the data with each value read. What has the wrong shape is left for the structure check to report. */
export function convertValues(data: unknown): { converted: unknown; problems: Problem[] } {
  const problems: Problem[] = [];
  function convert(value: unknown, field: SchemaNode | undefined, path: Path): unknown {
    if (!field) return value;
    const shape = shapeFor(field, value);
    if (Array.isArray(value)) return value.map((item, index) => convert(item, shape.items, [...path, index]));
    if (isRecord(value)) {
      const copy: Record<string, unknown> = Object.create(null);
      for (const [name, inner] of Object.entries(value))
        copy[name] = convert(inner, childOf(shape, name), [...path, name]);
      return copy;
    }
    const read = typeof value === "string" ? readValue(value, shape) : value;
    if (read instanceof Unreadable) problems.push({ path, message: read.message });
    return read;
  }
  return { converted: convert(data, PLAN_SCHEMA, []), problems };
}
