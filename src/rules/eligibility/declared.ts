import { type Text, text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import type { Verdict, Verdicts } from "../rule.ts";

type Declarations = NonNullable<Plan["declarations"]>;

/** Judges something that only the company can confirm. Gives nothing where the declaration is in order. */
export function declared<Field extends keyof Declarations>(
  plan: Plan,
  say: Verdicts,
  field: Field,
  breach: { when: readonly Declarations[Field][]; status: "fail" | "warn"; message: Text },
): Verdict[] {
  const at = ["declarations", field];
  const value = plan.declarations?.[field];
  if (value === undefined) return [say.missing(at, text("尚待公司确认", "the company has yet to confirm it"))];
  return breach.when.includes(value) ? [say[breach.status](at, breach.message)] : [];
}
