import type { Path } from "../messages/problem.ts";

/** The keys that a step's record takes, which the schema leaves open and so gives no labels. */

const PAPERS = {
  plan: "计划草案",
  summary: "草案摘要",
  "appraisal-rules": "考核管理办法",
  "esop-rules": "员工持股计划管理办法",
  "grantee-list": "激励对象名单",
  "board-resolution": "董事会决议（草案）",
  "reviewer-opinion": "核查意见（草案）",
  "self-check": "自查表",
  "publicity-report": "名单公示情况说明",
  "insider-report": "内幕信息知情人自查报告",
  "shareholder-notice": "股东会通知",
  "shareholder-resolution": "股东会决议",
  "amendment-announcement": "变更公告",
  "termination-announcement": "终止公告",
  "revised-plan": "草案修订稿",
  "step-resolution": "董事会决议",
  "step-opinion": "核查意见",
  "legal-opinion": "法律意见书",
  "grant-announcement": "授予公告",
  "grant-list": "授予日的名单",
  "list-adjustment": "名单和数量的调整公告",
  "grant-result": "授予结果公告",
  "esop-transfer": "股票过户公告",
  "reserve-lapse": "预留失效公告",
  "adjustment-announcement": "价格和数量的调整公告",
  "conditions-announcement": "条件成就公告",
  "release-listing": "解除限售上市公告",
  "vesting-listing": "归属结果公告",
  "exercise-listing": "行权结果公告",
  "repurchase-announcement": "回购注销公告",
  "creditor-notice": "通知债权人的公告",
  "repurchase-completion": "回购注销完成公告",
  "cancellation-announcement": "注销或作废公告",
  "meeting-announcement": "持有人会议决议公告",
  "esop-unlocking": "锁定期届满公告",
  "esop-expiry": "存续期届满提示公告",
};

const MOTIONS = {
  plan: "计划草案",
  rules: "考核或管理办法",
  authority: "授权董事会",
  "above-cap": "个人获授超过 1%",
  meeting: "召开股东会",
  grant: "授予",
  adjustment: "调整",
  assessment: "年度考核",
  repurchase: "回购注销",
  amendment: "变更计划",
  termination: "终止计划",
};

const JUDGEMENTS = {
  company: "主体资格",
  contents: "草案的内容",
  size: "来源和数量",
  schedule: "有效期和分期安排",
  price: "价格",
  targets: "获授和行使权益的条件",
  state: "国有控股的特别要求",
  procedure: "程序",
  grantees: "激励对象",
  holders: "参加对象",
  disclosure: "信息披露",
  assistance: "财务资助",
  harm: "对公司和股东利益的影响",
  recusal: "回避表决",
  approval: "批准和授权",
  "grant-day": "授予日",
  "grant-terms": "授予的对象、数量和价格",
  "grant-conditions": "授予条件",
  adjustment: "调整",
  conditions: "条件成就",
  cancellation: "注销或作废",
  repurchase: "回购注销",
  amendment: "变更",
  termination: "终止",
};

const BY_MAP = new Map<unknown, Record<string, string>>([
  ["records", { approval: "草案及其审议" }],
  ["papers", PAPERS],
  ["motions", MOTIONS],
  ["judgements", JUDGEMENTS],
]);

/** The usual keys of a map, each with its label. */
export function keyNamesOf(map: Path): Map<string, string> {
  return new Map(Object.entries(BY_MAP.get(map.at(-1)) ?? {}));
}
