import type { Value } from "../edits.ts";

/** A new plan lies at the top of the working folder, and goes by this name until it has a title. */
export const UNNAMED_PLAN = "新计划.yaml";

export const AWARD = ["awards", 0] as const;
export const FIRST_GRANT = [...AWARD, "grants", 0] as const;
export const RESERVE = [...AWARD, "grants", 1] as const;
export const ROSTER = [...FIRST_GRANT, "roster"] as const;
export const PRICE_FILE = ["plan", "averagesFrom", "file"] as const;
export const METRICS = ["performance", "metrics"] as const;

export const NO_ANSWERS: Value = {
  format: "1",
  company: {},
  plan: {},
  awards: [{ id: "main", grants: [{ id: "first" }] }],
};
