import type { VNode } from "preact";
import { textOf } from "../../editor/edits.ts";
import { pathName } from "../../editor/fields.ts";
import { Select, Suggestions } from "../parts/choices.tsx";
import { worstOf } from "../parts/statuses.ts";
import { notesAt } from "../state/checking.ts";
import { keyOf } from "../state/paths.ts";
import { data } from "../state/plan.ts";
import { type Choice, choicesOf, chosenIn, namesFor, waivableRules } from "./known-names.ts";
import { type At, remove, set, shapeOf, typedAt } from "./shapes.ts";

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
  const [shape, typed, id] = [shapeOf(path), textOf(typedAt(path)), keyOf(path)];
  const kind = shape["x-value"] ?? "text";
  const notes = notesAt(path);
  const status = worstOf(notes);
  const isEntry = !shapeOf(path.slice(0, -1)).properties;
  const take = (value: string): void => (value || staysEmpty || isEntry ? set(path, value) : remove(path));
  const common = {
    id,
    class: `kind-${kind} is-${status ?? "quiet"}`,
    "aria-label": pathName(data.value, path),
    "aria-invalid": status === "error" || status === "fail",
    "aria-description": [...notes.map(({ message }) => message), shape.description].join(" "),
  };
  const options = choices ?? (path[0] === "waivers" && path[2] === "rule" ? waivableRules() : choicesOf(shape));
  if (options) return <Select {...common} choices={options} value={chosenIn(shape, typed)} onChoose={take} />;
  if (kind === "prose")
    return <textarea {...common} rows={3} value={typed} onInput={(event) => take(event.currentTarget.value)} />;
  const names = kind === "text" ? namesFor(path) : [];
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
