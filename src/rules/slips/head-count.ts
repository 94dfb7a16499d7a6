import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import { firstGrantsOf } from "../../plan/grants.ts";
import { peopleOf } from "../../plan/identity.ts";
import { headCount } from "../../plan/people.ts";
import { grouped } from "../../values/format.ts";
import { defineRule, under } from "../rule.ts";

export const granteeCount = defineRule({
  id: "head-count",
  title: text("参与人数与员工人数", "Grantees and staff"),
  description: text(
    "首次授予的人数多于 company.employees 的，提示关注。",
    "It warns where the first grant has more people than company.employees.",
  ),
  check({ plan }) {
    const limit = plan.company.employees;
    if (limit === undefined) return [];
    const named = peopleOf(plan).all.filter(({ grants }) => grants.some(({ reserve }) => !reserve)).length;
    // The unnamed groups of two awards may be the same people.
    const perAward = plan.awards.map((award) =>
      headCount(firstGrantsOf(plan).filter((grant) => grant.award === award)),
    );
    const actual = Math.max(named, ...perAward.map((count) => count ?? 0));
    if (actual <= limit) return [];
    const message = text(
      `首次授予至少有 ${grouped(actual)} 人，而员工只有 ${grouped(limit)} 人。请核对；员工人数应包括子公司。`,
      `The first grant has at least ${grouped(actual)} people, but there are ${grouped(limit)} employees. Check both; the staff include subsidiaries'.`,
    );
    return [under(THE_PLAN).warn(["company", "employees"], message, { actual, limit })];
  },
});
