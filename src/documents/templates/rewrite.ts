import { printedExpression } from "./helpers.ts";
import { type Invocation, originOf } from "./syntax.ts";

const literal = (value: string | number, loc: hbs.AST.SourceLocation): hbs.AST.Expression =>
  ({
    type: typeof value === "string" ? "StringLiteral" : "NumberLiteral",
    value,
    original: value,
    loc,
  }) as hbs.AST.Expression;

const named = (name: string, loc: hbs.AST.SourceLocation): hbs.AST.PathExpression => ({
  type: "PathExpression",
  data: false,
  depth: 0,
  parts: [name],
  original: name,
  loc,
});

function expression(node: hbs.AST.Expression): hbs.AST.Expression {
  const { loc } = node;
  if (node.type === "SubExpression") rewriteArguments(node as Invocation);
  if (node.type !== "PathExpression") return node;
  const path = node as hbs.AST.PathExpression;
  const params = [literal(originOf(path), loc), literal(path.parts.join("."), loc)];
  return { type: "SubExpression", path: named("$get", loc), params, loc } as hbs.AST.Expression;
}

function rewriteArguments(node: Omit<Invocation, "path">): void {
  node.params = node.params.map(expression);
  for (const pair of node.hash?.pairs ?? []) pair.value = expression(pair.value);
}

/**
 * Rewrites a checked template so that every variable is read through `$get`, which searches outward, and printed through
 * `$print`, which keeps it out of the Markdown. A phrase is one run of text, however many lines it is written on.
 */
export function rewrite(program: hbs.AST.Program | undefined, isPhrase: boolean): void {
  for (const node of program?.body ?? []) {
    const { loc } = node;
    if (node.type === "ContentStatement" && isPhrase) {
      const content = node as hbs.AST.ContentStatement;
      content.value = content.value.replace(/[ \t]*\n\s*|^[ \t]+/g, "");
    } else if (node.type === "MustacheStatement") {
      const mustache = node as Invocation;
      const params = [expression(printedExpression(mustache)), literal(String(mustache.path.original), loc)];
      Object.assign(mustache, { path: named("$print", loc), params, hash: undefined, escaped: false });
    } else if (node.type === "BlockStatement") {
      const block = node as hbs.AST.BlockStatement;
      const [alias] = block.program?.blockParams ?? [];
      rewriteArguments(block);
      if (alias)
        block.hash = { type: "Hash", pairs: [{ type: "HashPair", key: "as", value: literal(alias, loc), loc }], loc };
      rewrite(block.program, isPhrase);
      rewrite(block.inverse, isPhrase);
    } else if (node.type === "PartialStatement") {
      const partial = node as hbs.AST.PartialStatement;
      partial.indent = "";
      rewriteArguments(partial);
    }
  }
}
