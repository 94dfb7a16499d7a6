import { inForce, type Provision } from "../../law/provision.ts";
import { forOwner, LOWER_OF_PRICES, STATE_GRACE_MONTHS } from "../../law/state.ts";
import type { Path } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { LeaverReason, LeaverTerms } from "../../plan/model.ts";
import { reasonLabel } from "../../plan/names.ts";
import { defineRule, isStatePlan, under, unlessAny, type Verdict, type Verdicts } from "../rule.ts";
import { AT_FAULT, judgePriceRule } from "./lower-price.ts";

/** These people are still employed by the company, or may be. */
const STILL_EMPLOYED: readonly LeaverReason[] = ["rehired", "demotion", "failed-appraisal", "ineligible-post"];

export const soeLeavers = defineRule({
  id: "soe-leavers",
  title: text("国有控股：离职和未达标的处理", "State-controlled: leavers and missed targets"),
  description: text(
    "辞职或被解雇的，尚未行使的权益全部终止。因调动、退休、身故等离职的，当年已达到条件的部分可在 6 个月内行使，其余终止。计划条款和每次离职的决定都要核对。中央企业控股公司对辞职、被解雇和考核未达标的限制性股票，按授予价格与市价孰低回购。",
    "Every unexercised right ends on resignation or dismissal. On transfer, retirement, death and the like, what is earned that year may be exercised for six months and the rest ends. Both the terms and each decision are judged. A centrally controlled company repurchases at the lower of the grant and market prices on resignation, dismissal or a missed target.",
  ),
  law: [STATE_GRACE_MONTHS, LOWER_OF_PRICES],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const longest = inForce(forOwner(STATE_GRACE_MONTHS, plan.company), announced);
    const say = under(longest);
    const terms = Object.entries(plan.leavers ?? {}) as [LeaverReason, LeaverTerms][];
    const complaints = [
      ...(plan.leavers
        ? []
        : [say.missing(["leavers"], text("无法核对离职的处理", "the leaver terms cannot be judged"))]),
      ...terms.flatMap(([reason, each]) => [
        ...judgeUnvested(say, ["leavers", reason, "unvested"], reason, each.unvested),
        ...judgeVested(longest, reason, each),
      ]),
      ...plan.events.flatMap((event) =>
        event.type === "departure" && event.decision
          ? judgeUnvested(say, [...event.path, "decision"], event.reason, event.decision)
          : [],
      ),
      ...AT_FAULT.flatMap((reason) =>
        judgePriceRule(plan, announced, ["leavers", reason, "price"], plan.leavers?.[reason]?.price),
      ),
      ...(["company", "individual"] as const).flatMap((miss) =>
        judgePriceRule(plan, announced, ["shortfall", miss], plan.shortfall?.[miss]),
      ),
    ];
    const message = text(
      "所列离职情形的处理与国资监管的通常要求一致。",
      "The leaver terms given follow the usual state-asset requirements.",
    );
    return unlessAny(complaints, say.pass(["leavers"], message));
  },
});

function judgeUnvested(say: Verdicts, at: Path, reason: LeaverReason, actual: LeaverTerms["unvested"]): Verdict[] {
  const { zh } = reasonLabel(reason);
  if (AT_FAULT.includes(reason) && actual !== "forfeit")
    return [
      say.warn(at, text(`${zh}的，权益应当终止。`, `Rights should end on ${reason}.`), {
        actual,
        suggestion: "forfeit",
      }),
    ];
  if (
    STILL_EMPLOYED.includes(reason) ||
    !(actual.startsWith("continue") || actual === "reduce" || actual === "pro-rata")
  )
    return [];
  const message = text(
    `${zh}的，当年未达到时间和业绩条件的权益不应再行使，不能按原安排继续。`,
    `On ${reason}, rights that have not met their time and targets that year should end, not carry on.`,
  );
  return [say.warn(at, message, { actual, suggestion: "keep-current-year" })];
}

function judgeVested(longest: Provision<number>, reason: LeaverReason, terms: LeaverTerms): Verdict[] {
  if (STILL_EMPLOYED.includes(reason)) return [];
  const { zh } = reasonLabel(reason);
  const { vested, graceMonths: actual = 0 } = terms;
  const limit = AT_FAULT.includes(reason) ? 0 : longest.value;
  const message = text(
    `${zh}的，已满足条件而未行使的权益${limit ? `最多再保留 ${limit} 个月` : "不再行使"}，本计划${vested === "keep" ? "予以保留" : `给予 ${actual} 个月`}。`,
    `On ${reason}, what is earned but unexercised should end ${limit ? `within ${limit} months` : "at once"}; the plan ${vested === "keep" ? "keeps it" : `allows ${actual} months`}.`,
  );
  const say = under(longest);
  if (vested === "keep")
    return [say.warn(["leavers", reason, "vested"], message, { actual: vested, suggestion: "lapse" })];
  return actual > limit
    ? [say.warn(["leavers", reason, "graceMonths"], message, { actual, limit, suggestion: limit })]
    : [];
}
