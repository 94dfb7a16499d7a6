import { CHINEXT_ESOP_AMENDMENT, SSE_ESOP_AMENDMENT } from "../../law/esop.ts";
import { AMENDMENT } from "../../law/measures.ts";
import { type Citation, ifInForce, inForce } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { GROUP_APPROVES_CHANGES } from "../../law/state.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import { isCentralStatePlan } from "../rule.ts";

export type Approver = "nobody" | "board" | "shareholders" | "holders";

const APPROVALS: Record<Approver, Text> = {
  nobody: text("计划条款没有变更，无须审议。", "No term of the plan changes, so nobody need approve."),
  board: text(
    "股东会尚未通过本计划，变更由董事会审议，并须披露。",
    "The shareholders have not yet approved the plan, so the board approves the change and publishes it.",
  ),
  shareholders: text(
    "股东会已通过本计划，变更须提交股东会审议，并由核查机构和律师发表意见。",
    "The shareholders have approved the plan, so the change goes back to them, with the reviewing body's and counsel's opinions.",
  ),
  holders: text(
    "变更须经持有人会议和董事会审议；股东会未授权董事会的，还须提交股东会。",
    "The change goes to the holders' meeting and the board, and to the shareholders unless they have delegated it.",
  ),
};

const ESOP_APPROVALS = [
  {
    board: "sse-main",
    law: SSE_ESOP_AMENDMENT,
    message: text(
      "变更须经持有人会议通过，再由董事会提交股东会审议，不能授权董事会决定。",
      "The change goes to the holders' meeting, and then through the board to the shareholders in every case.",
    ),
  },
  {
    board: "chinext",
    law: CHINEXT_ESOP_AMENDMENT,
    message: text(
      "变更须按计划的约定经持有人会议，以及董事会或股东会审议，并披露差异对照表和变更原因。",
      "The change goes to the holders' meeting and to the board or the shareholders, as the plan provides. A comparison table and the reasons are published.",
    ),
  },
];

/** Who must approve a change on a day, and on what authority. */
export function approvalOf(plan: Plan, approver: Approver, date: Day): { message: Text; citation: Citation } {
  const message = APPROVALS[approver];
  if (isEsop(plan)) {
    const own = approver === "holders" ? ESOP_APPROVALS.find(({ board }) => board === plan.company.board) : undefined;
    const provision = own && ifInForce(own.law, date);
    return provision ? { message: own.message, citation: provision.citation } : { message, citation: THE_PLAN };
  }
  const needsGroup = approver === "shareholders" && isCentralStatePlan(plan) && ifInForce(GROUP_APPROVES_CHANGES, date);
  const group = text("此前还须报中央企业集团公司审核同意。", "The central group must agree to it first.");
  return { message: needsGroup ? sentences(message, group) : message, citation: inForce(AMENDMENT, date).citation };
}
