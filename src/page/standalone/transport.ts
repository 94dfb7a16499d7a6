import { DOWNLOAD_KEPT_MS, type Download } from "../../editor/protocol.ts";
import type { MadeFile } from "../../editor/routes/route.ts";
import type { WorkingFolder } from "../../editor/working-folder.ts";
import type { Message } from "../state/request.ts";
import { inWorker } from "./workers.ts";

export function offer({ name, content }: MadeFile): Download {
  const type = name.endsWith(".html") ? "text/html;charset=utf-8" : "application/octet-stream";
  const url = URL.createObjectURL(new Blob([content], { type }));
  setTimeout(() => URL.revokeObjectURL(url), DOWNLOAD_KEPT_MS);
  return { url, name };
}

/** Has a worker answer a request about this folder. As with `fetch`, the response comes before its body. */
export async function askWorker(folder: WorkingFolder, message: Message, signal?: AbortSignal): Promise<Response> {
  const { method, path } = message;
  const encoded = new Response(message.body);
  const contentType = encoded.headers.get("Content-Type") ?? "";
  const body = message.body === undefined ? undefined : await encoded.blob();
  let chunks: ReadableStreamDefaultController<Uint8Array>;
  const stream = new ReadableStream<Uint8Array>({
    start(controller) {
      chunks = controller;
    },
  });
  const { read, list, has, write, name: folderName } = folder;
  return new Promise((resolve, reject) => {
    inWorker({
      signal,
      run: (call) => call("answer", { method, path, contentType, body, folderName }),
      lends: {
        read,
        list,
        has,
        write,
        offer,
        beginResponse: (status, type) => resolve(new Response(stream, { status, headers: { "Content-Type": type } })),
        continueResponse: (chunk) => chunks.enqueue(chunk),
      },
    }).then(
      () => chunks.close(),
      (error) => {
        chunks.error(error);
        reject(error);
      },
    );
  });
}
