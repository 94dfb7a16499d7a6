import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { papersOf } from "../support/documents.ts";
import { parseText, planFileWith } from "../support/plans.ts";

const GRANTS = readFileSync(new URL("../support/grants.yaml", import.meta.url), "utf8");
const OF_GRANTS = ["grant-announcement", "grant-list", "list-adjustment", "grant-result", "reserve-lapse"];

const papers = async (edit = (text) => text, options = {}) => papersOf(await parseText(edit(GRANTS)), options);
const absent = (text, words) => words.filter((word) => !text.includes(word));
const onGrantDay = { event: "2025-06-10" };
const workbookOf = ({ jobs }) =>
  jobs
    .findLast(({ document }) => document === "registration-list")
    .compose()
    .sheets[0].rows.map((row) => row.map((cell) => cell?.toString() ?? ""));

describe("a grant", () => {
  test("complete records leave no blank, and nothing public shows an account or an ID number", async () => {
    const set = await papers(undefined, { only: [...OF_GRANTS, "adjustment-announcement"] });
    expect(set.read()).not.toMatch(/010000000|P000000/);
    expect(set.blanks()).toEqual([]);
  });

  test("its day gives the whole set, with one announcement for both instruments", async () => {
    const ids = (await papers(undefined, onGrantDay)).jobs.map(({ document }) => document);
    const count = (id) => ids.filter((each) => each === id).length;
    expect([...OF_GRANTS, "registration-list", "step-resolution", "agreement"].map(count)).toEqual([
      1, 1, 1, 2, 0, 2, 1, 6,
    ]);
  });

  test("the announcement gives each difference with its cause, and knows nothing of later refusals", async () => {
    const text = (await papers(undefined, onGrantDay)).read("grant-announcement");
    // 88万 × (21.00 − 9.80).
    const figures = [
      "由5人调整为4人",
      "由100.00万股调整为88.00万股",
      "由10.00元/股调整为9.80元/股",
      "985.60万元",
      "0.44%",
    ];
    expect(absent(text, [...figures, "1名激励对象因离职", "25.00%、28.00%", "员工乙"])).toEqual([]);
    expect(text).not.toContain("放弃");
  });

  test("the board finds the conditions met only on confirmed facts", async () => {
    const unconfirmed = await papers((text) => text.replaceAll("companyEligible: true,", ""), onGrantDay);
    expect(unconfirmed.read("grant-announcement")).not.toContain("条件已经成就");
    expect((await papers(undefined, onGrantDay)).read("grant-announcement")).toContain(
      "董事会认为，本次授予的条件已经成就",
    );
  });

  test("Shanghai's form has no plan in brief, and asks about sales alone", async () => {
    const text = (await papers((text) => text.replace("chinext", "star").replace("309998", "688998"), onGrantDay)).read(
      "grant-announcement",
    );
    expect(absent(text, ["一、权益授予情况", "前6个月卖出公司股票"])).toEqual([]);
    expect(text).not.toMatch(/激励计划简述|备查文件/);
  });

  test("the result counts what was registered", async () => {
    const text = (await papers(undefined, { event: "2025-07-01" })).read("grant-result");
    // 88万 less 8万 and 5万, at 9.80, of which 1.00 is par.
    const figures = ["由4人调整为3人", "7,350,000.00元", "6,600,000.00元", "200,750,000", "840.00万元"];
    expect(absent(text, figures)).toEqual([]);
  });

  test("a bonus issue before the registration changes neither the money nor the expense", async () => {
    const bonus = "  - { date: 2025-06-26, type: distribution, bonus: 1 }\n  - { date: 2026-05-27";
    const set = await papers((text) => text.replace("  - { date: 2026-05-27", bonus), { event: "2025-07-01" });
    expect(absent(set.read("grant-result"), ["1,500,000股", "4.90元/股", "7,350,000.00元", "840.00万元"])).toEqual([]);
  });

  test("the registration list keeps an account as text, and leaves out whoever declined", async () => {
    const rows = workbookOf(await papers(undefined, onGrantDay));
    expect(rows.map((row) => [row[2], row[6], row[7]])).toEqual([
      ["员工甲", "0100000001", "400000"],
      ["员工乙", "0100000002", "200000"],
      ["员工丙", "0100000003", "150000"],
      ["合计", "", "750000"],
    ]);
  });

  test("a roster's accounts are read, and the doubtful ones are marked", async () => {
    const roster =
      "工号,姓名,数量,证券账户\nE1,员工甲,100000,0100000001\nE2,员工乙,10005,100000002\nE3,员工丙,45000,0100000001\nE4,员工丁,11000,\n";
    const changes = { "first.allocation": null, "first.roster": "people.csv" };
    const rows = workbookOf(papersOf(await planFileWith("stock-life", changes, { "people.csv": roster })));
    expect(rows[0][6]).toBe("0100000001");
    expect(rows.slice(0, 4).map((row) => row.at(-1).split("；").at(-1))).toEqual([
      "证券账户与他人重复",
      "证券账户不是10位，请核对",
      "证券账户与他人重复",
      "缺证券账户",
    ]);
  });
});

describe("a reserve", () => {
  test("its grant says what is left, and why its price is not the draft's", async () => {
    const text = (await papers(undefined, { event: "2025-09-16" })).read("grant-announcement");
    expect(absent(text, ["尚有5.00万股未授予", "草案载明的价格为10.00元/股"])).toEqual([]);
  });

  test.each([
    ["2026-05-08", "未在期限内明确"],
    ["2026-01-08", "不再授予"],
  ])("a lapse on %s gives its cause", async (day, cause) => {
    const set = await papers((text) => text.replaceAll("2026-05-08", day), { event: day });
    expect(absent(set.read("reserve-lapse"), [cause, "10.00万份"])).toEqual([]);
  });

  test("once lapsed it is not adjusted", async () => {
    const text = (await papers(undefined, { event: "2026-05-27" })).read("adjustment-announcement");
    // (9.80 − 0.30) ÷ 1.25.
    expect(text).toContain("回购价格由9.80元/股调整为7.60元/股");
    expect(text).not.toContain("预留授予的股票期权");
  });
});

describe("an ESOP", () => {
  const esop = async (changes, options) => papersOf(await planFileWith("esop-life", changes), options);

  test("the transfer gives the shares and the money", async () => {
    const text = (await esop({}, { event: "2023-06-20" })).read("esop-transfer");
    expect(absent(text, ["600,000股", "3,000,000.00元", "0.30%", "2027年6月20日"])).toEqual([]);
  });

  test("the end of a lock-up tells of an assessment only if it has been made", async () => {
    // 150,000 + 75,000 × 80% + 50,000.
    expect((await esop({}, { event: "2024-06-20" })).read("esop-unlocking")).toContain("3名持有人可以解锁260,000股");
    const late = (await esop({ "events.2.date": "2024-06-21" }, { event: "2024-06-20" })).read("esop-unlocking");
    expect(late).toContain("275,000股的考核结果尚未确定");
    expect(late).not.toContain("260,000");
  });

  test("the notice of expiry waits for its time, and asks how many shares are left", async () => {
    expect((await esop({}, {})).jobs.filter(({ document }) => document === "esop-expiry")).toEqual([]);
    const set = await esop({}, { asOf: "2026-12-01", only: ["esop-expiry"] });
    expect(set.read()).toContain("2027年6月20日届满");
    expect(set.blanks().map(({ field }) => field)).toContain("records.2026-12-20.sharesHeld");
  });

  test("a bonus issue after the transfer changes no price and needs no board", async () => {
    const set = await esop({}, { event: "2024-09-10" });
    expect(set.read("adjustment-announcement")).toContain("由275,000股变为343,750股");
    expect(set.read("adjustment-announcement")).not.toContain("购买价格");
    expect(set.read("step-resolution")).toBe("");
  });
});
