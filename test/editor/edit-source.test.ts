import { readdirSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { applyEdit, type Edit, type Value, valueIn } from "../../src/editor/edits.ts";
import { dataIn, editSource } from "../../src/editor/yaml/edit-source.ts";
import type { Path } from "../../src/messages/problem.ts";

const edited = (source: string, ...edits: Edit[]) => edits.reduce((text, edit) => editSource(text, edit, "p"), source);
const set = (path: Path, value: Value): Edit => ({ op: "set", path, value });
const remove = (...path: Path): Edit => ({ op: "remove", path });

describe("editing a plan's text", () => {
  const source = `# top
company:
  name:   '示例'   # as registered
  code: 000819
  address: # where
plan:
  averages: {1: 16.10,  20: 15.00}
rows:
  # before
  - { id: a, quantity: 300万 } # first
  - id: b
    quantity: 1,000
`;

  it.each<[string, Edit, string, string]>([
    ["changes a value beside a comment", set(["company", "name"], "新名"), "'示例'", "新名"],
    ["fills an empty field", set(["company", "address"], "某路 1 号"), "address: #", "address: 某路 1 号 #"],
    ["quotes leading zeros", set(["company", "code"], "000820"), "000819", '"000820"'],
    ["quotes a comma", set(["rows", 0, "quantity"], "200,000"), "300万", '"200,000"'],
    ["keeps an emptied field's comment", remove("company", "name"), "name:   '示例'", "name:"],
    ["removes a field's line", remove("company", "code"), "  code: 000819\n", ""],
    ["adds a field in the schema's order", set(["company", "board"], "star"), "000819\n", "000819\n  board: star\n"],
    ["adds inside braces", set(["plan", "averages", "60"], "17"), "15.00}", "15.00, 60: 17}"],
    ["removes inside braces", remove("plan", "averages", "1"), "1: 16.10,  ", ""],
    ["adds a row", set(["rows", 2], { id: "c" }), "1,000\n", "1,000\n  - { id: c }\n"],
    ["removes a row with its comment", remove("rows", 0), "  - { id: a, quantity: 300万 } # first\n", ""],
    ["removes the field after a dash", remove("rows", 1, "id"), "id: b\n    ", ""],
    ["renames a key", { op: "rename", path: ["plan", "averages", "20"], key: "60" }, "20:", "60:"],
    [
      "makes what is absent on the way",
      set(["dates", "board"], "2026-06-01"),
      "15.00}\n",
      "15.00}\ndates:\n  board: 2026-06-01\n",
    ],
  ])("%s and touches nothing else", (_, edit, before, after) => {
    expect(edited(source, edit)).toBe(source.replace(before, after));
  });

  it("moves a row with its comment", () => {
    expect(edited("a:\n  - x # one\n  - y # two\n", { op: "raise", path: ["a", 1] })).toBe(
      "a:\n  - y # two\n  - x # one\n",
    );
  });

  it("replaces a block of prose", () => {
    expect(edited("a: |\n  one\n  two\nb: 1 # kept\n", set(["a"], "x\ny"))).toBe('a: "x\\ny"\nb: 1 # kept\n');
  });

  describe("with anchors", () => {
    const shared = "a: &s { x: 1, y: 2 } # note\nb: *s\nc: 3\n";

    it("leaves them alone when the edit is elsewhere", () => {
      expect(edited(shared, set(["c"], "4"))).toBe(shared.replace("3", "4"));
    });

    it("does not change the anchor through its alias", () => {
      expect(edited(shared, set(["b", "x"], "9"))).toBe("a: &s { x: 1, y: 2 } # note\nb:\n  x: 9\n  y: 2\nc: 3\n");
    });

    it("does not change the alias through its anchor", () => {
      expect(edited(shared, set(["a", "x"], "9"))).toBe("a: &s { x: 9, y: 2 } # note\nb:\n  x: 1\n  y: 2\nc: 3\n");
    });

    it("overrides and removes what a merge key brings in", () => {
      const merged = "a: &s { x: 1, y: 2 } # note\nb:\n  <<: *s\n";
      expect(edited(merged, set(["b", "x"], "9"))).toBe(`${merged}  x: 9\n`);
      expect(edited(merged, remove("b", "x"))).toBe(`${merged}  x: null\n`);
    });
  });

  it("keeps JSON as JSON, with its layout and its numbers' spelling", () => {
    const json = '{\n  "company": {\n    "code": "000819",\n    "parValue": 1.00\n  }\n}\n';
    expect(edited(json, set(["company", "smallOrTech"], "true"), set(["company", "code"], "000001"))).toBe(
      '{\n  "company": {\n    "code": "000001",\n    "parValue": 1.00,\n    "smallOrTech": true\n  }\n}\n',
    );
  });

  it("takes __proto__ as just another key", () => {
    expect(edited("a:\n  b: 1\n", set(["a", "__proto__", "x"], "1"))).toBe('a:\n  b: 1\n  "__proto__":\n    x: 1\n');
    expect({}).not.toHaveProperty("x");
  });
});

describe("any edits to an example", () => {
  const examples = readdirSync("examples")
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => readFileSync(`examples/${name}`, "utf8"));
  const asJson = examples.map((source) => JSON.stringify(dataIn(source, "p"), null, 2));
  const typed = fc.oneof(
    fc.string({ unit: "binary", maxLength: 6 }),
    fc.stringMatching(/^[ ,:#&*'"{}[\]万1a~\n-]{0,5}$/),
    fc.constant("null"),
  );
  const value = fc.oneof(
    typed,
    fc.array(typed),
    fc.tuple(typed, fc.array(typed)).map(([k, rows]) => ({ k, rows: rows.map((v) => ({ v })) })),
  );
  const choice = fc.record({ place: fc.nat(), op: fc.constantFrom("set", "add", "remove", "rename", "raise"), value });

  function pathsIn(data: Value, path: Path = []): Path[] {
    if (typeof data === "string" || data === null) return [];
    return Object.entries(data).flatMap(([key, inner]) => {
      const own = [...path, Array.isArray(data) ? Number(key) : key];
      return [own, ...pathsIn(inner, own)];
    });
  }

  it("read back as the page holds them, with the opening comment and the syntax kept", () => {
    fc.assert(
      fc.property(fc.constantFrom(...examples, ...asJson), fc.array(choice, { maxLength: 4 }), (original, choices) => {
        let [source, data] = [original, dataIn(original, "p")];
        for (const [count, { place, op, value }] of choices.entries()) {
          const paths = pathsIn(data);
          const path = paths[place % paths.length] ?? [];
          const parent = valueIn(data, path.slice(0, -1));
          const key = `new${count}`;
          const edit: Edit =
            op === "add"
              ? set(path.with(-1, Array.isArray(parent) ? parent.length : key), value)
              : { op, path, value, key };
          [source, data] = [edited(source, edit), applyEdit(data, edit)];
          expect(dataIn(source, "p")).toEqual(data);
        }
        if (original.startsWith("{")) expect(JSON.parse(source)).toBeTypeOf("object");
        expect(source.split("\n")[0]).toBe(original.split("\n")[0]);
      }),
      { numRuns: 150 },
    );
  });

  it("change only the line of a single value", () => {
    fc.assert(
      fc.property(
        fc.constantFrom(...examples.filter((source) => !source.includes("&"))),
        fc.nat(),
        typed,
        (source, place, text) => {
          const data = dataIn(source, "p");
          const leaves = pathsIn(data).filter((path) => typeof valueIn(data, path) === "string");
          const after = edited(source, set(leaves[place % leaves.length] ?? [], text)).split("\n");
          expect(after.filter((line) => !source.includes(line)).length).toBeLessThanOrEqual(1);
        },
      ),
    );
  });
});
