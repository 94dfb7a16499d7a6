import type { Edit, Fields, Value } from "../../editor/edits.ts";
import type { Path } from "../../messages/problem.ts";
import { definition } from "../../plan/schema.ts";
import type { Choice } from "./known-names.ts";

/** A condition is one test of a metric, or one way of combining others. Each is known by the field that it sets. */
const TESTS: Record<string, Fields> = {
  atLeast: { atLeast: "" },
  above: { above: "" },
  atMost: { atMost: "" },
  tiers: { tiers: [{}] },
  target: { trigger: "", target: "" },
  industryMean: { industryMean: "true" },
  peerPercentile: { peerPercentile: "" },
  met: { met: "true" },
};
export const COMBINATIONS = ["all", "any", "weighted"];
export const FORMS = [...Object.keys(TESTS), ...COMBINATIONS];
export const MEASURES = ["growthOver", "cagrOver", "sumFrom", "averageFrom"];

/** These say where a condition stands, not what it asks. */
const PLACING = ["weight", "year"];

export function titleOf(field: string): string {
  return definition("Condition").properties?.[field]?.title ?? field;
}

export const FORM_CHOICES: Choice[] = FORMS.map((value) => ({
  value,
  label: value === "target" ? "触发值与目标值" : titleOf(value),
}));

export function formOf(condition: Fields): string | undefined {
  // Tiers may stand beside a combination.
  return (
    [...COMBINATIONS, ...FORMS].find((form) => form in condition) ?? ("trigger" in condition ? "target" : undefined)
  );
}

function only(condition: Fields, keep: (name: string) => boolean): Fields {
  return Object.fromEntries(Object.entries(condition).filter(([name]) => keep(name)));
}

/** The edits that give a condition another form, keeping all that still has a meaning. */
export function reform(path: Path, condition: Fields, form: string): Edit[] {
  const old = formOf(condition) ?? "";
  const placing = only(condition, (name) => PLACING.includes(name));
  const to = (value: Value): Edit[] => [{ op: "set", path, value }];
  if (COMBINATIONS.includes(form)) {
    if (!COMBINATIONS.includes(old))
      return to({ ...placing, [form]: [only(condition, (name) => !PLACING.includes(name))] });
    const parts = Array.isArray(condition[old]) ? condition[old] : [];
    const weights = parts.map((_, index): Edit => ({ op: "remove", path: [...path, old, index, "weight"] }));
    return [...weights, { op: "rename", path: [...path, old], key: form }];
  }
  if ([old, form].every((each) => ["atLeast", "above", "atMost"].includes(each)))
    return [{ op: "rename", path: [...path, old], key: form }];
  return to({ ...placing, ...only(condition, (name) => name === "metric" || MEASURES.includes(name)), ...TESTS[form] });
}
