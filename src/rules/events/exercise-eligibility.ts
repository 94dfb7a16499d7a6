import { STOP_WHEN_BARRED } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import type { LeaverTerms } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { isBar } from "../departures.ts";
import { defineRule, isIncentivePlan, under, unlessAny } from "../rule.ts";

export const exerciseEligibility = defineRule({
  id: "exercise-eligibility",
  title: text("丧失资格后不得行使", "No exercise after disqualification"),
  description: text(
    "激励对象丧失资格后，已获授但尚未行使的权益须终止行使；计划条款不得另作保留。改任不得参与的职务后仍行使权益的，同样不符合。离职只记在另一工号或另一授予上而仍行使的，提示关注。",
    "Once a grantee is disqualified, their unexercised rights end, and the plan may not say otherwise. Exercising after moving to a barred post fails too. It warns where a leaver exercises because the departure names another id or grant.",
  ),
  law: [STOP_WHEN_BARRED],
  appliesTo: isIncentivePlan,
  check({ plan, announced, happenings }) {
    const say = under(inForce(STOP_WHEN_BARRED, announced));
    const terms = plan.leavers?.disqualified;
    const complaints = happenings().barredExercises.map(({ exercise: { event, account }, bar }) => {
      const { zh, en } = personLabel(account.holder);
      return say.fail(
        [...event.path, "date"],
        text(
          `${zh}已于 ${bar.date} 不再具备资格，却在 ${event.date} 行使权益。`,
          `${en} ceased to be eligible on ${bar.date}, yet exercises rights on ${event.date}.`,
        ),
        { related: [bar.path] },
      );
    });
    for (const { exercise, departure } of happenings().leaversExercises) {
      const { zh, en } = personLabel(exercise.account.holder);
      const message = text(
        `${zh}已于 ${departure.date} 离开，但该异动只记在另一工号或另一授予上，此后仍在 ${exercise.date} 行使权益。请核对异动的范围。`,
        `${en} left on ${departure.date}, which is recorded only for another id or grant, and exercises rights on ${exercise.date}. Check what the departure covers.`,
      );
      complaints.push(under(THE_PLAN).warn([...exercise.event.path, "date"], message, { related: [departure.path] }));
    }
    if (terms && keepsSomething(terms)) {
      complaints.push(
        say.fail(
          ["leavers", "disqualified"],
          text(
            "丧失资格者尚未行使的权益须立即终止，不能保留或给予宽限期。",
            "A disqualified holder's unexercised rights must end at once, with nothing kept and no grace.",
          ),
          { suggestion: "forfeit" },
        ),
      );
    }
    const moved = plan.leavers?.["ineligible-post"];
    if (moved && keepsSomething(moved)) {
      complaints.push(
        say.warn(
          ["leavers", "ineligible-post"],
          text(
            "改任独立董事等职务而丧失资格的，尚未行使的权益依法应当终止，计划约定的保留或宽限期可能无效。",
            "Someone who becomes an independent director or the like loses unexercised rights by law, so the plan's grace or retention may be void.",
          ),
          { suggestion: "forfeit" },
        ),
      );
    }
    // Exercises after the event that stopped the replay were not seen.
    if (happenings().problems.length > 0) return complaints;
    if (!terms && !plan.events.some((event) => event.type === "departure" && isBar(event))) return complaints;
    return unlessAny(
      complaints,
      say.pass(
        ["leavers"],
        text("未见丧失资格者保留或行使权益。", "Nobody keeps or exercises rights after becoming ineligible."),
      ),
    );
  },
});

function keepsSomething({ unvested, vested, graceMonths }: LeaverTerms): boolean {
  return unvested !== "forfeit" || vested === "keep" || Boolean(graceMonths);
}
