import fc from "fast-check";
import { expect, test } from "vitest";
import { isOutputPath, safePaths } from "../../src/host/file-names.ts";

const pathsOf = (...names: string[][]): string[] => safePaths(names.map((name) => ({ name, extension: "pdf" })));

test.each([
  [["授予协议", "E001 刘䶮"], "授予协议/E001 刘䶮.pdf"],
  [["*ST示例"], "＊ST示例.pdf"],
  [["..", "../a"], "_/_.／a.pdf"],
  [["C:\\a?"], "C：＼a？.pdf"],
  [["CON", "nul.txt"], "_CON/_nul.txt.pdf"],
  [["com¹"], "_com¹.pdf"],
  [["甲. ", "乙\0\n\u202e丙"], "甲/乙丙.pdf"],
  [["~$甲"], "_$甲.pdf"],
  [[""], "_.pdf"],
  [["\u{21243}".repeat(99)], `${"\u{21243}".repeat(37)}.pdf`],
])("%j becomes %s", (name, path) => {
  expect(pathsOf(name)).toEqual([path]);
});

test("names that some file system would confuse are numbered", () => {
  expect(pathsOf(["é"], ["e\u0301"], ["É"], ["é (2)"])).toEqual(["é.pdf", "é (2).pdf", "É (3).pdf", "é (2) (2).pdf"]);
  expect(pathsOf(["a", "甲"], ["A", "甲"], ["a", "乙"])).toEqual(["a/甲.pdf", "A (2)/甲.pdf", "a/乙.pdf"]);
  expect(pathsOf(["a"], ["a.pdf", "甲"])).toEqual(["a.pdf", "a.pdf (2)/甲.pdf"]);
  expect(safePaths([{ name: ["Manifest"], extension: "json" }])).toEqual(["Manifest (2).json"]);
});

test("any names give distinct paths that are legal on Windows", () => {
  const awkward = fc.constantFrom(
    ".",
    "..",
    " ",
    "/",
    "\\",
    "a",
    "A",
    "aux",
    "\u3000",
    "\u200b",
    "长".repeat(49),
    " (2)",
  );
  const step = fc.oneof(fc.string({ unit: awkward, maxLength: 4 }), fc.string({ unit: "binary" }));
  fc.assert(
    fc.property(fc.array(fc.array(step, { maxLength: 3 }), { maxLength: 30 }), (names) => {
      const paths = pathsOf(...names);
      expect(new Set(paths.map((path) => path.normalize("NFD").toLowerCase())).size).toBe(names.length);
      expect(paths.filter((path) => !isOutputPath(path))).toEqual([]);
      for (const name of paths.flatMap((path) => path.split("/"))) {
        expect(name).not.toMatch(/^$|^\.|[. ]$|[<>:"\\|?*\p{Cc}]|^aux *(\.|$)/iu);
        expect(Buffer.byteLength(name)).toBeLessThan(255);
      }
    }),
    { numRuns: 500 },
  );
});
