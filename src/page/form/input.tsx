import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { textOf } from "../../editor/edits.ts";
import { isReserve } from "../../editor/fields.ts";
import { reserveFor, restOfAward, takesPercent } from "../../editor/percent.ts";
import { Exact } from "../../values/exact.ts";
import { percent } from "../../values/format.ts";
import { parseQuantity } from "../../values/parse.ts";
import { type BoxProps, DateBox, PercentBox, TextBox } from "../parts/boxes.tsx";
import { type Choice, Select, Suggestions } from "../parts/choices.tsx";
import { worstOf } from "../parts/statuses.ts";
import { usePlanChoices } from "../state/listing.ts";
import { planName } from "../state/plan.ts";
import { useForm } from "../state/plan-form.ts";
import { choicesAt, chosenIn, namesPerson, peopleIn } from "./known-names.ts";
import type { At } from "./shapes.ts";

interface InputProps extends At {
  choices?: Choice[];
  /** The field stays when it is emptied, because its being there says something. */
  staysEmpty?: boolean;
  /** For a field that is on the screen twice. */
  isSecond?: boolean;
}

/** One value, kept as the text that was typed. */
export function Input({ path, choices, staysEmpty, isSecond }: InputProps): VNode {
  const form = useForm();
  const [shape, typed] = [form.shapeOf(path), textOf(form.typedAt(path))];
  const kind = shape["x-value"] ?? "text";
  const notes = form.notesAt(path);
  const status = worstOf(notes);
  const isEntry = !form.shapeOf(path.slice(0, -1)).properties;
  const take = (value: string): void => (value || staysEmpty || isEntry ? form.set(path, value) : form.remove(path));
  const common = {
    id: isSecond ? undefined : form.idOf(path),
    class: `kind-${kind} is-${status ?? "quiet"} ${form.markOf(path) ?? ""}`,
    "aria-label": form.fullTitleOf(path) + (isSecond ? "（表）" : ""),
    "aria-invalid": status === "error" || status === "fail",
    "aria-description": notes.map(({ message }) => message).join(" "),
  };
  const options = choices ?? choicesAt(form, path);
  if (options) return <Select {...common} choices={options} value={chosenIn(shape, typed)} onChoose={take} />;
  if (kind === "prose")
    return <textarea {...common} rows={3} value={typed} onInput={(event) => take(event.currentTarget.value)} />;
  const box = { ...common, value: typed, onType: take, title: typed };
  if (kind === "date") return <DateBox {...box} />;
  if (kind === "month-or-date") return <DateBox {...box} placeholder="年-月 或 年-月-日" />;
  if (takesPercent(form.data, path)) return <PercentBox {...box} isRatio={kind === "percentage"} />;
  if (kind === "text" && namesPerson(path)) return <PersonBox {...box} />;
  if (path[0] === "otherPlans" && path[2] === "file") return <OtherPlanBox {...box} />;
  const sizesReserve = path.length === 5 && kind === "quantity" && isReserve(form.data, path);
  return sizesReserve ? <ReserveBox {...box} path={path} /> : <TextBox {...box} />;
}

/** Takes shares, or a percentage, which becomes shares as soon as its sign is typed. */
function ReserveBox({ path, onType, ...box }: BoxProps & At): VNode {
  const rest = restOfAward(useForm().data, path.slice(0, -1));
  const shares = parseQuantity(box.value);
  const take = (typed: string): void => onType(String((rest && reserveFor(typed, rest)) ?? typed));
  return (
    <span class="box">
      <TextBox {...box} placeholder="股数，或比例如 15%" onType={take} />
      {rest && typeof shares === "number" && <span>占 {percent(Exact.of(shares).over(shares + rest))}</span>}
    </span>
  );
}

/** Found by name and kept by id. A list of thousands is made only for the box that is used. */
function PersonBox(box: BoxProps): VNode {
  const people = peopleIn(useForm());
  const [isUsed, setUsed] = useState(false);
  const list = `${box.id}:names`;
  const take = (typed: string): void => {
    const [only, namesake] = people.filter(({ label }) => label === typed.trim());
    const isPrefix = people.some(({ label, value }) => value === typed || (label !== typed && label.startsWith(typed)));
    box.onType(only && !namesake && !isPrefix ? only.value : typed);
  };
  return (
    <span class="box">
      <TextBox {...box} placeholder="姓名或工号" list={list} onType={take} onFocus={() => setUsed(true)} />
      <span>{people.find(({ value }) => value === box.value)?.label}</span>
      <Suggestions id={list} choices={isUsed ? people : []} />
    </span>
  );
}

function OtherPlanBox(box: BoxProps): VNode {
  const own = planName.value ?? "";
  const folder = own.slice(0, own.lastIndexOf("/") + 1);
  const choices = usePlanChoices()
    .filter(({ value }) => value !== own && value.startsWith(folder))
    .map(({ value }) => ({ value: value.slice(folder.length), label: "" }));
  return (
    <>
      <TextBox {...box} placeholder="选择同一文件夹中的计划" list={`${box.id}:names`} />
      <Suggestions id={`${box.id}:names`} choices={choices} />
    </>
  );
}
