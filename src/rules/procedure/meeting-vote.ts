import { ORDINARY_MAJORITY } from "../../law/company.ts";
import { MEETING_MAJORITY } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { isEsop } from "../../plan/grants.ts";
import { votesNeeded } from "../../plan/votes.ts";
import { grouped, percentBeside } from "../../values/format.ts";
import { shareOf } from "../../values/shares.ts";
import { defineRule, under } from "../rule.ts";
import { notYetDated } from "./steps.ts";

export const meetingVote = defineRule({
  id: "meeting-vote",
  title: text("股东会表决", "The vote"),
  description: text(
    "股权激励计划须经出席会议的非关联股东所持表决权的三分之二以上通过；员工持股计划须过半数，恰为半数不算通过。",
    "An incentive plan needs two thirds of the unrelated votes present. An ESOP needs more than half; exactly half is not enough.",
  ),
  law: [MEETING_MAJORITY, ORDINARY_MAJORITY],
  check({ plan, announced }) {
    const day = plan.dates?.meeting ?? announced;
    const majority = inForce(isEsop(plan) ? ORDINARY_MAJORITY : MEETING_MAJORITY, day);
    const say = under(majority);
    const needed = isEsop(plan) ? text("过半数", "more than half") : text("三分之二以上", "two thirds");
    const { votesFor: actual, votesPresent: present } = plan.meeting ?? {};
    if (actual === undefined || present === undefined) {
      return [
        notYetDated(
          plan,
          say,
          ["meeting", actual === undefined ? "votesFor" : "votesPresent"],
          text(`须经出席股东会的表决权${needed.zh}通过`, `${needed.en} of the votes present approve the plan`),
        ),
      ];
    }
    const at = ["meeting", "votesFor"];
    if (actual > present)
      return [
        say.fail(
          at,
          text("同意票多于出席会议的表决权数，请核对。", "There are more votes for than votes present. Check both."),
          { actual, limit: present },
        ),
      ];
    const limit = votesNeeded(present, !isEsop(plan), day);
    const share = percentBeside(shareOf(actual, present), majority.value);
    const message = text(
      `同意 ${grouped(actual)} 票，占出席表决权的 ${share}；${needed.zh}为至少 ${grouped(limit)} 票。`,
      `${grouped(actual)} votes are in favour, ${share} of those present; ${needed.en} is at least ${grouped(limit)}.`,
    );
    return [
      actual >= limit
        ? say.pass(at, message, { actual, limit })
        : say.fail(at, message, { actual, limit, suggestion: limit }),
    ];
  },
});
