import { inForce } from "../../law/provision.ts";
import { STATE_GRACE_MONTHS } from "../../law/state.ts";
import type { Path } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { LeaverReason } from "../../plan/model.ts";
import { reasonLabel } from "../../plan/names.ts";
import { defineRule, hasRestrictedStock, isStatePlan, under, unlessAny, type Verdict } from "../rule.ts";

const AT_FAULT: readonly LeaverReason[] = ["resignation", "dismissal", "misconduct"];
const LOWER = "lower-of-grant-and-market";

export const soeLeavers = defineRule({
  id: "soe-leavers",
  title: text("国有控股：离职和未达标的处理", "State-controlled: leavers and missed targets"),
  description: text(
    "辞职或因个人原因被解除劳动关系的，权益终止；其限制性股票以及考核未达标的部分，按授予价格与市价孰低回购。离职后的宽限期不超过 6 个月。",
    "Rights end on resignation or dismissal. That restricted stock, and what misses a target, is repurchased at the lower of the grant and market prices. No grace period is over six months.",
  ),
  law: [STATE_GRACE_MONTHS],
  appliesTo: isStatePlan,
  check({ plan, announced }) {
    const longest = inForce(STATE_GRACE_MONTHS, announced);
    const [say, limit] = [under(longest), longest.value];
    if (!plan.leavers)
      return [say.missing(["leavers"], text("无法核对离职的处理", "the leaver terms cannot be judged"))];
    const priced = (at: Path, rule: string | undefined): Verdict[] =>
      hasRestrictedStock(plan) && rule && rule !== LOWER
        ? [
            say.warn(
              at,
              text(
                "国有控股公司在此情形下通常按授予价格与市价孰低回购。",
                "In this case a state-controlled company usually pays the lower of the grant and market prices.",
              ),
              { actual: rule, suggestion: LOWER },
            ),
          ]
        : [];
    const complaints = [
      ...Object.entries(plan.leavers).flatMap(([reason, { graceMonths: actual = 0 }]) =>
        actual > limit
          ? [
              say.warn(
                ["leavers", reason, "graceMonths"],
                text(`宽限期 ${actual} 个月，超过 ${limit} 个月。`, `The grace of ${actual} months is over ${limit}.`),
                { actual, limit, suggestion: limit },
              ),
            ]
          : [],
      ),
      ...AT_FAULT.flatMap((reason) => {
        const terms = plan.leavers?.[reason];
        if (!terms || terms.unvested === "forfeit") return priced(["leavers", reason, "price"], terms?.price);
        return [
          say.warn(
            ["leavers", reason, "unvested"],
            text(`${reasonLabel(reason).zh}的，权益应当终止。`, `Rights should end on ${reason}.`),
            { actual: terms.unvested, suggestion: "forfeit" },
          ),
        ];
      }),
      ...(["company", "individual"] as const).flatMap((miss) => priced(["shortfall", miss], plan.shortfall?.[miss])),
    ];
    return unlessAny(
      complaints,
      say.pass(
        ["leavers"],
        text(
          "所列离职情形的处理与国资监管的通常要求一致。",
          "The leaver terms given follow the usual state-asset requirements.",
        ),
      ),
    );
  },
});
