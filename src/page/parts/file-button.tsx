import type { VNode } from "preact";
import { attempt } from "../state/notices.ts";

/** What a roster, ratings or prices may come as. */
export const TABLE_TYPES = ".xlsx,.xlsm,.xls,.csv,.tsv,.txt";

interface FileButtonProps {
  label: string;
  /** For a screen reader, where the label alone is ambiguous. */
  name?: string;
  accept: string;
  onFile(file: File): Promise<void>;
}

export function FileButton({ label, name, accept, onFile }: FileButtonProps): VNode {
  const take = (input: HTMLInputElement): void => {
    const file = input.files?.[0];
    // Otherwise choosing the same file again, once it is mended, would not count as a change.
    input.value = "";
    if (file) void attempt(() => onFile(file));
  };
  return (
    <label class="button">
      {label}
      <input
        type="file"
        class="unseen"
        aria-label={name}
        accept={accept}
        onChange={(event) => take(event.currentTarget)}
      />
    </label>
  );
}
