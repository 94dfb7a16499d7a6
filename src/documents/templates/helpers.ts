import type { HelperDelegate } from "handlebars";
import { refuse } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { isRecord } from "../../plan/schema.ts";
import { chineseNumeral } from "../../values/chinese.ts";
import type { ClauseLevel } from "../tree.ts";
import { LEVELS, type Numbering } from "./numbering.ts";
import { NeedsRealText, Placeholder } from "./personal.ts";
import { noVariable, scopesFrom, scopesInside } from "./scopes.ts";
import { type Invocation, locationOf, type Origin, type Place } from "./syntax.ts";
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
  loc: Place;
  fn(context: unknown, options?: { data: Frame }): string;
  inverse(context: unknown): string;
}

function stopAt(place: Place, message: Text): never {
  return refuse(message, { location: locationOf(place) });
}

function has(scope: unknown, name: string): scope is Record<string, unknown> {
  return typeof scope === "object" && scope !== null && Object.hasOwn(scope, name);
}

/** The checker has passed every name but those that come from the plan file, as in `wording.custom`. */
function get(this: unknown, origin: Origin, dotted: string, call: Call): unknown {
  const { data } = call;
  let scopes =
    origin === "data"
      ? [{ index: data.index, number: data.number, first: data.first, last: data.last, root: data.scopes.at(-1) }]
      : scopesFrom(origin, this, data.scopes);
  for (const name of dotted ? dotted.split(".") : []) {
    const scope = scopes.find((each) => has(each, name));
    if (!scope) stopAt(call.loc, noVariable(name, scopes.filter(isRecord).flatMap(Object.keys)));
    // A part of something that the plan does not have is absent too, which `#if` may ask about.
    if (scope[name] === null || scope[name] === undefined) return null;
    scopes = [scope[name]];
  }
  return scopes[0];
}

function noValue(call: Call, name: string): never {
  return stopAt(
    call.loc,
    text(
      `本计划没有 ${name} 的值。请用 #if 判断，或用 need 留空待填。`,
      `This plan gives ${name} no value. Guard it with #if, or leave a blank with need.`,
    ),
  );
}

function print(value: Value | Placeholder | Prose | number | null, name: string, call: Call): string {
  const printed = value instanceof Prose ? value.paragraphs : [value ?? noValue(call, name)];
  const { values } = call.data.rendering;
  return printed.map((each) => slot(values.push(typeof each === "number" ? String(each) : each) - 1)).join("\n");
}

const isSet = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : Boolean(value));

function inScope(item: unknown, current: unknown, call: Call, position: Partial<Frame> = {}): string {
  const alias = call.hash.as && { [call.hash.as]: item };
  const scopes = scopesInside(item, alias, current, call.data.scopes);
  return call.fn(item, { data: { ...call.data, ...position, scopes } });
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
  $print: print,
  each(this: unknown, list: unknown[] | null, call: Call): string {
    if (!list?.length) return call.inverse(this);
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
    Array.isArray(list) ? list.join(String(separator)) : noValue(call, "join"),
  ),
  numeral: reading((_, value) => chineseNumeral(Number(value))),
  blank: reading((_, label, field) => new Blank(String(label), optionalText(field))),
  need: helper((_, value, label, field) => value ?? new Blank(String(label), optionalText(field))),
  confirm: reading((_, confirmed, label, field) =>
    confirmed ? "" : new Blank(`请公司确认${label}`, optionalText(field)),
  ),
  ...Object.fromEntries(
    (Object.keys(LEVELS) as ClauseLevel[]).map((level) => [
      level,
      helper((call, label) => {
        const number = call.data.rendering.numbering.next(level, optionalText(label));
        return () => number;
      }),
    ]),
  ),
  restart: helper((call) => {
    call.data.rendering.numbering.restart();
    return "";
  }),
  ref: reading(
    (call, label) => () =>
      call.data.rendering.numbering.referenceTo(String(label)) ??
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
export const INLINE_HELPERS = Object.keys(HELPERS).filter(
  (name) => !name.startsWith("$") && !BLOCK_HELPERS.includes(name),
);

/** What a `{{…}}` prints: a helper's result or a variable. */
export function printedExpression(mustache: Invocation): hbs.AST.Expression {
  const isCall = mustache.params.length > 0 || INLINE_HELPERS.includes(mustache.path.original);
  return isCall ? { ...mustache, type: "SubExpression" } : mustache.path;
}
