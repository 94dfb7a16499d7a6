import { INDICATORS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { grantsOf } from "../../plan/grants.ts";
import { includesDirectorsOrOfficers } from "../../plan/people.ts";
import { type Appraisal, appraisalOf, payoutRange } from "../../plan/ratings.ts";
import { defineRule, isIncentivePlan, under } from "../rule.ts";

export const individualConditions = defineRule({
  id: "individual-conditions",
  title: text("董事、高级管理人员的个人考核", "Individual appraisal of directors and officers"),
  description: text(
    "激励对象含董事、高级管理人员的，考核指标须包括个人绩效指标。",
    "Where directors or officers take part, the conditions include an individual appraisal.",
  ),
  law: [INDICATORS],
  appliesTo: (plan) => isIncentivePlan(plan) && includesDirectorsOrOfficers(plan),
  check({ plan, announced }) {
    const say = under(inForce(INDICATORS, announced));
    const appraisals = grantsOf(plan)
      .filter((grant) => includesDirectorsOrOfficers({ ...plan, awards: [{ ...grant.award, grants: [grant] }] }))
      .map((grant) => appraisalOf(plan, grant));
    const distinct = new Map<unknown, Appraisal>(appraisals.map((each) => [each.ratings, each]));
    return [...distinct.values()].map(({ ratings, path }) => {
      if (!ratings)
        return say.missing(
          path,
          text(
            "看不出董事、高级管理人员受个人考核约束",
            "no individual appraisal is seen to bind directors and officers",
          ),
        );
      if (
        ratings.some((band) => payoutRange(ratings, band)[0].lt(1)) ||
        ratings.every(({ minScore }) => minScore?.gt(0))
      )
        return say.pass(path, text("设有个人层面的绩效考核。", "There is an individual appraisal."));
      return say.warn(
        path,
        text(
          "各考核等级均为 100%，个人考核不起约束作用。",
          "Every rating pays 100%, so the individual appraisal binds nobody.",
        ),
      );
    });
  },
});
