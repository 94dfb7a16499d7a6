import { describe, expect, test } from "vitest";
import { papersOf } from "../support/documents.ts";
import { IN_SHANGHAI, LATER_STEPS } from "../support/later-steps.ts";
import { planFileWith } from "../support/plans.ts";

const PAPERS = [
  "conditions-announcement",
  "cancellation-announcement",
  "release-listing",
  "vesting-listing",
  "exercise-listing",
  "repurchase-announcement",
  "creditor-notice",
  "repurchase-completion",
];

async function papers(changes = {}, own = []) {
  const set = papersOf(await planFileWith("combined", { ...LATER_STEPS, ...changes }), { own, only: PAPERS });
  const { textOf } = set;
  const all = (id) => set.jobs.filter(({ document }) => document === id);
  return { ...set, all, read: (id, index = 0) => textOf(all(id)[index]), readAll: () => set.jobs.map(textOf) };
}

const absent = (text, words) => words.filter((word) => !text.includes(word));

test.each([
  ["Shenzhen", {}, "备查文件"],
  ["Shanghai", IN_SHANGHAI, "说明及承诺"],
])("complete records leave no blank in %s", async (_, changes, section) => {
  const set = await papers(changes);
  expect(set.readAll()).toHaveLength(11);
  expect(set.blanks()).toEqual([]);
  expect(set.read("repurchase-completion")).toContain(section);
});

test("with no records, every blank names a field and nothing is stated as confirmed", async () => {
  const set = await papers({ records: null, "company.restrictedShares": null, "events.3.completed": null });
  expect(set.readAll().join()).not.toMatch(/本项条件成就|没有债权人|不改变公司的控股股东|无需另行提交|已于【/);
  expect(set.blanks().filter(({ field }) => !field)).toEqual([]);
});

// After the bonus issue of 0.2 there are (300,000,000 + 500,000) × 1.2 shares, of which (40,000,000 + 500,000) × 1.2 are
// restricted. 员工乙's first third is 66,666 × 1.2, and a rating of 70% leaves 24,000 to buy back at (12.57 − 0.30) ÷ 1.2.
describe("the figures", async () => {
  const { read, all } = await papers();

  test("one announcement has both instruments' conditions", () => {
    expect(all("conditions-announcement")).toHaveLength(1);
    expect(
      absent(read("conditions-announcement"), [
        "股票期权第一个行权期行权条件成就及限制性股票首次授予部分第一个解除限售期解除限售条件成就的公告",
        "| B | 70% | 1 | 79,999 | 55,999 |",
        "| 员工乙 | 财务总监 | 240,000 | 55,999 | 23.33% |",
        "批量行权",
        // (24.80 − 12.57) × (100,000 + 66,666 × 70%)
        "179.37万元",
      ]),
    ).toEqual([]);
  });

  test("a release moves shares between the classes, less what stays locked for officers", () => {
    expect(read("release-listing")).toContain("| 有限售条件股份 | 48,600,000 | 13.48% | -75,999 | 48,524,001 |");
  });

  test("a repurchase is of a part, and the last one of all that is left", () => {
    const [first, last] = [read("repurchase-announcement"), read("repurchase-announcement", 1)];
    expect(absent(first, ["部分限制性股票的公告", "的4.00%", "245,520.00", "360,576,000", "尚需提交股东会"])).toEqual(
      [],
    );
    expect(absent(last, ["全部尚未解除限售的限制性股票的公告", "2027年9月10日，此前决议回购"])).toEqual([]);
  });

  test("a termination tells of the shareholders, the reserve, what was exercised and the three months", () => {
    expect(
      absent(read("cancellation-announcement", 1), [
        "尚需提交股东会审议决定",
        "预留而尚未授予的限制性股票240,000股",
        "累计已行权217,999份",
        "累计已解除限售175,999股",
        "3个月内",
      ]),
    ).toEqual([]);
  });

  test("only a paper signed after the shareholders met says that they did", () => {
    const knows = (id) => read(id).includes("2027年7月16日");
    expect(["repurchase-announcement", "release-listing", "creditor-notice"].map(knows)).toEqual([false, false, true]);
  });
});

test("a reprint is the same after later events", async () => {
  const [then, now] = [await papers({ events: LATER_STEPS.events.slice(0, 4) }), await papers()];
  for (const id of ["conditions-announcement", "cancellation-announcement", "repurchase-announcement"])
    expect(now.read(id)).toBe(then.read(id));
});

test("a completion within the creditors' 45 days does not say that they have run", async () => {
  const { read } = await papers({ "records.2027-06-29.papers.creditor-notice.date": "2027-07-28" });
  expect(read("repurchase-completion")).toContain("债权申报期尚未届满");
});

test("options exercised one by one get no announcement, and one line of the history", async () => {
  const exercise = (date) => ({ date, type: "exercise", award: "options", holder: "M3", quantity: "1000" });
  const events = LATER_STEPS.events.toSpliced(5, 1, exercise("2027-07-20"), exercise("2027-07-22"));
  const { all, read } = await papers({ events });
  expect(all("exercise-listing")).toEqual([]);
  expect(read("cancellation-announcement", 1)).toContain("2027年7月20日至2027年7月22日，1名激励对象行权2,000份");
});

test("a firm's template that knows one award still gets a paper for each", async () => {
  const name = "documents/conditions-announcement.hbs";
  const source = "{{terms.name}}{{#each lines}}{{total.vested}}{{/each}}";
  const { read } = await papers({}, [{ name, file: name, source }]);
  expect([0, 1].map((index) => read("conditions-announcement", index).trim())).toEqual([
    "股票期权217,999",
    "限制性股票175,999",
  ]);
});
