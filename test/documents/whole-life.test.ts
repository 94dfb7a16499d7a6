import { describe, expect, test } from "vitest";
import { papersOf } from "../support/documents.ts";
import { LATER_STEPS } from "../support/later-steps.ts";
import { planFileWith } from "../support/plans.ts";

async function papers(name, changes = {}, only?) {
  const set = papersOf(await planFileWith(name, changes), { only });
  const find = (id, day?) => set.textJobs.find(({ document, step }) => document === id && (!day || step.day === day));
  return { ...set, find, paper: (id, day?) => set.textOf(find(id, day)).replace(/ /g, "") };
}

describe("a company with complete records", async () => {
  const { paper, samples, textOf, blanks } = await papers("whole-life");

  test("has no blank", () => {
    for (const job of samples) textOf(job);
    expect(blanks()).toEqual([]);
  });

  test.each([
    ["board-resolution", undefined, "现有董事7名，实际出席7名，其中非关联董事6名"],
    ["compliance-report", undefined, "计划的变更<br>amendment"],
    ["agreement", "2024-05-08", "具体起止日在登记完成后确定"],
    ["grant-result", "2024-05-08", "即2025年5月26日至2026年5月22日"],
    ["grant-announcement", "2024-05-08", "2024年4月3日，公司披露了监事会对名单的核查意见"],
    ["grant-announcement", "2024-05-08", "同日，公司披露了内幕信息知情人"],
    ["step-resolution", "2024-05-08", "董事会认为，本次授予的条件已经成就"],
    ["step-resolution", "2024-06-20", "数量由1,200,000股调整为1,560,000股"],
    ["adjustment-announcement", "2024-06-20", "发表核查意见：本次调整的事由属实"],
    ["legal-opinion", "2024-09-12", "草案载明的价格为8.21元/股，已因此后的除权除息"],
    ["legal-opinion", "2024-12-20", "变更的原因是：公司新建的生产线提前投产"],
    ["legal-opinion", "2025-05-26", "《关于回购注销2024年限制性股票激励计划限制性股票的议案》尚需提交股东会审议"],
    ["conditions-announcement", "2025-05-26", "（2024年5月24日）起12个月的限售期已经届满"],
    ["conditions-announcement", "2025-05-26", "另有1名激励对象因个人情况变化"],
  ])("%s of %s says %s", (id, day, words) => {
    expect(paper(id, day)).toContain(words);
  });

  test("the grant's announcement gives no date that counts from the registration", () => {
    expect(paper("grant-announcement", "2024-05-08")).not.toContain("2025年5月26日");
  });

  test("the summary does not pass its own chapter numbers off as the plan's", () => {
    expect(paper("summary")).not.toMatch(/本激励计划第.{1,2}章/);
  });
});

test("Shanghai tabulates the earlier grants and releases, with what remained after each", async () => {
  const { paper } = await papers("whole-life", { "company.board": "sse-main", "company.code": "609998" }, [
    "conditions-announcement",
  ]);
  expect(paper("conditions-announcement", "2025-05-26")).toContain("此前尚未办理过解除限售");
  const later = paper("conditions-announcement", "2025-09-29");
  expect(later).toContain("|首次授予|2024年5月8日|8.21|1,200,000股|5|200,000股|");
  expect(later).toContain("|预留授予|2024年9月12日|6.10|260,000股|2|0股|");
  // The second half of what the four who stayed hold after the bonus issue: (1,200,000 − 130,000) × 1.3 ÷ 2.
  expect(later).toContain("|2025年6月5日|首次授予部分解除限售|663,000股|4|695,500股|");
});

test("a repurchase that follows from a termination waits for the shareholders, whatever the board may do alone", async () => {
  const date = "2026-11-20";
  const { paper } = await papers(
    "combined",
    {
      events: [
        { date, type: "termination", price: "grant", reason: "市场环境变化" },
        { date, type: "repurchase" },
      ],
      records: { [date]: { confirmed: { authorised: true } } },
    },
    ["repurchase-announcement", "cancellation-announcement", "shareholder-notice"],
  );
  expect(paper("repurchase-announcement")).toContain("本次回购注销尚需提交股东会审议");
  expect(paper("shareholder-notice", date)).toContain("关于回购注销");
  expect(paper("cancellation-announcement")).toContain("市场环境变化。");
});

test("a joint announcement has the path of its first instrument's, and no word with a slash", async () => {
  const { find, paper } = await papers("combined", LATER_STEPS, ["grant-announcement", "conditions-announcement"]);
  expect(find("grant-announcement").name).toEqual(["股票期权首次授予公告"]);
  expect(find("conditions-announcement").name.join("/")).toMatch(/_股票期权2026年度考核\/行权条件公告$/);
  expect(paper("grant-announcement")).not.toMatch(/行权\/|授权日\//);
});

test("what is declined before the grant is not said to have been granted", async () => {
  const events = [{ date: "2024-04-20", type: "decline", holder: "E4" }];
  const { paper } = await papers("whole-life", { events, records: null }, ["forfeiture-notice"]);
  expect(paper("forfeiture-notice")).toContain("原拟授予您的限制性股票180,000股自2024年4月20日起不再授予");
});

test("a target may be a percentile of the industry, which needs no list of peers", async () => {
  const target = { metric: "revenue", growthOver: 2023, industryPercentile: 50 };
  const { paper } = await papers("whole-life", { "performance.targets.2024": target, events: [], records: null }, [
    "appraisal-rules",
  ]);
  expect(paper("appraisal-rules")).toContain("增长率不低于同行业50分位值");
  expect(paper("appraisal-rules")).not.toContain("对标企业名单");
});

describe("an ESOP", async () => {
  const passedOn = { date: "2024-03-20", type: "reallocation", holder: "H4", to: "H2", payBy: "2024-03-29" };
  const { plan } = await planFileWith("esop-life");
  const { paper } = await papers("esop-life", { [`events.${plan.events.length}`]: passedOn });

  test.each([
    ["plan", undefined, "主板上市公司规范运作"],
    ["agreement", undefined, "利息按本员工持股计划的规定计算"],
    ["reallocation-notice", undefined, "缴款期限为2024年3月29日"],
    ["conditions-announcement", "2025-04-25", "持有人会议审议通过了《关于选举管理委员会委员的议案》。"],
    ["conditions-announcement", "2025-04-25", "第一个解锁期的解锁条件已经成就"],
    ["conditions-announcement", "2025-04-25", "|2024年净利润：目标值1.5亿元，触发值1亿元|1.20亿元|80%|"],
  ])("%s of %s says %s", (id, day, words) => {
    expect(paper(id, day)).toContain(words);
  });
});
