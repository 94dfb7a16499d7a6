import { inForce, type Law, type Provision } from "../../law/provision.ts";
import { forOwner } from "../../law/state.ts";
import type { Grant, Plan } from "../../plan/model.ts";

/** The article on a grant's instrument that bound this company when the draft was published. */
export function provisionFor<T>(laws: Record<"option" | "stock", Law<T>>, plan: Plan, { award }: Grant): Provision<T> {
  return inForce(forOwner(laws[award.instrument === "option" ? "option" : "stock"], plan.company), plan.plan.announced);
}
