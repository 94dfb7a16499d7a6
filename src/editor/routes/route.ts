import type { GenericSchema } from "valibot";
import type { Host } from "../../host/host.ts";
import type { Download, Progress } from "../protocol.ts";
import type { WorkingFolder } from "../working-folder.ts";

/** A preview or a download. */
export interface MadeFile {
  name: string;
  content: Blob;
}

/** What the server, or the single file's worker, gives the routes to work with. */
export interface Workspace extends Host {
  folder: WorkingFolder;
  /** The plan named on the command line. */
  requested?: string;
  /** Puts a file at an address that a frame or a download can use. */
  offer(file: MadeFile): Promise<Download>;
  /** Where all requests share a thread, lets the others be answered, and a cancellation be heard. */
  giveWay?(): Promise<void>;
}

/** Tells the page how far the work is. It throws once the user has cancelled. */
export type ReportProgress = (progress: Progress) => Promise<void>;

export interface Route<Input, Output> {
  input: GenericSchema<unknown, Input>;
  answer(input: Input, workspace: Workspace, report: ReportProgress): Promise<Output>;
  /** By default, 200. */
  status?: 201;
  /** Answers in lines of JSON: any number of `Progress`, then the result or a `Refusal`. */
  reportsProgress?: true;
}

/** The page takes the types of its requests from these. An `InputError` that `answer` throws reaches it as a refusal. */
export function route<Input, Output>(
  input: GenericSchema<unknown, Input>,
  answer: Route<Input, Output>["answer"],
  options: Pick<Route<Input, Output>, "status" | "reportsProgress"> = {},
): Route<Input, Output> {
  return { input, answer, ...options };
}
