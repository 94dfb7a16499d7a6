import type { Provision } from "../../law/provision.ts";
import { otherPlansOfKind, restated } from "../../ledger/other-plans.ts";
import { standingOn } from "../../ledger/standing.ts";
import { type Text, text } from "../../messages/text.ts";
import { factorUntil } from "../../plan/adjustments.ts";
import { grantedOn, grantsOf, quantityOf } from "../../plan/grants.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { unevenSchedules } from "../../plan/sums.ts";
import type { Exact, Shares } from "../../values/exact.ts";
import { grouped, percentBeside, statedRatio } from "../../values/format.ts";
import { shareOf, sumShares } from "../../values/shares.ts";
import { type RuleContext, under, type Verdict } from "../rule.ts";
import { capitalBase } from "./capital-base.ts";

/** Holds this plan and so many other shares against a share of the capital. */
export function capOnCapital(
  plan: Plan,
  cap: Provision<Exact>,
  others: Shares,
  subject: Text,
  breach: "fail" | "warn",
): Verdict {
  const grants = grantsOf(plan);
  const total = quantityOf(grants) + others;
  const base = capitalBase(plan);
  const capital = base.day
    ? text(` ${base.day} 的股本总额`, `the capital of ${base.day}`)
    : text("股本总额", "the capital");
  const limit = cap.value.ofShares(base.shares);
  const share = percentBeside(shareOf(total, base.shares), cap.value);
  const [shares, ratio] = [grouped(total), statedRatio(cap.value)];
  const [at = [], ...related] = grants.map((grant) => [...grant.path, "quantity"]);
  const details = { actual: total, limit, related: [...related, ["company", "shareCapital"]] };
  if (total <= limit) {
    return under(cap).pass(
      at,
      text(
        `${subject.zh}共 ${shares} 股，占${capital.zh} ${share}，未超过 ${ratio}。`,
        `${subject.en}: ${shares} shares, ${share} of ${capital.en}, within ${ratio}.`,
      ),
      details,
    );
  }
  const suggestion = Math.max(0, limit - others);
  const message = text(
    `${subject.zh}共 ${shares} 股，占${capital.zh} ${share}，超过 ${ratio} 的上限。本计划最多为 ${grouped(suggestion)} 股。`,
    `${subject.en}: ${shares} shares, ${share} of ${capital.en}, over the cap of ${ratio}. This plan may have at most ${grouped(suggestion)}.`,
  );
  return under(cap)[breach](at, message, { ...details, suggestion });
}

/** On the announcement, and again on the day of any grant by which the other plans have grown past the cap. */
export function capOnAllPlans(context: RuleContext, cap: Provision<Exact>, breach: "fail" | "warn"): Verdict[] {
  const { plan } = context;
  const others = otherPlansOfKind(plan);
  const subject = others
    ? text("全部在有效期内的同类计划", "All live plans of this kind")
    : text("仅本计划就", "This plan alone");
  const verdict = capOnCapital(plan, cap, totalOf(others), subject, breach);
  if (verdict.status !== "pass") return [verdict];
  if (others) return [verdict, ...grantsOf(plan).flatMap((grant) => capOnGrantDay(context, grant, cap, breach))];
  const unknown = text(
    "无法计算累计总量；没有其他计划的请填 []",
    "the total is unknown. Write [] if there are no other plans",
  );
  return [under(cap).missing(["otherPlans"], unknown)];
}

function totalOf(parts: readonly { quantity: Shares }[] = []): Shares {
  return sumShares(parts, ({ quantity }) => quantity);
}

function capOnGrantDay(
  { plan, happenings }: RuleContext,
  grant: Grant,
  cap: Provision<Exact>,
  breach: "fail" | "warn",
): Verdict[] {
  const day = grantedOn(grant);
  if (!day || !plan.linked) return [];
  const others = totalOf(otherPlansOfKind(plan, day));
  const limit = cap.value.ofShares(capitalBase(plan, day).shares);
  if (quantityOf(grantsOf(plan)) + others <= limit) return [];
  // An impossible plan is for other rules to report.
  if (unevenSchedules(plan).length > 0 || happenings().problems.length > 0) return [];
  const own = standingOn(plan, day).grants.map((each) => restated(each, factorUntil(plan, each.grant, day)));
  const actual = totalOf(own) + others;
  if (actual <= limit) return [];
  const [{ zh, en }, ratio] = [grantLabel(plan, grant), statedRatio(cap.value)];
  const message = text(
    `${zh}日 ${day}，全部在有效期内的同类计划共 ${grouped(actual)} 股（按草案公告时的股本折算），超过股本总额的 ${ratio}（${grouped(limit)} 股）。`,
    `On ${day}, the day of ${en}, all live plans of this kind have ${grouped(actual)} shares in terms of the capital as announced, over ${ratio} of it (${grouped(limit)}).`,
  );
  return [under(cap)[breach]([...grant.path, "granted"], message, { actual, limit, related: [["otherPlans"]] })];
}
