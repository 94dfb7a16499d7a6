import { readFileSync, writeFileSync } from "node:fs";
import { API, type Checker, type Type, TypeFlags } from "typescript/sync";
import { parse } from "yaml";
import { makeFolder } from "../src/disk/folders.ts";
import { packagePath } from "../src/disk/package.ts";

const folder = packagePath("src", "documents", "generated");

/** The type of `terms.yaml`, and then the templates' variables, which depend on it, as data for the template checker. */
export function generateTemplateTypes(): void {
  const terms = parse(readFileSync(packagePath("templates", "terms.yaml"), "utf8"));
  const fields = JSON.stringify(terms, (_, value) => (typeof value === "string" ? "" : value), 2);
  makeFolder(folder);
  writeFileSync(`${folder}/vocabulary.ts`, `export interface Vocabulary ${fields.replaceAll('""', "string")}\n`);

  const file = packagePath("src", "documents", "variables", "by-template.ts");
  const api = new API();
  try {
    const { options } = api.parseConfigFile(packagePath("tsconfig.json"));
    const { checker } = api.createProgram([file], options).getProject();
    const module = checker.getSymbolOfSourceFile(file);
    const map = module && checker.getExportsOfModule(module).find(({ name }) => name === "VariablesByTemplate");
    if (!map) throw new Error(`${file} does not export VariablesByTemplate.`);
    writeFileSync(`${folder}/variable-types.ts`, asCode(checker, checker.getDeclaredTypeOfSymbol(map)));
  } finally {
    api.close();
  }
}

/** Each type is declared empty and filled in afterwards, because a type may contain itself. */
function asCode(checker: Checker, map: Type): string {
  const names = new Map<number, string>();
  const fillings: string[] = [];

  function nameOf(type: Type, path: string): string {
    const known = names.get(type.id);
    if (known) return known;
    const name = `t${names.size}`;
    names.set(type.id, name);
    const shapes = (type.isUnionType() ? type.getTypes() : [type]).flatMap((member) => shapeOf(member, path) ?? []);
    fillings.push(`${name}.push(${[...new Set(shapes)].join(", ")});`);
    return name;
  }

  function fieldsOf(type: Type, path: string): string {
    const entries = type
      .getProperties()
      .map((field) => `["${field.name}", ${nameOf(checker.getTypeOfSymbol(field), `${path}/${field.name}`)}]`);
    return `new Map([${entries.join(", ")}])`;
  }

  function shapeOf(type: Type, path: string): string | undefined {
    const is = (flags: TypeFlags): boolean =>
      (type.isIntersectionType() ? type.getTypes() : [type]).some((part) => part.flags & flags);
    if (is(TypeFlags.Null | TypeFlags.Undefined | TypeFlags.Never)) return undefined;
    if (is(TypeFlags.StringLike | TypeFlags.NumberLike)) return '{ kind: "text" }';
    if (is(TypeFlags.BooleanLike)) return '{ kind: "flag" }';
    if (!is(TypeFlags.Object) || type.getCallSignatures().length > 0)
      throw new Error(
        `The template variable ${path} is ${checker.typeToString(type)}: use text, flags, lists, records.`,
      );
    const item = checker.isArrayLikeType(type) && type.getNumberIndexType();
    if (item) return `{ kind: "list", item: ${nameOf(item, path)} }`;
    const kind = type.getSymbol()?.name === "Prose" ? "text" : "record";
    const other = type.getStringIndexType();
    return `{ kind: "${kind}", fields: ${fieldsOf(type, path)}${other ? `, otherFields: ${nameOf(other, path)}` : ""} }`;
  }

  const templates = fieldsOf(map, "");
  return [
    'import type { VariableType } from "../templates/variable-type.ts";',
    ...[...names.values()].map((name) => `const ${name}: VariableType = [];`),
    ...fillings,
    `export const VARIABLE_TYPES: ReadonlyMap<string, VariableType> = ${templates};\n`,
  ].join("\n");
}
