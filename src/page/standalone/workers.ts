import { blobOf } from "../../formats/bytes.ts";
import { unpack } from "../../formats/packed.ts";
import { type Call, connect } from "./calls.ts";
import type { PageFunctions, WorkerFunctions } from "./messages.ts";
import { packedFile, packedPaths } from "./packed-files.ts";

/** Enough for verdicts, a list and a preview to come during a long build. */
const MOST_WORKERS = 4;

interface Thread {
  worker: Worker;
  call: Call<WorkerFunctions>;
  /** What the worker can call. Each task puts its own here. */
  lent: Partial<PageFunctions>;
}

export interface Task<T> {
  run(call: Call<WorkerFunctions>): Promise<T>;
  lends?: Partial<PageFunctions>;
  /** Ends the worker, whatever it is doing. */
  signal?: AbortSignal;
}

const idle: Thread[] = [];
const queue: (() => void)[] = [];
let vacancies = MOST_WORKERS;
let script: Promise<string> | undefined;

async function scriptAddress(): Promise<string> {
  const code = blobOf(await unpack(await packedFile("assets/page/worker.js")));
  return URL.createObjectURL(new Blob([code], { type: "text/javascript" }));
}

async function startThread(): Promise<Thread> {
  script ??= scriptAddress();
  // A classic worker: a page opened from disk may not start a module.
  const worker = new Worker(await script);
  const { port1, port2 } = new MessageChannel();
  worker.postMessage(packedPaths(), [port2]);
  const lent = { packedFile };
  return { worker, lent, call: connect(port1, lent) };
}

async function runOn<T>(thread: Thread, { run, lends, signal }: Task<T>): Promise<T> {
  const { worker, lent, call } = thread;
  const listening = new AbortController();
  let isEnded = false;
  try {
    signal?.throwIfAborted();
    Object.assign(lent, lends);
    return await new Promise<T>((resolve, reject) => {
      const end = (reason: unknown): void => {
        isEnded = true;
        worker.terminate();
        reject(reason);
      };
      signal?.addEventListener("abort", () => end(signal.reason), { signal: listening.signal });
      worker.addEventListener("error", ({ message }) => end(new Error(message)), { signal: listening.signal });
      run(call).then(resolve, reject);
    });
  } finally {
    listening.abort();
    if (!isEnded) idle.push(thread);
  }
}

/** Runs a task in a worker that does nothing else meanwhile. The one used last goes first, as it has the fonts open. */
export async function inWorker<T>(task: Task<T>): Promise<T> {
  if (vacancies > 0) vacancies--;
  else await new Promise<void>((resolve) => queue.push(resolve));
  try {
    return await runOn(idle.pop() ?? (await startThread()), task);
  } finally {
    const next = queue.shift();
    if (next) next();
    else vacancies++;
  }
}
