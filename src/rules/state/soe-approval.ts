import { inForce } from "../../law/provision.ts";
import { forOwner, STATE_APPROVAL } from "../../law/state.ts";
import { text } from "../../messages/text.ts";
import { judgeLastDay, notYetDated } from "../procedure/steps.ts";
import { defineRule, isStatePlan, under } from "../rule.ts";

export const soeApproval = defineRule({
  id: "soe-approval",
  title: text("国有控股：会前批准", "State-controlled: approval before the meeting"),
  description: text(
    "计划须在股东会审议前取得国有资产监督管理机构或其授权单位的批准。",
    "The state-asset authority approves the plan before the shareholders consider it.",
  ),
  law: [STATE_APPROVAL],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const say = under(inForce(forOwner(STATE_APPROVAL, plan.company), announced));
    const { stateApproval, meeting } = plan.dates ?? {};
    const at = ["dates", "stateApproval"];
    if (!stateApproval)
      return [
        notYetDated(
          plan,
          say,
          at,
          text("须在股东会前取得国资批复", "the state-asset authority approves before the meeting"),
        ),
      ];
    if (!meeting)
      return [
        say.pending(
          ["dates", "meeting"],
          text(
            `已于 ${stateApproval} 取得国资批复，股东会须在此后召开。`,
            `The plan was approved on ${stateApproval}; the meeting must come after that.`,
          ),
        ),
      ];
    return [judgeLastDay(say, at, text("国资批复日", "The day of the state approval"), stateApproval, meeting, "warn")];
  },
});
