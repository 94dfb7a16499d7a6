import { expect, test } from "vitest";
import { refusal } from "../../../support/plans.ts";
import { completeWith, papersWith } from "./papers.ts";

const MEETING = "records.approval.shareholders";
const LATER = "records.2026-09-15";
const ALL = [
  ...["self-check", "undertaking", "publicity-report", "insider-report", "shareholder-notice"],
  ...["shareholder-resolution", "board-resolution", "reviewer-opinion", "step-resolution", "step-opinion"],
];

test("complete records leave no blank", async () => {
  const { jobs, fields } = await papersWith(ALL);
  expect([jobs.length, fields]).toEqual([14, []]);
});

test.each(["stock-life", "esop-life", "combined"])("every blank of %s names a field", async (example) => {
  const { fields } = await papersWith(ALL, {}, example);
  expect(fields.length).toBeGreaterThan(0);
  expect(fields).not.toContain(null);
});

test("the shares of a vote are those that were published for the same counts", async () => {
  const { text } = await papersWith(["shareholder-resolution"]);
  expect(text).toContain("同意345,435,658股，占99.7472%；反对863,720股，占0.2494%；弃权11,900股，占0.0034%");
  expect(text).toContain("同意19,054,458股，占95.6065%；反对863,720股，占4.3338%；弃权11,900股，占0.0597%");
  expect(text).toContain("所持793,800股不计入");
});

test.each([
  ["200000000", "本次会议没有议案被否决"],
  ["199999999", "本次会议第1项议案未获通过"],
])("%s of 300,000,000 votes on an amendment: %s", async (votesFor, result) => {
  const { texts } = await papersWith(["shareholder-resolution"], {
    [`${LATER}.shareholders.motions.amendment.votesFor`]: votesFor,
  });
  expect(texts[1]).toContain(result);
});

test.each([
  ["101", "超过有效表决权的半数，获得通过"],
  ["100", "未超过有效表决权的半数，未获通过"],
])("an ESOP with %s of 200 votes", async (votesFor, result) => {
  const { text } = await papersWith(
    ["shareholder-resolution"],
    { meeting: { votesFor, votesPresent: "200" } },
    "esop-life",
  );
  expect(text).toContain(`同意票${result}`);
});

test("one motion's votes say nothing of another's", async () => {
  const { text, fields } = await papersWith(["shareholder-resolution"], { [`${MEETING}.motions.rules`]: null });
  expect(text.match(/获得通过/g)).toHaveLength(2);
  expect(text).not.toContain("没有议案被否决");
  expect(fields).toContain(`${MEETING}.motions.rules`);

  const board = await papersWith(["board-resolution"], { "boardMeeting.sameVotes": null });
  expect(board.fields).toEqual(["boardMeeting.motions.rules"]);
});

test("a motion that the board defeats is not sent on, and counsel says so", async () => {
  const changes = { "boardMeeting.motions.authority.votesFor": "3" };
  const { texts } = await papersWith(["board-resolution", "legal-opinion"], changes);
  expect(texts[0]).toContain("同意3票，反对0票，弃权3票。1名关联董事回避表决。本议案未获通过。####（四）");
  expect(texts[1]).toContain("有议案未获董事会通过");
  expect((await papersWith(["shareholder-notice"], changes)).text).not.toContain("授权董事会办理");
});

test("the board does not know the date of a meeting that is called later", async () => {
  const { text } = await papersWith(["board-resolution"], { "dates.meetingNotice": "2026-04-29" });
  expect(text).toContain("另行公告");
  expect(text).not.toContain("5月15日");
});

test("a plan added to a meeting follows that meeting's other motions", async () => {
  const { text } = await papersWith(["shareholder-notice"], {
    "dates.meetingNotice": "2026-04-10",
    "dates.supplementaryNotice": "2026-04-24",
    [`${MEETING}.motions.dividend`]: { title: "关于利润分配的议案", special: "false" },
  });
  expect(text).toContain("现增加第2、3、4项提案");
  expect(text).toContain("第1项为普通决议事项");
});

test("a repurchase goes to the shareholders only where its record says so", async () => {
  const foldersOf = async (changes) =>
    (await papersWith(["shareholder-notice"], changes, "stock-life")).jobs.map(({ name }) => name[0]);
  expect(await foldersOf({})).toEqual(["2021-03-26_草案审议"]);
  expect(await foldersOf({ "records.2022-06-20.shareholders.date": "2022-07-08" })).toContain("2022-06-20_回购注销");
});

test.each([
  ["shareholder-notice", { [`${MEETING}.recordDate`]: "2026-04-30" }, "会议的召集符合"],
  ["shareholder-notice", { [`${LATER}.papers.shareholder-notice.date`]: "2026-09-01" }, "会议的召集符合"],
  ["shareholder-resolution", { "dates.meetingNotice": "2026-05-06" }, "会议的召集、召开和表决符合"],
  ["publicity-report", { "dates.publicity.to": "2026-05-02" }, "具备成为"],
  ["publicity-report", { "dates.listReview": "2026-04-30" }, "没有人对名单提出异议"],
  ["publicity-report", { "records.approval.confirmed.noObjections": "false" }, "具备成为"],
  ["insider-report", { "records.approval.insiders.from": "2025-10-25" }, "没有发现"],
  ["insider-report", { "records.approval.statements.insiderDealings": null }, "没有发现"],
  ["insider-report", { "records.approval.confirmed.noInsiderDealing": null }, "没有发现"],
  ["reviewer-opinion", { "award.price": "11.00" }, "价格不低于"],
  ["reviewer-opinion", { "records.approval.committee.agrees": null }, "同意将"],
  ["board-resolution", { "records.approval.confirmed.committeeDrafted": null }, "草案由董事会薪酬"],
])("%s with %j no longer says %s", async (document, changes, statement) => {
  const saying = async (each) => (await papersWith([document], each)).texts.filter((text) => text.includes(statement));
  expect(await saying(changes)).toHaveLength((await saying({})).length - 1);
});

test.each([
  [{ [`${MEETING}.motions.plan.votesFor`]: "1" }, "meeting.votesFor"],
  [{ "records.approval.papers.shareholder-notice.date": "2026-04-24" }, "dates.meetingNotice"],
  [{ [`${MEETING}.motions.rules.votesAgainst`]: "200万" }, "More votes are cast than are present"],
  [{ [`${MEETING}.motions.rules.minority.votesAgainst`]: "870,000" }, "The minority has too many votes"],
  [{ [`${MEETING}.online.shares`]: "100" }, "more votes than shares attend"],
  [{ [`${MEETING}.recordDate`]: "2026-05-15" }, "before the meeting"],
  [{ "boardMeeting.motions.rule": { related: "0", present: "7", votesFor: "7" } }, "rules"],
])("%j is refused", async (changes, message) => {
  expect(await refusal(() => completeWith(changes))).toContain(message);
});
