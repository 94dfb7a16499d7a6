import { RESERVE_MONTHS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { reservesOf } from "../../plan/grants.ts";
import { grantLabel } from "../../plan/names.ts";
import { reserveDeadline } from "../../timeline/deadlines.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";
import { terminationOf } from "../terminations.ts";
import { judgeLastDay } from "./steps.ts";

export const reserveWithinDeadline = defineRule({
  id: "reserve-deadline",
  title: text("预留的 12 个月", "The reserve's 12 months"),
  description: text(
    "预留的授予对象须在股东会通过后 12 个月内明确。逾期未授予的部分失效，这本身合法，提示记录并公告。",
    "The reserve is granted within 12 months of the meeting. What is not granted lapses, which is lawful; it warns until that is recorded.",
  ),
  law: [RESERVE_MONTHS],
  appliesTo: isIncentivePlan,
  check: ({ plan, announced, asOf }) =>
    reservesOf(plan)
      .filter((grant) => grant.granted || grant.lapsed || !terminationOf(plan, grant))
      .map((grant) => {
        const say = under(inForce(RESERVE_MONTHS, announced));
        const { zh, en } = grantLabel(plan, grant);
        const at = [...grant.path, "granted"];
        const limit = reserveDeadline(plan);
        if (grant.lapsed)
          return say.pass(
            [...grant.path, "lapsed"],
            text(`${zh}已于 ${grant.lapsed} 失效。`, `On ${grant.lapsed} ${en} lapsed.`),
          );
        if (grant.granted) {
          return limit
            ? judgeLastDay(say, at, text(`${zh}日`, `The date of ${en}`), grant.granted, limit, "fail")
            : say.missing(
                ["dates", "meeting"],
                text("不知道 12 个月从何时起算", "the start of the 12 months is unknown"),
              );
        }
        if (limit && asOf && asOf > limit)
          return say.warn(
            at,
            text(
              `${zh}未在 ${limit} 前授予，已经失效。请公告，并以 lapsed 记录。`,
              `By ${limit} ${en} had not been granted, so it has lapsed. Announce that and record it as lapsed.`,
            ),
            { limit },
          );
        return say.pending(
          at,
          text(
            `${zh}须在${limit ? ` ${limit} 或之前` : "股东会通过后 12 个月内"}明确授予对象。`,
            `${limit ? `By ${limit}` : "Within 12 months of the meeting"}, ${en} must be granted.`,
          ),
          { limit },
        );
      }),
});
