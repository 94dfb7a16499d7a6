import { expect, test, vi } from "vitest";
import { DISK } from "../../src/disk/host.ts";
import { openWriter } from "../../src/writers/formats.ts";
import { draftPlan } from "./samples.ts";

const loaded = vi.hoisted(() => new Set<string>());
const watch = vi.hoisted(() => (name: string) => (original: () => Promise<object>) => {
  loaded.add(name);
  return original();
});
vi.mock("docx", watch("docx"));
vi.mock("pdf-lib", watch("pdf-lib"));
vi.mock("fontkit/core", watch("fontkit"));

test("a heavy library loads only when its format is used", async () => {
  await import("../../src/writers/pdf/missing-glyph.ts");
  for (const format of ["md", "html"] as const) await (await openWriter(format, { host: DISK })).write(draftPlan());
  expect([...loaded]).toEqual([]);
  await (await openWriter("docx", { host: DISK })).write(draftPlan());
  expect([...loaded]).toEqual(["docx"]);
  await openWriter("pdf", { host: DISK });
  expect([...loaded].sort()).toEqual(["docx", "fontkit", "pdf-lib"]);
});
