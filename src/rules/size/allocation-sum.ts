import { THE_PLAN } from "../../law/sources.ts";
import { text } from "../../messages/text.ts";
import { quantityOn } from "../../plan/adjustments.ts";
import { grantedOn, grantsOf } from "../../plan/grants.ts";
import type { Grant, Group, Holder, Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { rosterDisagreements } from "../../plan/sums.ts";
import { grouped } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import { defineRule, under, type Verdict } from "../rule.ts";

const say = under(THE_PLAN);

export const allocationSum = defineRule({
  id: "allocation-sum",
  title: text("分配合计", "Rows add up"),
  description: text(
    "分配表各行合计须等于授予数量，名册须与分配表一致。预留的获授合计可以少于调整后的预留数量，但不得超过。",
    "The allocation rows add up to the grant, and the roster agrees with them. A reserve's people may hold less than the adjusted reserve, but not more.",
  ),
  check: ({ plan }) =>
    grantsOf(plan).flatMap((grant) => {
      const disagreements = rosterDisagreements(grant).map(({ path, message, related }) =>
        say.fail(path, message, { related }),
      );
      const rows = judgeRows(plan, grant);
      return disagreements.length > 0
        ? [...disagreements, ...rows.filter(({ status, at }) => status !== "pass" && at.includes("allocation"))]
        : rows;
    }),
});

function judgeRows(plan: Plan, grant: Grant): Verdict[] {
  const { zh, en } = grantLabel(plan, grant);
  const rows = grant.allocation.length > 0 ? grant.allocation : grant.holders;
  if (rows.length === 0) {
    return grant.reserve && !grantedOn(grant)
      ? []
      : [say.missing([...grant.path, "allocation"], text(`不知道${zh}分配给谁`, `it is unknown who gets ${en}`))];
  }
  const actual = sumShares<Holder | Group>(rows, (row) => row.quantity);
  const limit = grant.reserve ? quantityOn(plan, grant, grantedOn(grant)) : grant.quantity;
  const at = [...grant.path, grant.allocation.length > 0 ? "allocation" : "roster"];
  const details = { actual, limit, related: [[...grant.path, "quantity"]] };
  const [sum, stated, gap] = [grouped(actual), grouped(limit), grouped(Math.abs(actual - limit))];
  if (actual === limit)
    return [
      say.pass(at, text(`${zh}各行合计 ${sum}，与授予数量一致。`, `The rows of ${en} add up to its ${sum}.`), details),
    ];
  if (grant.reserve && actual < limit)
    return [
      say.pass(
        at,
        text(
          `${zh}各行合计 ${sum}，未超过预留的 ${stated}。`,
          `The rows of ${en} add up to ${sum}, within its ${stated}.`,
        ),
        details,
      ),
    ];
  return [
    say.fail(
      at,
      text(
        `${zh}各行合计 ${sum}，而授予数量为 ${stated}，相差 ${gap}。`,
        `The rows of ${en} add up to ${sum}, but it is ${stated}: a gap of ${gap}.`,
      ),
      details,
    ),
  ];
}
