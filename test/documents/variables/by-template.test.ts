import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { DISK } from "../../../src/disk/host.ts";
import { packagePath } from "../../../src/disk/package.ts";
import { documentsFor } from "../../../src/documents/documents.ts";
import { VARIABLE_TYPES } from "../../../src/documents/generated/variable-types.ts";
import { DOCUMENT_KINDS, templateOf } from "../../../src/documents/kinds.ts";
import { TemplateChecker } from "../../../src/documents/templates/check.ts";
import { checkTemplates } from "../../../src/documents/templates/check-set.ts";
import { parseTemplate } from "../../../src/documents/templates/syntax.ts";
import { loadTemplates } from "../../../src/documents/templates/template-files.ts";
import { fieldOf } from "../../../src/documents/templates/variable-type.ts";
import { describeProblem } from "../../../src/messages/problem.ts";
import { isEsop } from "../../../src/plan/grants.ts";
import { planWith } from "../../support/plans.ts";

const templates = await loadTemplates(DISK);

test("each document's template has a type and belongs to a kind of document", () => {
  const files = readdirSync(packagePath("templates", "documents")).map((name) => name.replace(".hbs", ""));
  const used = DOCUMENT_KINDS.flatMap(({ template, esopTemplate }) => [template ?? [], esopTemplate ?? []].flat());
  expect(new Set(VARIABLE_TYPES.keys())).toEqual(new Set(files));
  expect(new Set(used)).toEqual(new Set(files));
});

test("the shipped templates fit their variables in every branch", () => {
  expect(checkTemplates(templates).map((problem) => describeProblem(problem, "en"))).toEqual([]);
});

test("every released variable can still be used as it was", () => {
  const released = parse(readFileSync(new URL("released-variables.yaml", import.meta.url), "utf8"));
  const use = (path, name) => {
    const variable = `${path}.${name.replace(/\W+$/, "")}`;
    if (name.endsWith("[]")) return `{{#each ${variable}}}{{/each}}`;
    return name.endsWith("?") ? `{{#if ${variable}}}{{/if}}` : `{{${variable}}}`;
  };
  const broken = Object.entries(released).flatMap(([templates, records]) => {
    const lines = Object.entries(records).flatMap(([path, names]) => names.split(" ").map((name) => use(path, name)));
    const checker = new TemplateChecker([], (name) => parseTemplate(lines.join("\n"), name));
    for (const name of templates.split(" ")) checker.check(name, VARIABLE_TYPES.get(name));
    return checker.problems.map(({ location }) => `${location.file}: ${lines[location.line - 1]}`);
  });
  expect(broken).toEqual([]);
});

/** A spread or a cast can carry a value that the compiler does not see. */
function untyped(value, type, path) {
  if (value === null) return [];
  const kind = Array.isArray(value) ? "list" : { boolean: "flag", string: "text", number: "text" }[typeof value];
  if (!type?.some((shape) => (kind ? shape.kind === kind : shape.fields))) return [path];
  if (typeof value !== "object") return [];
  return Object.entries(value).flatMap(([name, field]) => untyped(field, fieldOf(type, name), `${path}.${name}`));
}

test.each(["combined", "cosco-options", "stock-life", "esop-life"])("the values of %s are as typed", async (name) => {
  const plan = await planWith(name);
  const set = documentsFor(plan, { findings: [], templates });
  const jobs = new Map(set.jobs.filter(({ kind }) => kind === "text").map((job) => [job.document, job]));
  const found = [...jobs].flatMap(([id, job]) =>
    untyped(set.variablesOf(job), VARIABLE_TYPES.get(templateOf(id, isEsop(plan))), id),
  );
  expect(found).toEqual([]);
});
