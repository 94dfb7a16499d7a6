import type { ComponentChildren, VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Refusal } from "../../editor/protocol.ts";
import { problemsOf } from "../state/request.ts";
import { NoteList } from "./notes.tsx";

/** Undefined until the first answer comes. */
export type Answer<T> = T | Refusal | undefined;

/** Asks again when an input changes. The last answer stays until the next is in, unless `forgets`. */
export function useAnswer<T>(ask: () => Promise<T>, inputs: readonly unknown[], { forgets = false } = {}): Answer<T> {
  const [answer, setAnswer] = useState<Answer<T>>(undefined);
  useEffect(() => {
    let isWanted = true;
    if (forgets) setAnswer(undefined);
    void ask()
      .catch((error): Refusal => ({ problems: problemsOf(error) }))
      .then((result) => isWanted && setAnswer(result));
    return () => {
      isWanted = false;
    };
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
