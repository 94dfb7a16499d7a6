export function today(): string {
  // Sweden writes a date as ISO 8601 does, and this gives the local day.
  return new Date().toLocaleDateString("sv-SE");
}

export const TYPING_PAUSE_MS = 250;

/** Waits out the typing. It throws if the answer is no longer wanted by then, so that nothing is asked. */
export async function afterTyping(signal: AbortSignal, pauses = 1): Promise<void> {
  await new Promise((resolve) => setTimeout(resolve, pauses * TYPING_PAUSE_MS));
  signal.throwIfAborted();
}
