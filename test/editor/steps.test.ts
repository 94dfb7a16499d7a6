import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { canBeNext, stepKinds } from "../../src/editor/steps/kinds.ts";
import { definition, dereference } from "../../src/plan/schema.ts";
import { serving } from "../server/serving.ts";
import { planData } from "../support/plans.ts";

const example = (name) => ({ file: "plan.yaml", text: readFileSync(`examples/${name}.yaml`, "utf8"), edits: [] });
const LIFE = example("stock-life");
const RATINGS = { "rosters/stock-life-2023.csv": readFileSync("examples/rosters/stock-life-2023.csv") };

async function effectOf(event) {
  const { ask } = await serving(RATINGS);
  return ask("POST", "step-effect", {
    ...LIFE,
    day: event.date,
    change: [{ op: "set", path: ["events", 10], value: event }],
  });
}

it("has a form for every event but an amendment, of fields that the event has", () => {
  const kinds = stepKinds({});
  const events = definition("EventFields").oneOf.map(dereference);
  const unmet = events.filter(
    ({ properties }) =>
      !kinds.find(({ id }) => id === properties.type.const)?.fields.every((name) => name in properties),
  );
  expect(unmet.map(({ properties }) => properties.type.const)).toEqual(["amendment"]);
});

it("shows what a backdated step does to those recorded after it", async () => {
  const { ledger, later } = await effectOf({ date: "2024-05-20", type: "distribution", cash: "0.46" });
  expect(ledger.rows).toEqual([["首次授予", "价格（元）", "4.46", "4.00"]]);
  expect(later.rows.map(([date]) => date)).toContain("2024-06-20");
});

it("refuses a step that makes a later one impossible", async () => {
  const { problems } = await effectOf({
    date: "2024-04-20",
    type: "assessment",
    year: "2023",
    ratings: { E1: "A", E2: "A", E3: "A" },
  });
  expect(problems[0].message).toContain("已经考核过");
});

it("asks an assessment for the base year's result too", async () => {
  const { years } = await (await serving()).ask("POST", "step-choices", example("star-type-two"));
  expect(years[0]).toMatchObject({ year: 2025, rated: ["S1", "S2", "S3"], grades: ["A", "B", "C"] });
  expect(years[0].results.map(({ label }) => label)).toEqual(["2024 年营业收入", "2025 年营业收入"]);
});

it("lists one day's papers, with the field of each blank", async () => {
  const { documents, blanks } = await (await serving(RATINGS)).ask("POST", "step-papers", {
    ...LIFE,
    day: "2021-07-15",
  });
  expect(new Set(documents.map(({ name }) => name.slice(0, 10)))).toEqual(new Set(["2021-07-15"]));
  expect(blanks.map(({ path }) => path)).toContainEqual(["records", "2021-07-15", "board"]);
});

it("puts the blanks of a holders' meeting at that meeting's fields", async () => {
  const meeting = { date: "2025-08-01", type: "holder-meeting", motions: [{ title: "展期" }], ballots: { H1: "for" } };
  const { blanks } = await (await serving()).ask("POST", "step-papers", {
    ...example("esop-life"),
    edits: [{ op: "set", path: ["events", 10], value: meeting }],
    day: meeting.date,
  });
  expect(blanks.filter(({ path }) => !path)).toEqual([]);
  expect(blanks.map(({ path }) => path.join())).toEqual(
    expect.arrayContaining(["events,10,place", "events,10,motions,0,resolution"]),
  );
});

it.each([
  ["esop-life", {}, "解锁", "授予 股票过户 分配预留份额 回购"],
  ["esop-life", { "first.registered": null }, "股票过户", "授予 解锁"],
  ["star-type-two", {}, "授予 归属 预留失效", "登记完成 回购 重新分配"],
  ["zhongman-options", {}, "授予", "行权 年度考核结果"],
])("offers %s with %j only the steps that can come next, in its own words", (name, changes, offered, withheld) => {
  const data = planData(name, changes);
  const titles = stepKinds(data).flatMap(({ id, title }) => (canBeNext(data, id) ? title : []));
  expect(titles).toEqual(expect.arrayContaining(offered.split(" ")));
  expect(titles.filter((title) => withheld.split(" ").includes(title))).toEqual([]);
});
