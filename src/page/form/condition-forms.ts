import { type Edit, type Fields, fieldsOf, itemsOf, type Value } from "../../editor/edits.ts";
import type { Path } from "../../messages/problem.ts";
import { definition } from "../../plan/schema.ts";
import type { Choice } from "../parts/choices.tsx";

/** A condition is one test of a metric, or one way of combining others. Each is known by the field that it sets. */
const TESTS: Record<string, Fields> = {
  atLeast: { atLeast: "" },
  above: { above: "" },
  atMost: { atMost: "" },
  tiers: { tiers: [{}, {}] },
  completionTiers: { target: "", tiers: [{ completion: "" }, { completion: "" }] },
  target: { trigger: "", target: "" },
  industryMean: { industryMean: "true" },
  industryPercentile: { industryPercentile: "" },
  peerPercentile: { peerPercentile: "" },
  met: { met: "true" },
};
export const COMBINATIONS = ["all", "any", "weighted"];
export const SPANS = ["sumFrom", "averageFrom"];
export const BASES = ["growthOver", "cagrOver"];
const MEASURES = [...SPANS, ...BASES, "sumOf", "negativeBase"];

/** Their parts have only targets, whose completion rates are joined and then held against tiers. */
const SCORED: Record<string, string> = { anyScored: "any", allScored: "all", weightedScored: "weighted" };

const LABELS: Record<string, string> = {
  tiers: "按数值分档",
  completionTiers: "按完成率分档",
  target: "触发值与目标值",
  anyScored: "取最高完成率，再分档",
  allScored: "取最低完成率，再分档",
  weightedScored: "完成率加权，再分档",
};

/** These say where a condition stands, not what it asks. */
const PLACING = ["weight", "year"];

export function titleOf(field: string): string {
  return definition("Condition").properties?.[field]?.title ?? field;
}

export const FORM_CHOICES: Choice[] = [...Object.keys(TESTS), ...COMBINATIONS, ...Object.keys(SCORED)].map((value) => ({
  value,
  label: LABELS[value] ?? titleOf(value),
}));

export function formOf(condition: Fields): string | undefined {
  // Tiers may stand beside a combination.
  return (
    [...COMBINATIONS, ...Object.keys(TESTS)].find((form) => form in condition) ??
    ("trigger" in condition ? "target" : undefined)
  );
}

/** The entry of `FORM_CHOICES`, which tells apart the forms that `tiers` changes. */
export function choiceOf(condition: Fields): string {
  const form = formOf(condition) ?? "";
  if (!("tiers" in condition)) return form;
  if (COMBINATIONS.includes(form)) return `${form}Scored`;
  return "target" in condition ? "completionTiers" : form;
}

function only(condition: Fields, keep: (name: string) => boolean): Fields {
  return Object.fromEntries(Object.entries(condition).filter(([name]) => keep(name)));
}

/** The edits that give a condition another form, keeping all that still has a meaning. */
export function reform(path: Path, condition: Fields, form: string): Edit[] {
  const old = formOf(condition) ?? "";
  const placing = only(condition, (name) => PLACING.includes(name));
  const to = (value: Value): Edit[] => [{ op: "set", path, value }];
  const subject = (of: Fields): Fields => only(of, (name) => name === "metric" || MEASURES.includes(name));
  const scored = SCORED[form];
  if (scored) {
    const parts = COMBINATIONS.includes(old) ? itemsOf(condition[old]).map(fieldsOf) : [condition, {}];
    const tiers = (COMBINATIONS.includes(old) && condition.tiers) || [{ completion: "" }, { completion: "" }];
    const targets = parts.map((part) => ({ ...subject(part), target: part.target ?? part.atLeast ?? "" }));
    return to({ ...placing, [scored]: targets, tiers });
  }
  if (COMBINATIONS.includes(form)) {
    if (!COMBINATIONS.includes(old))
      return to({ ...placing, [form]: [only(condition, (name) => !PLACING.includes(name))] });
    const parts = Array.isArray(condition[old]) ? condition[old] : [];
    const weights = parts.map((_, index): Edit => ({ op: "remove", path: [...path, old, index, "weight"] }));
    return [...weights, { op: "remove", path: [...path, "tiers"] }, { op: "rename", path: [...path, old], key: form }];
  }
  if ([old, form].every((each) => ["atLeast", "above", "atMost"].includes(each)))
    return [{ op: "rename", path: [...path, old], key: form }];
  return to({ ...placing, ...subject(condition), ...TESTS[form] });
}
