import { type Download, type Note, PROGRESS_TYPE, type Progress, type Refusal } from "../../editor/protocol.ts";
import { Refused } from "../../editor/refused.ts";
import type { InputOf, OutputOf, RouteName } from "../../editor/routes/list.ts";
import { InputError } from "../../messages/problem.ts";

export interface Message {
  method: string;
  /** From `/api` on, with its query. */
  path: string;
  body?: string | FormData;
}

/** Carries a request to the routes: over HTTP for `serve`, or to a worker in the single file. */
export type Transport = (message: Message, signal?: AbortSignal) => Promise<Response>;

export interface RequestOptions {
  /** Stops the work itself, not only the wait for it. */
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

let transport: Transport;

export function sendRequestsBy(chosen: Transport): void {
  transport = chosen;
}

function messageFor(name: RouteName, input: object): Message {
  const [method = "", route] = name.split(" ");
  const path = `/api/${route}`;
  const fields = Object.entries(input).filter(([, value]) => value !== undefined);
  if (method === "GET") return { method, path: `${path}?${new URLSearchParams(fields)}` };
  if (!fields.some(([, value]) => value instanceof File)) return { method, path, body: JSON.stringify(input) };
  const body = new FormData();
  for (const [field, value] of fields) body.set(field, value instanceof File ? value : JSON.stringify(value));
  return { method, path, body };
}

async function resultAfterProgress<T extends object>({ body }: Response, options: RequestOptions): Promise<T> {
  const reader = body?.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = "";
  for (let chunk = await reader?.read(); chunk?.value; chunk = await reader?.read()) {
    const lines = (unfinished + chunk.value).split("\n");
    unfinished = lines.pop() ?? "";
    for (const event of lines.map((line): Progress | Refusal | T => JSON.parse(line))) {
      if ("problems" in event) throw new Refused(event);
      if (!("done" in event)) return event;
      options.onProgress?.(event);
    }
  }
  throw new Refused("处理中断，未能完成。请重试。");
}

/** Asks one of the routes in `editor/routes/`. Throws `Refused`. */
export async function request<Name extends RouteName>(
  name: Name,
  input: InputOf<Name>,
  options: RequestOptions = {},
): Promise<OutputOf<Name>> {
  const response = await transport(messageFor(name, input), options.signal);
  if (!response.ok) throw new Refused(await response.json(), response.status);
  return response.headers.get("Content-Type") === PROGRESS_TYPE
    ? resultAfterProgress(response, options)
    : response.json();
}

export function problemsOf(error: unknown): Note[] {
  if (error instanceof Refused) return error.problems;
  const messages = error instanceof InputError ? error.problems.map(({ message }) => message.zh) : [String(error)];
  return messages.map((message) => ({ status: "error", message }));
}

export function download({ url, name }: Download): void {
  Object.assign(document.createElement("a"), { href: url, download: name }).click();
}
