import { fieldsOf, itemsOf, textOf } from "../../editor/edits.ts";
import { flagFrom, metricName } from "../../editor/fields.ts";
import { inOwnWords } from "../../editor/instruments.ts";
import { formatPath, type Path } from "../../messages/problem.ts";
import { choiceFrom, labelOf, type SchemaNode } from "../../plan/schema.ts";
import { groupBy } from "../../values/group.ts";
import { parseDate, Unreadable } from "../../values/parse.ts";
import type { Choice } from "../parts/choices.tsx";
import { lastJudged } from "../state/checking.ts";
import type { Form } from "../state/form.ts";

export const FLAGS: Choice[] = [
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
  const keys = Object.keys(fieldsOf(form.typedAt(["performance", "metrics"])));
  return keys.map((value) => ({ value, label: metricName(form.data, value) }));
}

/** The rules that have something to say against the plan, kept while a half-made waiver stops the check. */
function waivableRules(): Choice[] {
  const objections = lastJudged.value?.notes.filter(({ status }) => status !== "pass") ?? [];
  return [...new Map(objections.map(({ rule = "", title = rule }) => [rule, { value: rule, label: title }])).values()];
}

function grantPaths(form: Form): Path[] {
  return itemPaths(form, ["awards"]).flatMap((award) => itemPaths(form, [...award, "grants"]));
}

function waivableFields(rule: string): Choice[] {
  const notes = lastJudged.value?.notes.filter((note) => note.rule === rule && note.status !== "pass") ?? [];
  return [
    ...new Map(notes.map(({ path = [], place = "" }) => [place, { value: formatPath(path), label: place }])).values(),
  ];
}

/** What a field can be, where the schema or the rest of the plan settles that. */
export function choicesAt(form: Form, path: Path): Choice[] | undefined {
  const name = path.at(-1);
  if (path[0] === "waivers" && name === "rule") return waivableRules();
  if (path[0] === "waivers" && name === "at") return waivableFields(textOf(form.typedAt(path.with(-1, "rule"))));
  if (path[0] === "done" && name === "item") return [{ value: "all", label: "此前的全部公告和报送" }];
  if (name === "sharedWith" || (path[0] === "events" && path.length === 3 && name === "award"))
    return named(form, itemPaths(form, ["awards"]), (award) => form.titleOf(award));
  if (path[0] === "events" && path.length === 3 && name === "grant")
    return named(form, grantPaths(form), (grant) => form.titleOf(grant));
  return choicesOf(form.shapeOf(path))?.map(({ value, label }) => ({
    value,
    label: inOwnWords(label, form.data, path),
  }));
}

/** The days on which the plan did something, each of which may have a record. */
export function stepChoices(form: Form): Choice[] {
  const days = [
    ...grantPaths(form).flatMap((grant) =>
      ["granted", "lapsed"].map((name) => ({ at: [...grant, name], what: form.titleOf(grant) })),
    ),
    ...itemPaths(form, ["events"]).map((event) => ({ at: [...event, "date"], what: form.shapeOf(event).title })),
  ].flatMap(({ at, what }) => {
    const day = parseDate(textOf(form.typedAt(at)));
    return day instanceof Unreadable ? [] : [{ day, what }];
  });
  return groupBy(days, ({ day }) => day)
    .map((same) => ({
      value: same[0].day,
      label: `${same[0].day} ${[...new Set(same.map(({ what }) => what))].join("、")}`,
    }))
    .sort((one, other) => one.value.localeCompare(other.value));
}

export function namesPerson(path: Path): boolean {
  return path[0] === "events"
    ? path.length === 3 && ["holder", "to"].includes(String(path[2]))
    : path[1] === "specialResolution";
}

/** By id, with each one's name. A roster's people are known once the plan has been read. */
export function peopleIn(form: Form): Choice[] {
  const rows = grantPaths(form).flatMap((grant) => itemPaths(form, [...grant, "allocation"]));
  return (
    lastJudged.value?.people?.map(({ id, name }) => ({ value: id, label: name })) ??
    named(form, rows, (row) => textOf(form.typedAt([...row, "name"])))
  );
}
