import { THE_PLAN } from "../law/sources.ts";
import { sentences, text } from "../messages/text.ts";
import type { Plan, PlanFile } from "../plan/model.ts";
import type { Finding } from "./finding.ts";
import type { RuleInfo } from "./rule.ts";

export const UNUSED_WAIVER: RuleInfo = {
  id: "unused-waiver",
  title: text("多余的豁免", "Unused waiver"),
  description: text(
    "没有豁免任何结果的 waivers 条目应当删去，以免日后掩盖新的问题。",
    "A waiver that waives nothing should go, or it may hide a later mistake.",
  ),
};

type Waiver = NonNullable<Plan["waivers"]>[number];

/** `awards[0].price` and `awards.0.price` are the same path. */
function stepsOf(path: string): string[] {
  return path.split(/[.[\]/]+/).filter(Boolean);
}

function covers(waiver: Waiver, { rule, status, path = [] }: Finding): boolean {
  return (
    waiver.rule === rule &&
    status !== "pass" &&
    stepsOf(waiver.at ?? "").every((step, index) => step === String(path[index]))
  );
}

/** Marks what the plan waives. Only waivers of the rules that ran can be called unused. */
export function applyWaivers(
  { plan, locate }: PlanFile,
  findings: readonly Finding[],
  didRun: (rule: string) => boolean,
): Finding[] {
  const waivers = plan.waivers ?? [];
  const unused = waivers.flatMap((waiver, index): Finding[] => {
    if (!didRun(waiver.rule) || findings.some((finding) => covers(waiver, finding))) return [];
    const path = ["waivers", index];
    const message = text(
      `对 ${waiver.rule} 的豁免没有用到。请核对规则编号，或删去。`,
      `The waiver of ${waiver.rule} waives nothing. Check the rule id, or remove it.`,
    );
    return [
      {
        rule: UNUSED_WAIVER.id,
        status: "warn",
        message,
        citation: THE_PLAN,
        path,
        location: locate(path),
        related: [],
      },
    ];
  });
  return [...findings, ...unused].map((finding) => {
    const reason = waivers.find((waiver) => covers(waiver, finding))?.reason;
    if (reason === undefined) return finding;
    const message = sentences(finding.message, text(`豁免理由：${reason}`, `Waived because: ${reason}`));
    return { ...finding, status: "waived", message, waiver: { reason, status: finding.status } };
  });
}
