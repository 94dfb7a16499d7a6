import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Refusal } from "../../editor/protocol.ts";
import { problemsOf } from "../state/request.ts";
import { NoteList } from "./notes.tsx";

/** Undefined until the first answer comes. */
export type Answer<T> = T | Refusal | undefined;

/**
 * Asks again when an input changes. The last answer stays until the next is in, unless `forgets`. The signal says that
 * the answer is no longer wanted. Pass it on only for long work: a worker that is stopped has to be started anew.
 */
export function useAnswer<T>(
  ask: (signal: AbortSignal) => Promise<T>,
  inputs: readonly unknown[],
  { forgets = false } = {},
): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>(undefined);
  useEffect(() => {
    const wanted = new AbortController();
    if (forgets) setAnswer(undefined);
    void ask(wanted.signal)
      .catch((error): Refusal => ({ problems: problemsOf(error) }))
      .then((result) => wanted.signal.aborted || setAnswer(result));
    return () => wanted.abort();
  }, inputs);
  return answer;
}

interface AnsweredProps<T> {
  answer: Answer<T>;
  /** Said above the reasons for a refusal. */
  refused?: string;
  children(value: T): ComponentChildren;
}

export function Answered<T extends object>({ answer, refused, children }: AnsweredProps<T>): VNode {
  if (answer === undefined)
    return (
      <p class="help waiting" role="status">
        正在处理…
      </p>
    );
  if (!("problems" in answer)) return <>{children(answer)}</>;
  return (
    <div class="refusal" role="alert">
      {refused && <p>{refused}</p>}
      <NoteList notes={answer.problems} />
    </div>
  );
}
