import { signal } from "@preact/signals";
import type { Note } from "../../editor/protocol.ts";
import { problemsOf } from "./request.ts";

/** Why the last thing that the user asked for was not done. */
export const trouble = signal<Note[]>([]);

/** A passing confirmation. */
export const notice = signal("");

const NOTICE_MS = 5000;
let fading: ReturnType<typeof setTimeout> | undefined;

export function announce(words: string): void {
  notice.value = words;
  clearTimeout(fading);
  fading = setTimeout(() => {
    notice.value = "";
  }, NOTICE_MS);
}

export async function attempt(action: () => Promise<unknown>): Promise<void> {
  try {
    trouble.value = [];
    await action();
  } catch (error) {
    trouble.value = problemsOf(error);
  }
}
