import { expect, test } from "vitest";
import { DISK } from "../../../src/disk/host.ts";
import { precompile } from "../../../src/documents/templates/compile.ts";
import { COMPILED, compiledFile, compiledIn } from "../../../src/documents/templates/compiled.ts";
import { loadTemplates } from "../../../src/documents/templates/template-files.ts";
import { Templates } from "../../../src/documents/templates/templates.ts";

const { shipped } = await loadTemplates(DISK);
const sample = (source) => ({ name: "sample.hbs", file: "sample.hbs", source });

async function textWith(source, compiledFrom) {
  const code = precompile(sample("编译好的{{name}}")).replaceAll("\n", " ");
  const bytes = new TextEncoder().encode(compiledFile([{ ...sample(compiledFrom), code }]));
  const compiled = await compiledIn({ list: async () => [COMPILED.file], read: async () => bytes });
  const templates = new Templates({ shipped: [...shipped, sample(source)], own: [], compiled });
  return templates.compose("sample", { name: "甲" }, { author: "", date: "2026-01-01" }).tree.blocks[0].runs[0].text;
}

test("compiled code is used only for the source that it was made from", async () => {
  expect(await textWith("原文{{name}}", "原文{{name}}")).toBe("编译好的甲");
  expect(await textWith("改过的{{name}}", "原文{{name}}")).toBe("改过的甲");
});
