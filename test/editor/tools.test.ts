import { expect, it } from "vitest";
import { copyOf, RESERVE, SAMPLE, serving, upload } from "../server/serving.ts";

it("finds a firm's folder of templates however little it holds, and exports over none of it", async () => {
  const { ask, send, read } = await serving({ "自有模板/plan/purpose.hbs": "本所的表述", "别家/甲/terms.yaml": "" });
  expect((await ask("GET", "house-style")).templates.sort()).toEqual(["别家/甲", "自有模板"]);
  const lines = (await (await send("POST", "templates", {})).text()).trim().split("\n");
  expect(JSON.parse(lines.at(-1))).toMatchObject({ folder: "自有模板", kept: 1 });
  expect(read("自有模板/plan/purpose.hbs")).toBe("本所的表述");
  expect((await ask("GET", "house-style")).templates.sort()).toEqual(["别家/甲", "自有模板"]);
});

it("keeps no file that is not a font, and says so without a flag", async () => {
  const { ask } = await serving();
  const { problems } = await ask("POST", "font", upload("坏.ttf", "plain text"));
  expect(problems[0].message).toMatch(/^无法读取这个字体[^-]*$/);
  expect((await ask("GET", "house-style")).fonts).toEqual([]);
});

it("compares with an uploaded version, and does not blame the open plan for its faults", async () => {
  const { ask } = await serving();
  const compare = (old) => {
    const form = new FormData();
    for (const [name, value] of Object.entries(copyOf())) form.set(name, JSON.stringify(value));
    form.set("old", new File([old], "旧.yaml"));
    return ask("POST", "comparison", form);
  };
  const { lines } = await compare(SAMPLE.replace(/termMonths: \d+/, "termMonths: 119"));
  expect(lines[0]).toMatch(/^变更：[^a-z]*有效期[^a-z]*119[^a-z]*$/);
  const { problems } = await compare(SAMPLE.replace(/termMonths: \d+/, "termMonths: 很久"));
  expect(problems[0].place).toContain("旧.yaml");
  expect(problems[0].path).toBeUndefined();
});

it("names a changed grant as the forms do, though its id is also a field's name", async () => {
  const { ask } = await serving();
  const { lines } = await ask("POST", "comparison", {
    ...copyOf({ op: "set", path: RESERVE, value: "1000" }),
    old: "plan.yaml",
  });
  expect(lines[0]).toMatch(/^变更：限制性股票 › 预留授予 › 数量：由 [\d,]+ 改为 1,000$/);
});

it("words an added event whole, with its decimals", async () => {
  const value = [{ date: "2025-09-01", type: "distribution", cash: "0.30" }];
  const { lines } = await (await serving()).ask("POST", "comparison", {
    ...copyOf({ op: "set", path: ["events"], value }),
    old: "plan.yaml",
  });
  expect(lines[0]).toMatch(/新增 （日期 2025-09-01，事件类型 派息、送转，每股派息 0\.30）$/);
});
