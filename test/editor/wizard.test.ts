import * as XLSX from "@e965/xlsx";
import { expect, it } from "vitest";
import { applyEdit, valueIn } from "../../src/editor/edits.ts";
import { boardOfCode } from "../../src/editor/wizard/board.ts";
import { serving } from "../server/serving.ts";

const ROSTER =
  "工号,姓名,职务,身份,类别,获授数量\n1,员工甲,董事,董事,,350000\n2,员工乙,经理,核心员工,核心骨干,500000\n";
const AVERAGES = { 1: "16.11", 20: "15.00", 60: "17.01", 120: "18.03" };
const PRICE = ["awards", 0, "price"];

async function proposed({ instrument = "restricted-stock", company = {}, averages = AVERAGES, share = "15%" } = {}) {
  const { ask } = await serving({ "名册.csv": ROSTER });
  const answers = {
    format: "1",
    company: {
      name: "示例制造股份有限公司",
      shortName: "示例制造",
      code: "309999",
      board: "chinext",
      ownership: "private",
      shareCapital: "2亿",
      parValue: "1",
      ...company,
    },
    plan: { announced: "2026-06-10", averages },
    awards: [
      { id: "main", instrument, sources: ["buyback"], grants: [{ id: "first", quantity: "85万", roster: "名册.csv" }] },
    ],
  };
  const proposal = await ask("POST", "proposal", { data: answers, reserveShare: share });
  const set = (data, { path, value }) => (value === undefined ? data : applyEdit(data, { op: "set", path, value }));
  return { ...proposal, ask, set, data: proposal.terms?.reduce(set, answers) };
}

// Half of 16.11 is 8.055. STAR also looks at the highest average, and half of 18.03 is 9.015.
it.each([
  ["restricted-stock", {}, "8.06"],
  ["restricted-stock-2", {}, "8.06"],
  ["option", {}, "16.11"],
  ["esop", {}, "8.06"],
  ["restricted-stock-2", { board: "star", code: "688999" }, "9.02"],
  ["restricted-stock", { parValue: "10" }, "10.00"],
  ["restricted-stock", { ownership: "local-state" }, "8.06"],
  ["restricted-stock", { ownership: "central-state", netAssetsPerShare: "20" }, "9.67"],
])("proposes %s for %j at %s, on terms that no rule fails", async (instrument, company, price) => {
  const { data, ask, set } = await proposed({ instrument, company });
  expect(valueIn(data, PRICE)).toBe(price);
  const inputs = { volatility: "20%", rate: "2%" };
  const estimate = { date: "2026-07", spot: "16.2", ...(/option|-2/.test(instrument) && inputs) };
  const complete = [
    { path: ["awards", 0, "grants", 0, "estimate"], value: estimate },
    ...Object.keys(data.performance.metrics).map((key) => ({
      path: ["performance", "metrics", key, "name"],
      value: "指标",
    })),
  ].reduce(set, JSON.parse(JSON.stringify(data).replaceAll('"atLeast":""', '"atLeast":"10%"')));
  const { notes, gauges } = await ask("POST", "check", {
    ...(await ask("POST", "plan-text", { data: complete })),
    edits: [],
  });
  expect(notes.filter(({ status }) => ["fail", "error", "blank"].includes(status))).toEqual([]);
  expect(notes.filter(({ message }) => /[a-z]{2}/.test(message))).toEqual([]);
  expect(gauges.prices.length).toBeGreaterThan(0);
});

it("measures the reserve against a total that includes it", async () => {
  expect(valueIn((await proposed()).data, ["awards", 0, "grants", 1, "quantity"])).toBe("150000");
  expect((await proposed({ share: "" })).data.awards[0].grants).toHaveLength(1);
  expect((await proposed({ share: "一成" })).problems[0].message).toContain("预留比例");
});

it("proposes no fact, no target and no share price", async () => {
  const { data } = await proposed();
  expect(Object.keys(data).sort()).toEqual([
    "awards",
    "company",
    "format",
    "interest",
    "leavers",
    "performance",
    "plan",
    "shortfall",
  ]);
  expect(data.performance.metrics).toEqual({ metric1: {} });
  expect(Object.values(data.performance.targets).map(({ atLeast }) => atLeast)).toEqual(["", "", ""]);
  expect(data.awards[0].grants[0].estimate).toEqual({ date: "2026-07", spot: "" });
});

it.each(["restricted-stock", "esop"])("offers no price for %s without a long average", async (instrument) => {
  const { data, priceBasis } = await proposed({ instrument, averages: { 1: "16.11" } });
  expect(valueIn(data, PRICE)).toBeUndefined();
  expect(priceBasis.map(({ status }) => status)).toContain("missing");
});

it("reads its own roster template once that is filled in", async () => {
  const { ask, origin, write } = await serving({});
  const { url } = await ask("GET", "roster-template?today=2026-06-01");
  const book = XLSX.read(await (await fetch(new URL(url, origin))).arrayBuffer(), { cellNF: true, sheetStubs: true });
  expect(book.Sheets.名册.A2.z).toBe("@");
  XLSX.utils.sheet_add_aoa(book.Sheets.名册, [["007", "员工甲", "经理", "核心员工", "核心骨干", 1200]], {
    origin: "A2",
  });
  write("名册.xlsx", XLSX.write(book, { type: "buffer", bookType: "xlsx" }));
  const { total, grids, remarks } = await ask("GET", "roster?plan=a.yaml&name=名册.xlsx");
  expect([total, grids[0].rows[0][0], remarks]).toEqual([1200, "007", []]);
});

it("says at once what the answers themselves break", async () => {
  expect((await proposed()).objections).toEqual([]);
  const company = { board: "sse-main", code: "609999", shareCapital: "3000万" };
  const { objections } = await proposed({ instrument: "restricted-stock-2", company, share: "25%" });
  expect(objections.map(({ rule }) => rule)).toEqual(expect.arrayContaining(["reserve-cap", "individual-cap"]));
  expect(objections.map(({ message }) => message).join()).toContain("第二类限制性股票");
});

it.each([
  ["600519", "sse-main"],
  ["689009", "star"],
  ["002594", "szse-main"],
  ["301236", "chinext"],
  ["920002", "bse"],
  ["830799", undefined],
  ["60051", undefined],
])("takes the code %s for %s", (code, board) => {
  expect(boardOfCode(code)).toBe(board);
});
