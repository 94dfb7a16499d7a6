import type { Provision } from "../../law/provision.ts";
import { type Text, text } from "../../messages/text.ts";
import { grantsOf, isEsop, quantityOf } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import type { Exact, Shares } from "../../values/exact.ts";
import { grouped, percentBeside, statedRatio } from "../../values/format.ts";
import { shareOf, sumShares } from "../../values/shares.ts";
import { under, type Verdict } from "../rule.ts";

export function otherPlansOfKind(plan: Plan): NonNullable<Plan["otherPlans"]> | undefined {
  return plan.otherPlans?.filter(({ kind }) => kind === (isEsop(plan) ? "esop" : "incentive"));
}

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
  const limit = cap.value.ofShares(plan.company.shareCapital);
  const share = percentBeside(shareOf(total, plan.company.shareCapital), cap.value);
  const [shares, ratio] = [grouped(total), statedRatio(cap.value)];
  const [at = [], ...related] = grants.map((grant) => [...grant.path, "quantity"]);
  const details = { actual: total, limit, related: [...related, ["company", "shareCapital"]] };
  if (total <= limit) {
    return under(cap).pass(
      at,
      text(
        `${subject.zh}共 ${shares} 股，占股本总额 ${share}，未超过 ${ratio}。`,
        `${subject.en}: ${shares} shares, ${share} of the capital, within ${ratio}.`,
      ),
      details,
    );
  }
  const suggestion = Math.max(0, limit - others);
  const message = text(
    `${subject.zh}共 ${shares} 股，占股本总额 ${share}，超过 ${ratio} 的上限。本计划最多为 ${grouped(suggestion)} 股。`,
    `${subject.en}: ${shares} shares, ${share} of the capital, over the cap of ${ratio}. This plan may have at most ${grouped(suggestion)}.`,
  );
  return under(cap)[breach](at, message, { ...details, suggestion });
}

export function capOnAllPlans(plan: Plan, cap: Provision<Exact>, breach: "fail" | "warn"): Verdict {
  const others = otherPlansOfKind(plan);
  const subject = others
    ? text("全部在有效期内的同类计划", "All live plans of this kind")
    : text("仅本计划就", "This plan alone");
  const verdict = capOnCapital(
    plan,
    cap,
    sumShares(others ?? [], ({ quantity }) => quantity),
    subject,
    breach,
  );
  if (others || verdict.status !== "pass") return verdict;
  return under(cap).missing(
    ["otherPlans"],
    text("无法计算累计总量；没有其他计划的请填 []", "the total is unknown. Write [] if there are no other plans"),
  );
}
