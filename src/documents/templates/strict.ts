import { didYouMean } from "../../messages/nearest.ts";
import { sentences, text } from "../../messages/text.ts";
import { BLOCK_HELPERS, HELPERS, stopAt } from "./helpers.ts";

type Node = hbs.AST.Node;
type Place = Parameters<typeof stopAt>[0];

interface Invocation extends Node {
  path: hbs.AST.PathExpression;
  params: hbs.AST.Expression[];
  hash?: hbs.AST.Hash;
}

const INLINE_HELPERS = Object.keys(HELPERS).filter((name) => !name.startsWith("$") && !BLOCK_HELPERS.includes(name));

const literal = (value: string | number, loc: Node["loc"]): hbs.AST.Expression =>
  ({
    type: typeof value === "string" ? "StringLiteral" : "NumberLiteral",
    value,
    original: value,
    loc,
  }) as hbs.AST.Expression;

const named = (name: string, loc: Node["loc"]): hbs.AST.PathExpression => ({
  type: "PathExpression",
  data: false,
  depth: 0,
  parts: [name],
  original: name,
  loc,
});

/**
 * Rewrites a parsed template so that every variable is read through `$get` and printed through `$say`. Handlebars' own
 * strict mode misses a typo inside `#if` or a helper's arguments, and a clause would then vanish unseen.
 * Gives the partials that the template includes. A phrase is one run of text, however many lines it is written on.
 */
export function makeStrict(program: hbs.AST.Program, isPhrase: boolean): { name: string; loc: Place }[] {
  const partials: { name: string; loc: Place }[] = [];

  function expression(node: hbs.AST.Expression): hbs.AST.Expression {
    const { loc } = node;
    if (node.type === "SubExpression") return call(node as Invocation, INLINE_HELPERS);
    if (node.type !== "PathExpression") return node;
    const { data, depth, parts, original } = node as hbs.AST.PathExpression;
    const from = data ? "data" : depth === 0 && /^(?:this|\.)(?:[./]|$)/.test(original) ? "this" : depth;
    return {
      type: "SubExpression",
      path: named("$get", loc),
      params: [literal(from, loc), literal(parts.join("."), loc)],
      loc,
    } as hbs.AST.Expression;
  }

  function strictArguments(node: Omit<Invocation, "path">): void {
    node.params = node.params.map(expression);
    for (const pair of node.hash?.pairs ?? []) pair.value = expression(pair.value);
  }

  function call(node: Invocation, known: readonly string[]): Invocation {
    const name = String(node.path.original);
    if (!known.includes(name))
      stopAt(
        node.loc,
        sentences(
          text(`模板中没有“${name}”这个函数。`, `The template has no helper "${name}".`),
          didYouMean(name, known),
        ),
      );
    if (known === BLOCK_HELPERS && node.params.length !== 1)
      stopAt(node.loc, text(`#${name} 之后须有且只有一个条件或变量。`, `#${name} takes exactly one argument.`));
    strictArguments(node);
    return node;
  }

  function statement(node: hbs.AST.Statement): void {
    const { loc } = node;
    if (node.type === "ContentStatement" && isPhrase) {
      const content = node as hbs.AST.ContentStatement;
      content.value = content.value.replace(/[ \t]*\n\s*|^[ \t]+/g, "");
    } else if (node.type === "MustacheStatement") {
      const mustache = node as Invocation & { escaped: boolean };
      const name = String(mustache.path.original);
      const isCall = mustache.params.length > 0 || INLINE_HELPERS.includes(name);
      const value = expression(isCall ? { ...mustache, type: "SubExpression" } : mustache.path);
      Object.assign(mustache, {
        path: named("$say", loc),
        params: [value, literal(name, loc)],
        hash: undefined,
        escaped: false,
      });
    } else if (node.type === "BlockStatement") {
      const block = call(node as Invocation, BLOCK_HELPERS) as hbs.AST.BlockStatement;
      const [alias] = block.program?.blockParams ?? [];
      if (alias)
        block.hash = { type: "Hash", pairs: [{ type: "HashPair", key: "as", value: literal(alias, loc), loc }], loc };
      for (const inner of [...(block.program?.body ?? []), ...(block.inverse?.body ?? [])]) statement(inner);
    } else if (node.type === "PartialStatement") {
      const partial = node as hbs.AST.PartialStatement;
      partials.push({ name: String((partial.name as hbs.AST.PathExpression).original), loc });
      partial.indent = "";
      strictArguments(partial);
    } else if (node.type !== "ContentStatement" && node.type !== "CommentStatement") {
      stopAt(loc, text("模板不支持这种写法。", "Templates do not support this construct."));
    }
  }

  for (const node of program.body) statement(node);
  return partials;
}
