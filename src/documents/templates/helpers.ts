import type { HelperDelegate } from "handlebars";
import { didYouMean } from "../../messages/nearest.ts";
import { refuse } from "../../messages/problem.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import { isRecord } from "../../plan/schema.ts";
import { chineseNumeral } from "../../values/chinese.ts";
import { LEVELS, type Level, type Numbering } from "./numbering.ts";
import { NeedsRealText, Placeholder } from "./personal.ts";
import { Blank, Prose, slot, type Value } from "./values.ts";

/** What one rendering of one document gathers. */
export interface Rendering {
  values: (Value | Placeholder)[];
  numbering: Numbering;
}

export interface Frame {
  rendering: Rendering;
  /** Innermost first; the last holds the document's variables. */
  scopes: readonly unknown[];
  index?: number;
  number?: number;
  first?: boolean;
  last?: boolean;
}

interface Call {
  data: Frame;
  hash: { as?: string };
  loc: { source: string; start: { line: number; column: number } };
  fn(context: unknown, options?: { data: Frame }): string;
  inverse(context: unknown): string;
}

export function stopAt({ source, start }: Call["loc"], message: Text): never {
  return refuse(message, { location: { file: source, line: start.line, column: start.column + 1 } });
}

function has(scope: unknown, name: string): scope is Record<string, unknown> {
  return typeof scope === "object" && scope !== null && Object.hasOwn(scope, name);
}

function undefinedName(call: Call, name: string, scopes: readonly unknown[]): never {
  const known = scopes.flatMap((scope) => (isRecord(scope) ? Object.keys(scope) : []));
  return stopAt(
    call.loc,
    sentences(
      text(`模板中没有“${name}”这个变量。`, `The template has no variable "${name}".`),
      didYouMean(name, known),
    ),
  );
}

/** Looks a name up from the innermost scope outward. Unlike Handlebars' own lookup, it never comes back empty-handed. */
function get(this: unknown, from: number | "this" | "data", dotted: string, call: Call): unknown {
  const { data } = call;
  const [head = "", ...rest] = dotted.split(".");
  if (dotted === "") return from === "this" || from === 0 ? this : data.scopes[Number(from)];
  const scopes =
    from === "this"
      ? [this]
      : from === "data"
        ? [{ index: data.index, number: data.number, first: data.first, last: data.last, root: data.scopes.at(-1) }]
        : from === 0 && this !== data.scopes[0]
          ? [this, ...data.scopes]
          : data.scopes.slice(from);
  const scope = scopes.find((each) => has(each, head));
  let value = has(scope, head) ? scope[head] : undefinedName(call, head, scopes);
  for (const name of rest) {
    // A part of something that the plan does not have is absent too, which `#if` may ask about.
    if (value === null || value === undefined) return null;
    value = has(value, name) ? value[name] : undefinedName(call, name, [value]);
  }
  return value;
}

function say(value: unknown, name: string, call: Call): string {
  const { values } = call.data.rendering;
  if (value instanceof Prose) return value.paragraphs.map((paragraph) => slot(values.push(paragraph) - 1)).join("\n");
  if (typeof value === "string" || typeof value === "number") return slot(values.push(String(value)) - 1);
  if (typeof value === "function" || value instanceof Blank || value instanceof Placeholder)
    return slot(values.push(value as Value | Placeholder) - 1);
  if (value === null || value === undefined) {
    stopAt(
      call.loc,
      text(
        `本计划没有 ${name} 的值。请用 #if 判断，或用 need 留空待填。`,
        `This plan gives ${name} no value. Guard it with #if, or leave a blank with need.`,
      ),
    );
  }
  return stopAt(call.loc, text(`${name} 不是文字，不能直接印出。`, `${name} is not text and cannot be printed.`));
}

const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

/** A partial's named arguments are in its context but in no scope yet, and must stay visible inside a block. */
function inScope(item: unknown, context: unknown, call: Call, position: Partial<Frame> = {}): string {
  const named = call.hash.as ? [{ [call.hash.as]: item }] : [];
  return call.fn(item, {
    data: {
      ...call.data,
      ...position,
      scopes: [item, ...named, ...(context === call.data.scopes[0] ? [] : [context]), ...call.data.scopes],
    },
  });
}

/** Handlebars passes its own options last, after however many arguments the template gave. */
function helper(body: (call: Call, ...args: unknown[]) => unknown): HelperDelegate {
  return (...args: unknown[]) => body(args.pop() as Call, ...args);
}

/** For a helper that looks inside the text that it is given. */
function reading(body: Parameters<typeof helper>[0]): HelperDelegate {
  return helper((call, ...args) => {
    if (args.flat().some((arg) => arg instanceof Placeholder)) throw new NeedsRealText();
    return body(call, ...args);
  });
}

const optionalText = (value: unknown): string | undefined => (typeof value === "string" ? value : undefined);

export const HELPERS = {
  $get: get,
  $say: say,
  each(this: unknown, list: unknown, call: Call): string {
    if (!isSet(list)) return call.inverse(this);
    if (!Array.isArray(list)) stopAt(call.loc, text("#each 只能用于列表。", "#each needs a list."));
    return list
      .map((item, index) =>
        inScope(item, this, call, { index, number: index + 1, first: index === 0, last: index === list.length - 1 }),
      )
      .join("");
  },
  with(this: unknown, value: unknown, call: Call): string {
    return isSet(value) ? inScope(value, this, call) : call.inverse(this);
  },
  eq: reading((_, a, b) => a === b),
  not: helper((_, value) => !isSet(value)),
  and: helper((_, ...values) => (values.every(isSet) ? values.at(-1) : null)),
  or: helper((_, ...values) => values.find(isSet) ?? null),
  join: reading((call, list, separator = "、") =>
    Array.isArray(list)
      ? list.join(String(separator))
      : stopAt(call.loc, text("join 只能用于列表。", "join needs a list.")),
  ),
  numeral: reading((_, value) => chineseNumeral(Number(value))),
  blank: reading((_, label, field) => new Blank(String(label), optionalText(field))),
  need: helper((_, value, label, field) => value ?? new Blank(String(label), optionalText(field))),
  confirm: reading((_, confirmed, label, field) =>
    confirmed ? "" : new Blank(`请公司确认${label}`, optionalText(field)),
  ),
  ...Object.fromEntries(
    (Object.keys(LEVELS) as Level[]).map((level) => [
      level,
      helper((call, label) => call.data.rendering.numbering.next(level, optionalText(label))),
    ]),
  ),
  restart: helper((call) => {
    call.data.rendering.numbering.restart();
    return "";
  }),
  ref: reading(
    (call, label) => () =>
      call.data.rendering.numbering.numberOf(String(label)) ??
      stopAt(
        call.loc,
        text(
          `本文件中没有标记为“${label}”的章节或条款。`,
          `No chapter or clause of this document is labelled "${label}".`,
        ),
      ),
  ),
} as Record<string, HelperDelegate>;

export const BLOCK_HELPERS: readonly string[] = ["if", "unless", "each", "with"];
