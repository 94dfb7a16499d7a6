import { expect, test } from "vitest";
import { ESOP_EXPIRY_NOTICE, TAX_REPORT_DAY } from "../../src/law/filings.ts";
import { TAX_BRACKETS } from "../../src/law/money.ts";
import { inForce } from "../../src/law/provision.ts";
import { cite } from "../../src/law/sources.ts";
import { forOwner, STATE_GRACE_MONTHS } from "../../src/law/state.ts";

const cited = (subject, date) => cite(inForce(subject, date).citation).zh;

test("the central groups' guideline is not cited against a local company", () => {
  const grace = (ownership) => cited(forOwner(STATE_GRACE_MONTHS, { ownership }), "2025-06-11");
  expect(grace("central-state")).toBe("《中央企业控股上市公司实施股权激励工作指引》第五十五条");
  expect(grace("local-state")).toBe("《关于规范国有控股上市公司实施股权激励制度有关问题的通知》四（二）");
});

test("the 2018 tax notice is cited only until it ends in 2021", () => {
  expect(cited(TAX_BRACKETS, "2021-12-31")).toContain("164号");
  expect(cited(TAX_BRACKETS, "2022-01-01")).toMatch(/2021年第42号.*待核实/);
  expect(cited(TAX_BRACKETS, "2024-01-01")).toContain("2023年第25号");
});

test("a date to remember carries its source", () => {
  expect(cited(ESOP_EXPIRY_NOTICE, "2025-06-11")).toBe("《关于上市公司实施员工持股计划试点的指导意见》第六条");
  expect(cited(TAX_REPORT_DAY, "2025-06-11")).toBe("《税总征科发〔2021〕69号》（十）");
});
