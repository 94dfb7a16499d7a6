import type { Download } from "../../editor/protocol.ts";
import type { MadeFile } from "../../editor/routes/route.ts";
import type { WorkingFolder } from "../../editor/working-folder.ts";

/** A request in a form that can be cloned. */
export interface ClonedRequest {
  method: string;
  path: string;
  contentType: string;
  body: Blob | undefined;
  folderName: string;
}

/** What the page calls in a worker. */
export type WorkerFunctions = {
  /** Ends when the whole response has been handed to `beginResponse` and `continueResponse`. */
  answer(request: ClonedRequest): Promise<void>;
  unzip(file: File): Promise<Map<string, Uint8Array>>;
  zip(files: ReadonlyMap<string, Uint8Array>): Blob;
};

/** What a worker calls in the page, which holds all the files. So a worker can be ended at any moment. */
export type PageFunctions = Pick<WorkingFolder, "read" | "list" | "has" | "write"> & {
  packedFile(path: string): Promise<string>;
  offer(file: MadeFile): Download;
  beginResponse(status: number, contentType: string): void;
  continueResponse(chunk: Uint8Array): void;
};
