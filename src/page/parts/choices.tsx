import type { SelectHTMLAttributes, VNode } from "preact";

export interface Choice {
  value: string;
  label: string;
}

interface SelectProps extends Pick<SelectHTMLAttributes<HTMLSelectElement>, "id" | "class" | "aria-label"> {
  choices: readonly Choice[];
  value: string;
  /** The words for no choice. */
  placeholder?: string;
  onChoose(value: string): void;
}

/** A value that is none of the choices is shown as it was typed, not dropped. */
export function Select({ choices, value, placeholder = "", onChoose, ...attributes }: SelectProps): VNode {
  const isKnown = value === "" || choices.some((choice) => choice.value === value);
  return (
    <select {...attributes} value={value} onChange={(event) => onChoose(event.currentTarget.value)}>
      <option value="">{placeholder}</option>
      {[...choices, ...(isKnown ? [] : [{ value, label: value }])].map((choice) => (
        <option key={choice.value} value={choice.value}>
          {choice.label}
        </option>
      ))}
    </select>
  );
}

export function Suggestions({ id, choices }: { id: string; choices: readonly Choice[] }): VNode | null {
  if (choices.length === 0) return null;
  return (
    <datalist id={id}>
      {choices.map(({ value, label }) => (
        <option key={value} value={value} label={label} />
      ))}
    </datalist>
  );
}
