import type { ErrorObject } from "ajv";
import { didYouMean } from "../../messages/nearest.ts";
import type { Path, Problem } from "../../messages/problem.ts";
import { listOf, sentences, type Text, text } from "../../messages/text.ts";
import { validate } from "../generated/validate.js";
import { lacks } from "../problems.ts";
import { childOf, choiceFrom, dereference, labelOf, type SchemaNode, shapeAt, valueAt } from "../schema.ts";
import { slipIn } from "./yaml-syntax.ts";

/** Holds the data against the schema, and says what ajv found in a lawyer's words. */
export function structureProblems(data: unknown): Problem[] {
  if (validate(data)) return [];
  const errors = validate.errors ?? [];
  const misspelt = new Set(
    errors.filter(({ keyword }) => keyword === "additionalProperties").map((error) => error.instancePath),
  );
  return errors.flatMap((error) => {
    const path = pathOf(error.instancePath, data);
    const shape = shapeAt(data, path);
    const value = valueAt(data, path);
    // A misspelt field is one mistake, not also a missing one.
    if (error.keyword === "required" && misspelt.has(error.instancePath)) {
      const strangers = Object.keys(value as object).filter((name) => !childOf(shape, name));
      if (strangers.some((name) => didYouMean(name, [error.params.missingProperty]))) return [];
    }
    return explain(error, path, shape, value) ?? [];
  });
}

function pathOf(pointer: string, data: unknown): Path {
  const path: (string | number)[] = [];
  for (const step of pointer.split("/").slice(1)) {
    path.push(Array.isArray(valueAt(data, path)) ? Number(step) : step.replaceAll("~1", "/").replaceAll("~0", "~"));
  }
  return path;
}

function explain(error: ErrorObject, path: Path, shape: SchemaNode, value: unknown): Problem | undefined {
  const { keyword, params } = error;
  // A bad key is reported twice: by the test that it failed, and then as propertyNames, which names it.
  if (shape.propertyNames && (keyword === "enum" || keyword === "pattern")) return undefined;
  switch (keyword) {
    case "propertyNames":
      return {
        path: [...path, params.propertyName],
        message: wrongKey(params.propertyName, dereference(shape.propertyNames ?? {})),
      };
    case "required": {
      const field = childOf(shape, params.missingProperty);
      const problem = lacks(path, params.missingProperty, field?.title);
      const choices = field && dereference(field);
      return choices?.["x-labels"] ? { ...problem, message: sentences(problem.message, choicesOf(choices)) } : problem;
    }
    case "additionalProperties":
      return { path: [...path, params.additionalProperty], message: unknownField(params.additionalProperty, shape) };
    case "type":
      return { path, message: wrongShape(params.type, value) };
    case "enum":
      if (typeof value !== "string") return { path, message: wrongShape("string", value) };
      return choiceFrom(shape, value) ? undefined : { path, message: notAChoice(value, shape) };
    case "discriminator": {
      if (params.tagValue === undefined) return undefined;
      if (typeof params.tagValue !== "string")
        return { path: [...path, "type"], message: wrongShape("string", params.tagValue) };
      const options = (shape.oneOf ?? []).map(dereference);
      const types = {
        enum: options.map((option) => option.properties?.type?.const ?? ""),
        "x-labels": options.map((option) => option.title ?? ""),
      };
      return { path: [...path, "type"], message: notAChoice(params.tagValue, types) };
    }
    case "minItems":
      return { path, message: text("列表是空的。请至少填写一项。", "The list is empty. Give at least one entry.") };
    case "maxItems":
      return {
        path,
        message: text(`列表超过 ${params.limit} 项的上限。`, `The list is over the limit of ${params.limit} entries.`),
      };
    case "if":
      // This only sums up errors that are reported one by one.
      return undefined;
    default:
      return { path, message: text("不符合计划文件的格式。", "This does not fit the plan format.") };
  }
}

function wrongKey(typed: string, names: SchemaNode): Text {
  return names.enum
    ? notAChoice(typed, names)
    : text(`“${typed}”不是年份。请写四位数字，如 2025。`, `"${typed}" is not a year. Write four digits, such as 2025.`);
}

function unknownField(name: string, shape: SchemaNode): Text {
  const known = Object.keys(shape.properties ?? {});
  const all = listOf(known, known.length);
  const mend =
    slipIn(name)?.mend ??
    didYouMean(name, known) ??
    text(`此处可用的字段：${all.zh}。`, `The fields here are ${all.en}.`);
  return sentences(text(`没有“${name}”这个字段。`, `There is no field "${name}".`), mend);
}

function wrongShape(expected: unknown, value: unknown): Text {
  const slip = typeof value === "string" ? slipIn(value) : undefined;
  if (slip) return slip.mend;
  if (expected === "array")
    return text(
      "这里应是列表。请写成 [甲, 乙]，或每项一行、以“- ”开头；没有的写 []。",
      'A list belongs here. Write [a, b], or one entry a line after "- ", or [] for none.',
    );
  if (expected === "object")
    return text(
      "这里应是一组字段。请每行写一个“字段名: 值”，并向右缩进。",
      'A set of fields belongs here. Write one "name: value" a line, indented.',
    );
  return text(
    "这里应是单个值。若文字含有冒号或括号，请加上引号。",
    "One value belongs here. Quote text that holds a colon or brackets.",
  );
}

function choicesOf(shape: SchemaNode): Text {
  const choices = (shape.enum ?? []).filter((choice) => typeof choice === "string");
  const labelled = choices.map((choice) => `${choice}（${labelOf(shape, choice)}）`).join("、");
  return text(`可选：${labelled}。`, `The choices are ${choices.join(", ")}.`);
}

export function notAChoice(typed: string, shape: SchemaNode): Text {
  const choices = (shape.enum ?? []).filter((choice) => typeof choice === "string");
  if (!shape["x-labels"])
    return text(
      `“${typed}”不可用。应为 ${choices.join("、")}。`,
      `"${typed}" is not allowed. Use ${choices.join(", ")}.`,
    );
  return sentences(
    text(`“${typed}”不是可选的值。`, `"${typed}" is not one of the choices.`),
    didYouMean(typed, choices),
    choicesOf(shape),
  );
}
