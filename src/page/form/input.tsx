import type { VNode } from "preact";
import { textOf } from "../../editor/edits.ts";
import { Select, Suggestions } from "../parts/choices.tsx";
import { worstOf } from "../parts/statuses.ts";
import { useForm } from "../state/plan-form.ts";
import { type Choice, choicesOf, chosenIn, namesFor, waivableRules } from "./known-names.ts";
import type { At } from "./shapes.ts";

interface InputProps extends At {
  choices?: Choice[];
  /** The field stays when it is emptied, because its being there says something. */
  staysEmpty?: boolean;
}

const PLACEHOLDERS: Record<string, string> = {
  date: "年-月-日",
  "month-or-date": "年-月 或 年-月-日",
  percentage: "%",
};

/** One value, kept as the text that was typed. */
export function Input({ path, choices, staysEmpty }: InputProps): VNode {
  const form = useForm();
  const [shape, typed, id] = [form.shapeOf(path), textOf(form.typedAt(path)), form.idOf(path)];
  const kind = shape["x-value"] ?? "text";
  const notes = form.notesAt(path);
  const status = worstOf(notes);
  const isEntry = !form.shapeOf(path.slice(0, -1)).properties;
  const take = (value: string): void => (value || staysEmpty || isEntry ? form.set(path, value) : form.remove(path));
  const common = {
    id,
    class: `kind-${kind} is-${status ?? "quiet"}`,
    "aria-label": form.fullTitleOf(path),
    "aria-invalid": status === "error" || status === "fail",
    "aria-description": [...notes.map(({ message }) => message), shape.description].join(" "),
  };
  const options = choices ?? (path[0] === "waivers" && path[2] === "rule" ? waivableRules() : choicesOf(shape));
  if (options) return <Select {...common} choices={options} value={chosenIn(shape, typed)} onChoose={take} />;
  if (kind === "prose")
    return <textarea {...common} rows={3} value={typed} onInput={(event) => take(event.currentTarget.value)} />;
  const names = kind === "text" ? namesFor(form, path) : [];
  return (
    <>
      <input
        {...common}
        value={typed}
        placeholder={PLACEHOLDERS[kind]}
        autocomplete="off"
        list={names.length > 0 ? `${id}:names` : undefined}
        onInput={(event) => take(event.currentTarget.value)}
      />
      <Suggestions id={`${id}:names`} choices={names} />
    </>
  );
}
