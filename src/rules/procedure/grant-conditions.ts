import { THE_PLAN } from "../../law/sources.ts";
import { evaluate } from "../../ledger/payout.ts";
import { InputError } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { grantTargetOf } from "../../plan/conditions.ts";
import { firstGrantsOf } from "../../plan/grants.ts";
import { defineRule, under } from "../rule.ts";

export const grantConditions = defineRule({
  id: "grant-conditions",
  title: text("授予的业绩条件", "The target for the grant"),
  description: text(
    "设有授予业绩条件的，以 performance.results 核对：未达成而已经授予的，不符合；尚未授予的，提示关注。须与同行比较的部分留待律师核对。",
    "A grant target is held against performance.results. If it is missed, a grant that was made fails, and one still ahead warns. A comparison with peers is left to counsel.",
  ),
  check({ plan }) {
    const target = grantTargetOf(plan);
    const year = target?.condition.year;
    if (!target || !year) return [];
    const { path } = target;
    const say = under(THE_PLAN);
    const granted = firstGrantsOf(plan).some((grant) => grant.granted);
    try {
      if (evaluate(plan, target, { year, path }).payout.eq(1))
        return [say.pass(path, text(`${year} 年的授予业绩条件已达成。`, `The grant target for ${year} is met.`))];
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      const result = error.problems.find((problem) => problem.path?.[1] === "results")?.path;
      return granted && result
        ? [say.missing(result, text("无法核对授予业绩条件", "the grant target cannot be checked"))]
        : [];
    }
    const message = text(
      `${year} 年的授予业绩条件未达成，不得授予。`,
      `The grant target for ${year} is not met, so nothing may be granted.`,
    );
    return [say[granted ? "fail" : "warn"](path, message)];
  },
});
