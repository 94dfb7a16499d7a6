import Handlebars from "handlebars";
import { type Location, refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";

/** `{{helper …}}`, `(helper …)` or `{{#helper …}}`. */
export interface Invocation extends hbs.AST.Node {
  path: hbs.AST.PathExpression;
  params: hbs.AST.Expression[];
  hash?: hbs.AST.Hash;
}

export type Place = Pick<hbs.AST.SourceLocation, "source" | "start">;

/** Where the search for a name begins: so many scopes out, in the current item alone, or among the `@` variables. */
export type Origin = number | "this" | "data";

export function originOf({ data, depth, original }: hbs.AST.PathExpression): Origin {
  return data ? "data" : depth === 0 && /^(?:this|\.)(?:[./]|$)/.test(original) ? "this" : depth;
}

export function partialName({ name }: hbs.AST.PartialStatement): string {
  return String((name as hbs.AST.PathExpression).original);
}

export function locationOf({ source, start }: Place): Location {
  return { file: source, line: start.line, column: start.column + 1 };
}

/** Lines that hold only a tag keep their line break: blank lines mean nothing here, and none may run two lines together. */
export function parseTemplate(source: string, file: string): hbs.AST.Program {
  try {
    return Handlebars.parse(source, { srcName: file, ignoreStandalone: true });
  } catch (error) {
    const { message, lineNumber } = error as Error & { lineNumber?: number };
    const line = lineNumber ?? Number(/line (\d+)/.exec(message)?.[1] ?? 1);
    const detail = message.includes("doesn't match") ? ` (${message.replace(/ - .*/, "")})` : "";
    return refuse(
      text(
        `模板有语法错误：请检查 {{ }} 以及 {{#…}} 与 {{/…}} 是否配对${detail}。`,
        `The template cannot be parsed. Check that each {{ }}, and each {{#…}} and {{/…}}, is paired${detail}.`,
      ),
      { location: { file, line, column: 1 } },
    );
  }
}
