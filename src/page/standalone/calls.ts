import { InputError, type Problem } from "../../messages/problem.ts";

type Functions = Record<string, (...args: never[]) => unknown>;

/** Calls a function at the other end of a port. */
export type Call<Theirs extends Functions> = <Name extends keyof Theirs & string>(
  name: Name,
  ...args: Parameters<Theirs[Name]>
) => Promise<Awaited<ReturnType<Theirs[Name]>>>;

type Question = { id: number; name: string; args: never[] };
/** A clone of an `InputError` would lose its problems, so they travel by themselves. */
type Outcome = { result: unknown } | { problems: readonly Problem[] } | { fault: string };

async function outcomeOf(work: () => unknown): Promise<Outcome> {
  try {
    return { result: await work() };
  } catch (error) {
    return error instanceof InputError ? { problems: error.problems } : { fault: String(error) };
  }
}

/** Offers `ours` to the other end of a port, which does the same. */
export function connect<Theirs extends Functions>(port: MessagePort, ours: Functions): Call<Theirs> {
  const waiting = new Map<number, (outcome: Outcome) => void>();
  let lastId = 0;
  port.onmessage = async ({ data }: MessageEvent<Question | (Outcome & { id: number })>): Promise<void> => {
    if ("name" in data)
      return port.postMessage({ id: data.id, ...(await outcomeOf(() => ours[data.name]?.(...data.args))) });
    waiting.get(data.id)?.(data);
    waiting.delete(data.id);
  };
  return async (name, ...args): Promise<never> => {
    const outcome = await new Promise<Outcome>((resolve) => {
      waiting.set(++lastId, resolve);
      port.postMessage({ id: lastId, name, args });
    });
    if ("result" in outcome) return outcome.result as never;
    throw "problems" in outcome ? new InputError(outcome.problems) : new Error(outcome.fault);
  };
}
