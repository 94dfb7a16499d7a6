/** Makes what the source needs and git does not hold: the plan's types and validator, the templates' types, Word's shells, the fonts and the CMaps. */
import { copyFileSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Ajv } from "ajv";
import standalone from "ajv/dist/standalone/index.js";
import { compile } from "json-schema-to-typescript";
import { makeFolder } from "../src/disk/folders.ts";
import { packagePath } from "../src/disk/package.ts";
import { copyFonts } from "./fonts.ts";
import { generateTemplateTypes } from "./template-types.ts";
import { generateWordShells } from "./word-shells.ts";

/** The type that each kind of value has once it has been read. */
const VALUE_TYPES: Record<string, string> = {
  anything: "unknown",
  text: "string",
  prose: "string",
  file: "string",
  quantity: "Shares",
  amount: "Exact",
  percentage: "Exact",
  ratio: "Exact",
  number: "Exact",
  whole: "number",
  date: "Day",
  "month-or-date": "MonthOrDay",
  boolean: "boolean",
  figure: "Figure",
  result: "Figure | boolean",
};

const IMPORTS = `import type { Day, MonthOrDay } from "../../values/day.ts";
import type { Exact, Shares } from "../../values/exact.ts";
import type { Figure } from "../../values/parse.ts";`;

const source = readFileSync(packagePath("schemas", "plan.schema.json"), "utf8");
const definitions = JSON.parse(source).$defs;

/** Restates one node of the schema for the type generator, which would name a new type after every title. */
function forTypes(_key: string, node: Record<string, unknown> | null): unknown {
  if (typeof node !== "object" || node === null || Array.isArray(node)) return node;
  const name = typeof node.$ref === "string" ? (node.$ref.split("/").at(-1) ?? "") : undefined;
  const kind = node["x-value"] ?? definitions[name ?? ""]?.["x-value"];
  const tsType = typeof kind === "string" ? VALUE_TYPES[kind] : name;
  const words: string[] = definitions[name ?? ""]?.["x-words"] ?? [];
  if (tsType)
    return { tsType: [tsType, ...words.map((word) => `"${word}"`)].join(" | "), description: node.description };
  if (node.if) return { oneOf: [node.then, node.else], description: node.description };
  const { propertyNames: _, ...rest } = node;
  return typeof node.title === "string" ? { ...rest, title: undefined } : rest;
}

/** The validator's code quotes its schema, and is loaded by every command. */
function withoutAnnotations(key: string, value: unknown): unknown {
  const isAnnotation =
    key.startsWith("x-") || ((key === "title" || key === "description") && typeof value === "string");
  return isAnnotation ? undefined : value;
}

function validatorCode(): string {
  const ajv = new Ajv({
    allErrors: true,
    discriminator: true,
    allowUnionTypes: true,
    messages: false,
    inlineRefs: false,
    code: { source: true, esm: true },
  });
  return standalone.default(ajv, ajv.compile(JSON.parse(source, withoutAnnotations)));
}

const folder = packagePath("src", "plan", "generated");
const options = { bannerComment: IMPORTS, unreachableDefinitions: true, ignoreMinAndMaxItems: true, format: false };
const typed = JSON.parse(source, forTypes);
typed.$defs = Object.fromEntries(Object.entries(typed.$defs).filter(([name]) => /^[A-Z]/.test(name)));
makeFolder(folder);
writeFileSync(`${folder}/types.ts`, await compile(typed, "PlanFields", options));
writeFileSync(`${folder}/validate.js`, validatorCode());
writeFileSync(
  `${folder}/validate.d.ts`,
  'import type { ValidateFunction } from "ajv";\nexport const validate: ValidateFunction;\n',
);

generateTemplateTypes();
await generateWordShells();
copyFonts();
// Only the Simplified Chinese maps: without them, a PDF set in a GBK font reads as empty.
const cmaps = packagePath("node_modules", "pdfjs-dist", "cmaps");
makeFolder(packagePath("assets", "cmaps"));
for (const name of readdirSync(cmaps).filter((each) => /GB|^LICENSE$/.test(each)))
  copyFileSync(join(cmaps, name), packagePath("assets", "cmaps", name));
