import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { fieldsOf, type Value } from "../../editor/edits.ts";
import { keyNamesOf } from "../../editor/key-names.ts";
import type { Path } from "../../messages/problem.ts";
import { dereference } from "../../plan/schema.ts";
import { type Choice, Select, Suggestions } from "../parts/choices.tsx";
import type { Form } from "../state/form.ts";
import { announce } from "../state/notices.ts";
import { useForm } from "../state/plan-form.ts";
import { adderId } from "./entry-buttons.tsx";
import { choicesOf, metricChoices, peopleIn, stepChoices } from "./known-names.ts";
import { type At, blankOf, entryShape } from "./shapes.ts";

/** YAML keeps this key for itself. */
const MERGE_KEY = "<<";
const KEYED_BY_METRIC = ["results", "benchmarks"];
const OTHER_MOTIONS = ["其他议案一", "其他议案二", "其他议案三"];
const KEY_TITLES = new Map([
  ["metrics", "指标名称"],
  ["results", "指标"],
  ["benchmarks", "指标"],
  ["records", "步骤"],
  ["papers", "文件"],
  ["motions", "议案"],
  ["judgements", "事项"],
  ["selfCheck", "序号"],
  ["unitRatings", "考核单元"],
  ["leavers", "异动原因"],
  ["ratings", "工号"],
  ["ballots", "工号"],
  ["unitPayouts", "工号、单元或类别"],
]);

/** What the keys of a map are. */
export function keyTitle(form: Form, map: Path): string {
  return KEY_TITLES.get(String(map.at(-1))) ?? (form.shapeOf(map).propertyNames ? "年度" : "名称");
}

/** A metric is known by its name. Its key is only what the file's targets refer to. */
export function isNumbered(form: Form, entries: Path): boolean {
  return form.shapeOf(entries).items !== undefined || entries.at(-1) === "metrics";
}

function isTaken(form: Form, map: Path, key: string): boolean {
  return key === MERGE_KEY || Object.hasOwn(fieldsOf(form.typedAt(map)), key);
}

function keyChoices(form: Form, map: Path): Choice[] | undefined {
  if (KEYED_BY_METRIC.includes(String(map.at(-1)))) return metricChoices(form);
  const usual = [...keyNamesOf(map)].map(([value, label]) => ({ value, label }));
  if (map.at(-1) === "records") return [...usual, ...stepChoices(form)];
  if (map.at(-1) === "motions") return [...usual, ...OTHER_MOTIONS.map((value) => ({ value, label: value }))];
  return usual.length > 0 ? usual : choicesOf(dereference(form.shapeOf(map).propertyNames ?? {}));
}

function freeChoices(form: Form, map: Path, own?: string): Choice[] | undefined {
  return keyChoices(form, map)?.filter(({ value }) => value === own || !isTaken(form, map, value));
}

/** A key changes when the user leaves it, since half of a new one might be another entry's. */
export function KeyInput({ path }: At): VNode {
  const form = useForm();
  const [map, key] = [path.slice(0, -1), String(path.at(-1))];
  const [typed, setTyped] = useState<string>();
  const [label, choices] = [`${keyTitle(form, map)}：${form.fullTitleOf(path)}`, freeChoices(form, map, key)];
  const rename = (wanted: string): void => {
    setTyped(undefined);
    if (wanted === key || !wanted) return;
    if (isTaken(form, map, wanted)) announce(`已有“${wanted}”，未作改动。`);
    else form.edit({ op: "rename", path, key: wanted });
  };
  if (choices) return <Select aria-label={label} choices={choices} value={key} onChoose={rename} />;
  return (
    <input
      aria-label={label}
      autocomplete="off"
      value={typed ?? key}
      onInput={(event) => setTyped(event.currentTarget.value)}
      onChange={(event) => rename(event.currentTarget.value.trim())}
    />
  );
}

export function AddKey({ path, blank }: At & { blank?: Value }): VNode {
  const form = useForm();
  const [typed, setTyped] = useState("");
  const [key, title, id, choices] = [typed.trim(), keyTitle(form, path), adderId(form, path), freeChoices(form, path)];
  const label = `新的${title}：${form.fullTitleOf(path)}`;
  const add = (): void => {
    if (!key) return;
    const entry = entryShape(form.shapeOf(path));
    if (!isTaken(form, path, key))
      form.set([...path, key], entry.required?.includes("name") ? { name: key } : (blank ?? blankOf(entry)));
    setTyped("");
    form.reveal([...path, key]);
  };
  return (
    <>
      {choices ? (
        <Select
          id={id}
          aria-label={label}
          placeholder={`选择${title}`}
          choices={choices}
          value={typed}
          onChoose={setTyped}
        />
      ) : (
        <input
          id={id}
          aria-label={label}
          placeholder={title}
          autocomplete="off"
          list={`${id}:names`}
          value={typed}
          onInput={(event) => setTyped(event.currentTarget.value)}
          onKeyDown={(event) => event.key === "Enter" && !event.isComposing && add()}
        />
      )}
      <Suggestions id={`${id}:names`} choices={title === "工号" ? peopleIn(form) : []} />
      <button type="button" class="add" disabled={!key} aria-label={`添加：${form.fullTitleOf(path)}`} onClick={add}>
        添加
      </button>
    </>
  );
}
