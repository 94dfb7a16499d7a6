import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useState } from "preact/hooks";
import { attempt } from "../state/notices.ts";

/** What a roster, ratings or prices may come as. */
export const TABLE_TYPES = ".xlsx,.xlsm,.xls,.csv,.tsv,.txt";

/** Whatever would go on without a chosen file waits while this is not 0. */
export const filesBeingRead = signal(0);

interface FileButtonProps {
  label: string;
  /** For a screen reader, where the label alone is ambiguous. */
  name?: string;
  accept: string;
  onFile(file: File): Promise<void>;
}

export function FileButton({ label, name, accept, onFile }: FileButtonProps): VNode {
  const [isReading, setReading] = useState(false);
  const take = async (input: HTMLInputElement): Promise<void> => {
    const file = input.files?.[0];
    // Otherwise choosing the same file again, once it is mended, would not count as a change.
    input.value = "";
    if (!file) return;
    setReading(true);
    filesBeingRead.value++;
    await attempt(() => onFile(file));
    filesBeingRead.value--;
    setReading(false);
  };
  return (
    <label class="button">
      {isReading ? "正在读取…" : label}
      <input
        type="file"
        class="unseen"
        aria-label={name ?? label}
        accept={accept}
        onChange={(event) => take(event.currentTarget)}
      />
    </label>
  );
}
