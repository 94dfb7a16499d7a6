import { expect, test } from "vitest";
import { companyPlans } from "../../src/actions/company.ts";
import { hostWith, person, planOf } from "../support/company.ts";
import { refusal } from "../support/plans.ts";

const plan = (year) => planOf(year, [person("E1", "员工甲", 1000)]);

test("a folder gives its plans by date, and says which could not be read or are copies", async () => {
  const host = hostWith({
    "co/a.json": plan(2025),
    "co/a - 副本.json": plan(2025),
    "co/old/b.yaml": plan(2023),
    "co/broken.yaml": "company: [",
    "co/roster.csv": "工号,姓名",
    "co/plan.schema.json": { properties: { format: { const: 1 }, company: {} } },
    "co/out/manifest.json": { format: 1 },
    "co/out/kept.json": plan(2020),
    "co/.git/x.yaml": plan(2021),
  });
  const { plans, unreadable } = await companyPlans(host, "co");
  expect(plans.map(({ file }) => file)).toEqual(["co/old/b.yaml", "co/a.json"]);
  expect(unreadable.map(({ file }) => file).sort()).toEqual(["co/a - 副本.json", "co/broken.yaml"]);
});

test("a folder with no plan is refused", async () => {
  expect(await refusal(() => companyPlans(hostWith({ "co/roster.csv": "" }), "co"))).toContain("no plan file");
});
