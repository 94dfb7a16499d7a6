import type { Path } from "../../messages/problem.ts";
import { shapeAt } from "../../plan/schema.ts";
import { type Value, valueIn } from "../edits.ts";
import { choiceLabel, flagFrom, metricName, stepName, WORD_LABELS } from "../fields.ts";
import { inOwnWords } from "../instruments.ts";

/** These stay out of every summary. */
const PRIVATE = ["idNumber", "securitiesAccount"];

/** Any value of a plan on one line, with labels for its keys and choices. Empty where there is none. */
export function valueInWords(data: Value, path: Path): string {
  const [value, shape] = [valueIn(data, path), shapeAt(data, path)];
  if (value === undefined || value === null) return "";
  if (typeof value === "string") {
    if (shape["x-value"] === "boolean") return WORD_LABELS[String(flagFrom(value))] ?? value;
    if (shape["x-words"]?.includes(value)) return WORD_LABELS[value] ?? value;
    if (path.at(-1) === "metric") return metricName(data, value);
    return shape.enum ? inOwnWords(choiceLabel(shape, value), data, path) : value;
  }
  const inner = (step: string | number): string => {
    const words = valueInWords(data, [...path, step]);
    return typeof valueIn(value, [step]) === "object" ? `（${words}）` : words;
  };
  if (Array.isArray(value)) return value.map((_, index) => inner(index)).join("、");
  return Object.keys(value)
    .filter((name) => !PRIVATE.includes(name))
    .map((name) => `${stepName(data, [...path, name])} ${inner(name)}`)
    .join("，");
}
