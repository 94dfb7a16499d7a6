import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import { unevenSchedules } from "../../plan/sums.ts";
import { defineRule, under, unlessAny } from "../rule.ts";

export const eventPossible = defineRule({
  id: "event-possible",
  title: text("事件可以发生", "Events can have happened"),
  description: text(
    "逐一重放全部事件。工号不存在、缺少考核结果、行使多于已归属的数量、派息使价格不高于下限等，均不符合。重放在第一个这样的事件处停止。面向全体的行使、回购或出售没有对象的，或终止时一并收回了员工持股计划锁定期已满的股份的，提示关注。",
    "Every event is replayed. An unknown holder, a missing rating, more than is vested or a dividend down to the floor fails, and the replay stops there. An exercise, repurchase or sale for everyone that finds nothing to act on warns, as does a termination that recovers ESOP shares whose lock-up has ended.",
  ),
  appliesTo: (plan) => plan.events.length > 0 && unevenSchedules(plan).length === 0,
  check({ plan, happenings }) {
    const say = under(THE_PLAN);
    const { problems, doubtful } = happenings();
    const complaints = [
      ...problems.map(({ path = ["events"], message }) =>
        path.at(-1) === "after" && path.at(-2) === "lateTranches"
          ? say.missing(
              ["disclosures"],
              text(
                "不知道预留适用哪一种分期安排，无法重放",
                "the reserve's schedule is unknown, so the replay cannot go on",
              ),
            )
          : say.fail(path, message),
      ),
      ...doubtful.map(({ event, why }) => say.warn(event.path, why)),
    ];
    return unlessAny(
      complaints,
      say.pass(
        ["events"],
        text(
          `${plan.events.length} 项事件均与计划条款和此前的余额相符。`,
          `All ${plan.events.length} events fit the plan's terms and the balances before them.`,
        ),
      ),
    );
  },
});
