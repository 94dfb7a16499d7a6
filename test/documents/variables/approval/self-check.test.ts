import { expect, test } from "vitest";
import { refusal } from "../../../support/plans.ts";
import { papersWith } from "./papers.ts";

async function formOf(changes = {}, example = undefined) {
  const { jobs, variablesOf } = await papersWith(["self-check"], changes, example);
  return variablesOf(jobs[0]).form;
}

test("a lawful type II plan with no reserve gets the answers that such a plan was filed with", async () => {
  const answers = Object.entries(await formOf());
  const items = (wanted) => answers.filter(([, { answer }]) => answer === wanted).map(([item]) => item.slice(1));
  expect(items(null)).toEqual([]);
  expect(items("否").sort()).toEqual("1 2 3 4 6 7 8 9 10 11 12 13 15 16 30 38_6 38_7 42".split(" ").sort());
  expect(items("不适用").sort()).toEqual("17 25 27 28 29 33 34 35 36 38_9 39".split(" ").sort());
});

test("a waiver changes no answer", async () => {
  const form = await formOf({
    "first.tranches.0.share": "60%",
    "first.tranches.1.share": "40%",
    waivers: [{ rule: "tranche-share", reason: "示例" }],
  });
  expect([form.q32.answer, form.q38_2.answer]).toEqual(["否", "否"]);
});

test("a missing fact is a blank that names its field, whatever the company answers", async () => {
  const form = await formOf({ otherPlans: null, "records.approval.selfCheck.15": "no" });
  expect(form.q15).toMatchObject({ answer: null, field: "otherPlans" });
  expect([form.q22_3.answer, form.q22.answer]).toEqual([null, null]);
});

test("the company's answer cannot overrule a finding", async () => {
  const form = await formOf({ "declarations.auditOpinion": "adverse", "records.approval.selfCheck.1": "no" });
  expect(form.q1).toMatchObject({ answer: null, awaited: "第1项所填回答与检查结果不符" });
});

test("someone above 1% is reported even where a special resolution allows it", async () => {
  const changes = { "first.quantity": "520万", "first.allocation.0.quantity": "500万" };
  expect((await formOf({ ...changes, "meeting.specialResolution": ["E1"] })).q16.answer).toBe("是");
});

test("what happens after the form's date does not change it", async () => {
  expect(
    await formOf({
      "dates.publicity.to": "2026-04-27",
      "meeting.votesFor": "100",
      "records.approval.shareholders": null,
    }),
  ).toEqual(await formOf());
});

test("the main board's form has its own cap, and Shanghai has none", async () => {
  expect((await papersWith(["self-check"], {}, "yueyang-restricted")).text).toContain("是否高于股本总额的10%");
  expect((await papersWith(["self-check"], {}, "stock-life")).jobs).toEqual([]);
});

test("an item that the form lacks is refused", async () => {
  expect(await refusal(() => formOf({ "records.approval.selfCheck.43": "no" }))).toContain("selfCheck");
});
