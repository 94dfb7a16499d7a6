import { readdirSync } from "node:fs";
import { Ajv } from "ajv";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { packagePath } from "../../../src/disk/package.ts";
import { InputError } from "../../../src/messages/problem.ts";
import { parsePlan } from "../../../src/plan/read/parse.ts";
import { PLAN_SCHEMA } from "../../../src/plan/schema.ts";
import { checkPlan } from "../../../src/rules/check.ts";
import { exampleText, parseText, planData, planFileWith, refusal } from "../../support/plans.ts";

const sample = exampleText("sample");
const lineOf = (words) => sample.slice(0, sample.indexOf(words)).split("\n").length;
const retyped = (from, to) => refusal(() => parseText(sample.replace(from, to)));
const examples = readdirSync(packagePath("examples"))
  .filter((name) => name.endsWith(".yaml"))
  .map((name) => name.replace(".yaml", ""));

test("every field of the schema has a label and a description", () => {
  const bare = [];
  JSON.stringify(PLAN_SCHEMA, (key, value) => {
    if (key === "properties")
      bare.push(...Object.keys(value).filter((name) => !value[name].title || !value[name].description));
    return value;
  });
  expect(bare).toEqual([]);
});

test.each(examples)("an editor's own YAML reading of %s fits the published schema", (name) => {
  const validate = new Ajv({ strict: false }).compile(PLAN_SCHEMA);
  validate(parse(exampleText(name), { merge: true }));
  expect(validate.errors).toBeNull();
});

test("codes keep their zeros, and numbers every digit", async () => {
  const { plan } = await parseText(
    sample.replace("code: 609999", "code: 000819").replace("price: 8.05", "price: 8.0500000000000000001"),
  );
  expect([plan.company.code, plan.awards[0].price.toString()]).toEqual(["000819", "8.0500000000000000001"]);
});

test.each([
  ["a misspelt field", "termMonths:", "termMonth:", "Did you mean termMonths?"],
  ["a full-width colon", "price: 8.05", "price：8.05", "full-width colon"],
  ["no space after a colon", "price: 8.05", "price:8.05", "space after the colon"],
  ["a tab", "  board: sse-main", "\tboard: sse-main", "tab"],
  ["a thousands comma in braces", "quantity: 20万", "quantity: 200,000", 'Quote it as "200,000"'],
  ["a share without its sign", "share: 30%", "share: 30", "Did you mean 30%?"],
  ["growth without its sign", "atLeast: 60%", "atLeast: 60", "Did you mean 60%?"],
  ["a day that does not exist", "2025-06-30", "2025-06-31", "no such day"],
  ["half a share", "quantity: 160万", "quantity: 160.00005万", "1600000.5 shares"],
  ["a name that looks like an alias", "shortName: 示例科技", "shortName: *ST示例", 'quote it: "*ST示例"'],
  ["an unknown board", "board: sse-main", "board: sse-mian", "Did you mean sse-main?"],
  ["an unknown leaver reason", "  layoff:", "  lay-off:", "Did you mean layoff?"],
  ["an unknown metric", "2027: { metric: revenue", "2027: { metric: revenu", "Did you mean revenue?"],
  ["a field given twice", "  parValue: 1.00", "  board: star", "given twice"],
  ["an id given twice", "id: E2", "id: E1", "appears twice"],
  ["a tranche that ends before it starts", "from: 36, to: 48", "from: 36, to: 36", "must be after"],
  ["years where months belong", "termMonths: 60", "termMonths: 5年", "wrong unit"],
  ["a comment that touches its value", "shortName: 示例科技", "shortName: 示例科技# 简称", "Add a space"],
  [
    "part of an address that reads as a comment",
    "shortName: 示例科技",
    "address: 示例路8号 #3楼",
    "dropped as a comment",
  ],
  ["a full-width comma between averages", "16.10, 20:", "16.10，20:", "full-width mark"],
  ["a newer format", "format: 1", "format: 2", "Upgrade equiplan"],
])("%s is named with its line", async (_, from, to, mend) => {
  const said = await retyped(from, to);
  expect(said).toContain(`plan.yaml:${lineOf(from)}:`);
  expect(said).toContain(mend);
});

test("all errors come at once, in the order of the file, and a misspelling is one error", async () => {
  const source = sample
    .replace("2025-06-30", "2025-06-31")
    .replace("termMonths:", "termMonth:")
    .replace("price: 8.05", "price: 八元");
  const lines = (await refusal(() => parseText(source), "zh")).split("\n");
  expect(lines.map((line) => line.split("  ")[1])).toEqual(["plan.termMonth", "awards[0].price", "dates.meeting"]);
});

test("a percentage metric's values must carry the sign", async () => {
  expect(
    await refusal(() => planFileWith("yueyang-restricted", { "performance.results": { roe: { 2023: "7.2" } } })),
  ).toContain("7.2%");
});

test("under the unit 万元, bare figures and scaled ones are not mixed", async () => {
  const changes = {
    "performance.metrics.revenue.unit": "万元",
    "performance.targets.2027": { metric: "revenue", atLeast: "120000" },
    "performance.results.revenue.2027": "11亿",
  };
  expect(await refusal(() => planFileWith("sample", changes))).toContain("11亿 has a scale of its own");
});

test("an ESOP shares a file with nothing else", async () => {
  expect(await refusal(() => planFileWith("combined", { "awards.1.instrument": "esop" }))).toContain("Use two files");
});

test("merge keys, Chinese names of choices and awkward ids are read", async () => {
  const source = sample
    .replace(
      "- { id: E2, name: 员工乙, title: 财务总监, role: officer,",
      "- { <<: *boss, id: constructor, name: 员工乙,",
    )
    .replace("- { id: E1,", "- &boss { id: E1,")
    .replace("role: director", "role: 董事");
  expect((await parseText(source)).plan.awards[0].grants[0].holders[1]).toMatchObject({
    id: "constructor",
    role: "director",
    quantity: 400_000,
  });
});

test.each([
  ["UTF-8 with a mark and CRLF", Buffer.from(`\ufeff${sample.replaceAll("\n", "\r\n")}`)],
  ["UTF-16", Buffer.from(`\ufeff${sample}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(sample, "utf16le").swap16()],
])("a plan saved as %s opens", async (_, bytes) => {
  expect((await parsePlan({ file: "plan.yaml", bytes })).plan.company.name).toBe("示例科技股份有限公司");
});

test("a date before the law that is held is an error at that date", async () => {
  const planFile = await parseText(sample.replace("announced: 2025-06-11", "announced: 2016-08-12"));
  expect(await refusal(() => checkPlan(planFile))).toMatch(
    new RegExp(`plan.yaml:${lineOf("announced")}:.*before the law`),
  );
});

test.each([
  ["nesting", `a: ${"[".repeat(100_000)}`, "Nesting is over"],
  ["an alias that holds itself", "a: &a [*a]", "Nesting is over"],
  [
    "aliases that multiply",
    `a0: &a0 [x, x]\n${Array.from({ length: 12 }, (_, n) => `a${n + 1}: &a${n + 1} [${`*a${n}, `.repeat(9)}]`).join("\n")}`,
    "aliases",
  ],
  ["size", "#".repeat(8 * 1024 * 1024 + 1), "8 MB"],
])("the limit on %s is kept", async (_, source, said) => {
  expect(await refusal(() => parseText(source))).toContain(said);
});

async function checksOrRefuses(read) {
  try {
    return checkPlan(await read()).findings.every(
      ({ message }) => !/undefined|NaN|\[object/.test(message.zh + message.en),
    );
  } catch (error) {
    if (error instanceof InputError) return error.problems.every(({ location }) => location.line >= 1);
    throw error;
  }
}

test("damaged text gives findings or a placed error, never a crash", async () => {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.constantFrom(
      "",
      "[",
      "{",
      "}",
      "\n",
      ": ",
      "- ",
      "*",
      "&",
      '"',
      "0",
      "-1",
      "：",
      "? ",
      "!!x ",
      "\n---\n",
      "<<: ",
    ),
  );
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom("sample", "stock-life", "esop-life", "combined"),
      fc.array(edit, { minLength: 1, maxLength: 2 }),
      (name, edits) => {
        const source = edits.reduce(
          (text, [at, cut, put]) => text.slice(0, at % text.length) + put + text.slice((at % text.length) + cut),
          exampleText(name),
        );
        return checksOrRefuses(() => parseText(source));
      },
    ),
    { numRuns: 400 },
  );
});

test("any field absent or of another kind gives findings or a placed error, never a crash", async () => {
  const pathsIn = (value, path) =>
    typeof value === "object"
      ? Object.entries(value).flatMap(([key, inner]) => [[...path, key], ...pathsIn(inner, [...path, key])])
      : [];
  const fields = examples.flatMap((name) => pathsIn(planData(name), []).map((path) => [name, path.join(".")]));
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...fields),
      fc.constantFrom(null, null, null, "0", "1", "x", [], {}, "2030-01-01", "600"),
      ([name, path], value) => checksOrRefuses(() => planFileWith(name, { [path]: value })),
    ),
    { numRuns: 800 },
  );
});
