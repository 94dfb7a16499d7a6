import { ESOP_DISCLOSURE_DAYS, onBoard } from "../../law/esop.ts";
import { DISCLOSURE_DAYS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import type { Day } from "../../values/day.ts";
import { defineRule, under, type Verdict } from "../rule.ts";
import { judgeLastDay } from "./steps.ts";

export const promptDisclosure = defineRule({
  id: "prompt-disclosure",
  title: text("及时披露", "Prompt disclosure"),
  description: text(
    "董事会通过草案后应及时公告，交易所规则以 2 个交易日为限，逾期提示关注。员工持股计划的草案和国资批复，须在 2 个交易日内公告。只核对已填写的日期。",
    "The draft is published promptly after the board adopts it, which the exchanges take as two trading days; later warns. An ESOP's draft and a state approval must be announced within two trading days. Only dates that are given are judged.",
  ),
  law: [DISCLOSURE_DAYS, ...Object.values(ESOP_DISCLOSURE_DAYS)],
  check({ plan, announced }) {
    const days = inForce(isEsop(plan) ? onBoard(ESOP_DISCLOSURE_DAYS, plan.company.board) : DISCLOSURE_DAYS, announced);
    const { board, stateApproval, stateApprovalAnnounced } = plan.dates ?? {};
    const judge = (
      from: Day | undefined,
      date: Day | undefined,
      at: Path,
      step: Text,
      breach: "fail" | "warn",
    ): Verdict[] => {
      if (!from || !date) return [];
      const limit = plan.calendar.addTradingDays(from, days.value);
      // A closure that is not yet known could make the last day later.
      return [judgeLastDay(under(days), at, step, date, limit, plan.calendar.knows(limit) ? breach : "warn")];
    };
    return [
      ...judge(
        board,
        announced,
        ["plan", "announced"],
        text("草案公告日", "The day of the announcement"),
        isEsop(plan) ? "fail" : "warn",
      ),
      ...judge(
        stateApproval,
        stateApprovalAnnounced,
        ["dates", "stateApprovalAnnounced"],
        text("国资批复公告日", "The day on which the approval is announced"),
        "fail",
      ),
    ];
  },
});
