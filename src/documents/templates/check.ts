import { didYouMean } from "../../messages/nearest.ts";
import { formatLocation, type Problem } from "../../messages/problem.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import { BLOCK_HELPERS, INLINE_HELPERS, printedExpression } from "./helpers.ts";
import { noVariable, scopesFrom, scopesInside } from "./scopes.ts";
import { type Invocation, locationOf, originOf, partialName } from "./syntax.ts";
import {
  FLAG,
  fieldNames,
  fieldOf,
  recordOf,
  type Shape,
  TEXT,
  UNKNOWN,
  type VariableType,
  withFields,
} from "./variable-type.ts";

interface Scope {
  current: VariableType;
  outer: readonly VariableType[];
  /** The document's template, then each partial on the way here. */
  trail: readonly string[];
}

const LOOP_VARIABLES = { index: TEXT, number: TEXT, first: FLAG, last: FLAG };

/** Follows templates into every branch and partial with the types of their variables, and gathers the mistakes. */
export class TemplateChecker {
  /** The templates seen so far, partials included. */
  readonly reached = new Set<string>();
  readonly #names: readonly string[];
  readonly #parse: (name: string) => hbs.AST.Program;
  readonly #programs = new Map<string, hbs.AST.Program>();
  readonly #problems = new Map<string, Problem>();

  constructor(names: readonly string[], parse: (name: string) => hbs.AST.Program) {
    this.#names = names;
    this.#parse = parse;
  }

  /** One for each place, however many documents reach it. */
  get problems(): Problem[] {
    return [...this.#problems.values()];
  }

  check(name: string, variables: VariableType): void {
    this.#template(name, { current: variables, outer: [variables], trail: [] });
  }

  #template(name: string, scope: Scope): void {
    // One that includes itself is followed twice: with what it is first given, and with what it gives itself.
    if (scope.trail.filter((each) => each === name).length > 1) return;
    const program = this.#programs.get(name) ?? this.#parse(name);
    this.#programs.set(name, program);
    this.reached.add(name);
    this.#statements(program, { ...scope, trail: [...scope.trail, name] });
  }

  #statements(program: hbs.AST.Program | undefined, scope: Scope): void {
    for (const node of program?.body ?? []) {
      if (node.type === "MustacheStatement") this.#printed(node as Invocation, scope);
      else if (node.type === "BlockStatement") this.#block(node as hbs.AST.BlockStatement, scope);
      else if (node.type === "PartialStatement") this.#partial(node as hbs.AST.PartialStatement, scope);
      else if (node.type !== "ContentStatement" && node.type !== "CommentStatement")
        this.#report(node, text("模板不支持这种写法。", "Templates do not support this construct."));
    }
  }

  #printed(node: Invocation, scope: Scope): void {
    const name = node.path.original;
    if (!isAlways("text", this.#typeOf(printedExpression(node), scope)))
      this.#report(node, text(`${name} 不是文字，不能直接印出。`, `${name} is not text and cannot be printed.`));
  }

  #block(node: hbs.AST.BlockStatement, scope: Scope): void {
    const name = node.path.original;
    const [subject = UNKNOWN] = this.#arguments(node, BLOCK_HELPERS, scope);
    if (node.params.length !== 1)
      this.#report(node, text(`#${name} 之后须有且只有一个条件或变量。`, `#${name} takes exactly one argument.`));
    if (name === "each" && !isAlways("list", subject))
      this.#report(node, text("#each 只能用于列表。", "#each needs a list."));
    const item = name === "each" ? subject.flatMap((shape) => shape.item ?? []) : name === "with" ? subject : UNKNOWN;
    const [alias] = node.program?.blockParams ?? [];
    const outer = scopesInside(item, alias ? recordOf({ [alias]: item }) : undefined, scope.current, scope.outer);
    this.#statements(node.program, name === "if" || name === "unless" ? scope : { ...scope, current: item, outer });
    this.#statements(node.inverse, scope);
  }

  #partial(node: hbs.AST.PartialStatement, scope: Scope): void {
    const name = partialName(node);
    const [given = scope.current, ...more] = node.params.map((param) => this.#typeOf(param, scope));
    const named = this.#namedArguments(node, scope);
    if (more.length > 0)
      this.#report(node, text("引用模板时，参数须写作 名称=值。", "Write a partial's arguments as name=value."));
    if (this.#names.includes(name))
      this.#template(name, { ...scope, current: named.length > 0 ? withFields(given, named) : given });
    else
      this.#report(
        node,
        text(`没有“${name}”这个模板。`, `There is no template "${name}".`),
        didYouMean(name, this.#names),
      );
  }

  #typeOf(node: hbs.AST.Expression, scope: Scope): VariableType {
    if (node.type === "PathExpression") return this.#variable(node as hbs.AST.PathExpression, scope);
    if (node.type === "SubExpression") return this.#result(node as Invocation, scope);
    if (node.type === "BooleanLiteral") return FLAG;
    return node.type === "StringLiteral" || node.type === "NumberLiteral" ? TEXT : UNKNOWN;
  }

  #variable(node: hbs.AST.PathExpression, { current, outer, trail }: Scope): VariableType {
    const origin = originOf(node);
    let scopes =
      origin === "data"
        ? [recordOf({ ...LOOP_VARIABLES, root: outer.at(-1) ?? UNKNOWN })]
        : scopesFrom(origin, current, outer);
    for (const name of node.parts) {
      // A record with the plan file's own names may hold any name, and must not hide the known ones further out.
      const owner =
        scopes.find((each) => !isOpen(each) && fieldOf(each, name)) ?? scopes.find((each) => fieldOf(each, name));
      const field = owner && fieldOf(owner, name);
      if (!field) this.#report(node, noVariable(name, scopes.flatMap(fieldNames)), wayAlong(trail));
      scopes = [field ?? UNKNOWN];
    }
    return scopes[0] ?? UNKNOWN;
  }

  #result(node: Invocation, scope: Scope): VariableType {
    const types = this.#arguments(node, INLINE_HELPERS, scope);
    const [first = UNKNOWN] = types;
    switch (node.path.original) {
      case "eq":
      case "not":
        return FLAG;
      case "and":
        return types.at(-1) ?? UNKNOWN;
      case "or":
        return types.flat();
      case "need":
        return [...first, ...TEXT];
      case "join":
        if (!first.every(({ item }) => item && isAlways("text", item)))
          this.#report(node, text("join 只能用于文字的列表。", "join needs a list of text."));
        return TEXT;
      default:
        return TEXT;
    }
  }

  #arguments(node: Invocation, helpers: readonly string[], scope: Scope): VariableType[] {
    const name = String(node.path.original);
    if (!helpers.includes(name))
      this.#report(
        node,
        text(`模板中没有“${name}”这个函数。`, `The template has no helper "${name}".`),
        didYouMean(name, helpers),
      );
    this.#namedArguments(node, scope);
    return node.params.map((param) => this.#typeOf(param, scope));
  }

  #namedArguments({ hash }: Pick<Invocation, "hash">, scope: Scope): [string, VariableType][] {
    return (hash?.pairs ?? []).map(({ key, value }) => [key, this.#typeOf(value, scope)]);
  }

  #report({ loc }: hbs.AST.Node, ...message: (Text | undefined)[]): void {
    const location = locationOf(loc);
    const place = formatLocation(location);
    if (!this.#problems.has(place)) this.#problems.set(place, { location, message: sentences(...message) });
  }
}

/** A partial may be right for one document and wrong for another. */
function wayAlong(trail: readonly string[]): Text | undefined {
  return trail.length > 1 ? text(`（${trail.join(" → ")}）`, `(${trail.join(" → ")})`) : undefined;
}

function isOpen(type: VariableType): boolean {
  return type.some(({ otherFields }) => otherFields);
}

function isAlways(kind: Shape["kind"], type: VariableType): boolean {
  return type.every((shape) => shape.kind === kind);
}
