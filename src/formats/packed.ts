import { gzipSync } from "fflate";
import { blobOf } from "./bytes.ts";

const BYTES_A_CALL = 0x8000;

export function toBase64(bytes: Uint8Array): string {
  const pieces: string[] = [];
  for (let start = 0; start < bytes.length; start += BYTES_A_CALL)
    pieces.push(Reflect.apply(String.fromCharCode, undefined, bytes.subarray(start, start + BYTES_A_CALL)));
  return btoa(pieces.join(""));
}

/** A file as text that can lie inside HTML. Not by zlib, whose bytes differ from one build of it to the next. */
export function pack(bytes: Uint8Array): string {
  return toBase64(gzipSync(bytes, { mtime: 0 }));
}

export async function unpack(packed: string): Promise<Uint8Array> {
  const binary = atob(packed);
  const gzipped = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) gzipped[index] = binary.charCodeAt(index);
  const unzipped = blobOf(gzipped).stream().pipeThrough(new DecompressionStream("gzip"));
  return new Uint8Array(await new Response(unzipped).arrayBuffer());
}
