import { inForce } from "../../law/provision.ts";
import { forOwner, ONE_LISTED_PLAN, STATE_GOVERNANCE } from "../../law/state.ts";
import { type Text, text } from "../../messages/text.ts";
import { declared } from "../eligibility/declared.ts";
import { defineRule, isStatePlan, under, unlessAny } from "../rule.ts";

export const soeGovernance = defineRule({
  id: "soe-governance",
  title: text("国有控股：实施条件", "State-controlled: preconditions"),
  description: text(
    "外部董事占董事会半数以上，薪酬与考核委员会全部由外部董事组成，近三年无财务违法违规，激励对象未参与其他上市公司的计划。依据公司的确认判断。",
    "Outside directors are at least half of the board and all of the committee, the last three years' finances are clean, and no grantee is in another listed company's plan. Judged on the company's declarations.",
  ),
  law: [STATE_GOVERNANCE, ONE_LISTED_PLAN],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const say = under(inForce(forOwner(STATE_GOVERNANCE, plan.company), announced));
    const breach = (zh: string, en: string): { when: boolean[]; status: "warn"; message: Text } => ({
      when: [false],
      status: "warn",
      message: text(zh, en),
    });
    const complaints = [
      ...declared(
        plan,
        say,
        "outsideDirectorMajority",
        breach("外部董事未占董事会半数以上。", "Outside directors are fewer than half of the board."),
      ),
      ...declared(
        plan,
        say,
        "committeeAllOutside",
        breach("薪酬与考核委员会并非全部由外部董事组成。", "Not every member of the committee is an outside director."),
      ),
      ...declared(
        plan,
        say,
        "cleanRecord",
        breach(
          "公司近三年有财务方面的违法违规行为。",
          "The company has had a financial violation in the last three years.",
        ),
      ),
      ...declared(
        plan,
        under(inForce(forOwner(ONE_LISTED_PLAN, plan.company), announced)),
        "noOtherListedPlan",
        breach("有激励对象同时参与其他上市公司的计划。", "A grantee is also in another listed company's plan."),
      ),
    ];
    return unlessAny(
      complaints,
      say.pass(
        ["declarations"],
        text(
          "据公司确认，具备国资监管规定的实施条件。",
          "As the company declares, it meets the state-asset preconditions.",
        ),
      ),
    );
  },
});
