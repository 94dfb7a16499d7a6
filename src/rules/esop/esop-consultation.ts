import { ESOP_CONSULTATION, onBoard } from "../../law/esop.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import { judgeLastDay } from "../procedure/steps.ts";
import { defineRule, under } from "../rule.ts";

export const esopConsultation = defineRule({
  id: "esop-consultation",
  title: text("征求员工意见", "Staff consultation"),
  description: text(
    "填写了 dates.staffConsultation 的：须在股东会审议前通过职工代表大会等方式征求员工意见。",
    "Where dates.staffConsultation is given: the staff are consulted before the shareholders consider the ESOP.",
  ),
  law: Object.values(ESOP_CONSULTATION),
  appliesTo: isEsop,
  check({ plan, announced }) {
    const { staffConsultation: consulted, meeting } = plan.dates ?? {};
    if (!consulted) return [];
    const say = under(inForce(onBoard(ESOP_CONSULTATION, plan.company.board), announced));
    if (!meeting)
      return [
        say.pending(
          ["dates", "meeting"],
          text(
            `已于 ${consulted} 征求员工意见，股东会须在此后召开。`,
            `The staff were consulted on ${consulted}; the meeting must come after that.`,
          ),
        ),
      ];
    return [
      judgeLastDay(
        say,
        ["dates", "staffConsultation"],
        text("征求员工意见之日", "The day of the staff consultation"),
        consulted,
        meeting,
        "fail",
      ),
    ];
  },
});
