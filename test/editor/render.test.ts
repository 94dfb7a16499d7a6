import { expect, test } from "vitest";
import { dataIn } from "../../src/editor/yaml/edit-source.ts";
import { inline } from "../../src/editor/yaml/render.ts";

test.each(["“示例”", "示例，", "“领航”计划"])("the form writes %s so that it is read back as text", (name) => {
  expect(dataIn(`company: ${inline({ name }, "yaml")}`, "plan.yaml")).toEqual({ company: { name } });
});
