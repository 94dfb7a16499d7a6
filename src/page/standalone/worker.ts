/** The entry of the single file's workers, each of which answers one request at a time. */
import { zlibSync } from "fflate";
import { apiFor } from "../../editor/api.ts";
import { blobOf } from "../../formats/bytes.ts";
import { LIMITS, refuseOversize } from "../../formats/limits.ts";
import { unpack } from "../../formats/packed.ts";
import { unzipFolder, zipFolder } from "../../formats/zipped-folder.ts";
import type { Folder } from "../../host/host.ts";
import { memoryFolder } from "../../host/memory-folder.ts";
import { type Call, connect } from "./calls.ts";
import { identify } from "./local-folder.ts";
import type { ClonedRequest, PageFunctions, WorkerFunctions } from "./messages.ts";

/** Each file is unpacked when it is first read. */
function shippedFolder(page: Call<PageFunctions>, paths: readonly string[]): Folder {
  const lazily = (path: string): (() => Promise<Uint8Array>) => {
    let bytes: Promise<Uint8Array> | undefined;
    return () => (bytes ??= page("packedFile", path).then(unpack));
  };
  return memoryFolder(new Map(paths.map((path) => [path, lazily(path)])));
}

async function answer(page: Call<PageFunctions>, shipped: Folder, request: ClonedRequest): Promise<void> {
  const { method, path, contentType, body, folderName } = request;
  const api = apiFor({
    shipped,
    deflate: (bytes, level) => zlibSync(bytes, { level }),
    folder: {
      name: folderName,
      identify,
      read: (file) => page("read", file),
      list: (folder) => page("list", folder),
      has: (file) => page("has", file),
      write: (...args) => page("write", ...args),
    },
    offer: (file) => page("offer", file),
  });
  const response = await api.request(path, { method, body, headers: { "Content-Type": contentType } });
  await page("beginResponse", response.status, response.headers.get("Content-Type") ?? "");
  await response.body?.pipeTo(new WritableStream({ write: (chunk) => void page("continueResponse", chunk) }));
}

function serve({ data: paths, ports: [port] }: MessageEvent<string[]>): void {
  const functions: WorkerFunctions = {
    answer: (request) => answer(page, shipped, request),
    async unzip(file) {
      refuseOversize(file.name, file.size, LIMITS.unzippedBytes);
      return unzipFolder(new Uint8Array(await file.arrayBuffer()), file.name);
    },
    zip: (files) => blobOf(zipFolder(files)),
  };
  const page = connect<PageFunctions>(port as MessagePort, functions);
  const shipped = shippedFolder(page, paths);
}

// The talk goes through a port of its own, because pdf.js takes the worker's own for its messages.
addEventListener("message", serve, { once: true });
