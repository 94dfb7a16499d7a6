import { fieldsOf, itemsOf, textOf } from "../../editor/edits.ts";
import { flagFrom } from "../../editor/fields.ts";
import type { Path } from "../../messages/problem.ts";
import { choiceFrom, labelOf, type SchemaNode } from "../../plan/schema.ts";
import { lastJudged } from "../state/checking.ts";
import type { Form } from "../state/form.ts";

export interface Choice {
  value: string;
  label: string;
}

const FLAGS: Choice[] = [
  { value: "true", label: "是" },
  { value: "false", label: "否" },
];

export function choicesOf(shape: SchemaNode): Choice[] | undefined {
  if (shape["x-value"] === "boolean") return FLAGS;
  return shape.enum
    ?.filter((value) => typeof value === "string")
    .map((value) => ({ value, label: labelOf(shape, value) }));
}

/** A file may spell a choice in Chinese, or a flag as 是. */
export function chosenIn(shape: SchemaNode, typed: string): string {
  return String((shape["x-value"] === "boolean" ? flagFrom(typed) : choiceFrom(shape, typed)) ?? typed);
}

function itemPaths(form: Form, list: Path): Path[] {
  return itemsOf(form.typedAt(list)).map((_, index) => [...list, index]);
}

function named(form: Form, paths: readonly Path[], label: (path: Path) => string): Choice[] {
  const choices = paths.map((path) => ({ value: textOf(form.typedAt([...path, "id"])), label: label(path) }));
  return [...new Map(choices.filter(({ value }) => value).map((choice) => [choice.value, choice])).values()];
}

export function metricChoices(form: Form): Choice[] {
  return Object.entries(fieldsOf(form.typedAt(["performance", "metrics"]))).map(([value, metric]) => ({
    value,
    label: textOf(fieldsOf(metric).name) || value,
  }));
}

/** The rules that have something to say against the plan, kept while a half-made waiver stops the check. */
export function waivableRules(): Choice[] {
  const objections = lastJudged.value?.notes.filter(({ status }) => status !== "pass") ?? [];
  return [...new Map(objections.map(({ rule = "", title = rule }) => [rule, { value: rule, label: title }])).values()];
}

/** What a field, or the keys under it, may refer to elsewhere in the plan. */
export function namesFor(form: Form, path: Path): Choice[] {
  const grants = (): Path[] => itemPaths(form, ["awards"]).flatMap((award) => itemPaths(form, [...award, "grants"]));
  const place = (each: Path): string => form.fullTitleOf(each);
  switch (path.findLast((step) => typeof step === "string")) {
    case "award":
      return named(form, itemPaths(form, ["awards"]), place);
    case "grant":
      return named(form, grants(), place);
    case "holder":
    case "ratings":
    case "ballots":
    case "specialResolution":
      return named(
        form,
        grants().flatMap((grant) => itemPaths(form, [...grant, "allocation"])),
        (row) => textOf(form.typedAt([...row, "name"])),
      );
    default:
      return [];
  }
}
