import { Zip, type ZipInputFile, ZipPassThrough } from "fflate";
import { joinBytes, utf8 } from "../../formats/bytes.ts";
import type { Deflate } from "../../host/host.ts";
import { ENTRY_TIME } from "../office.ts";

const DEFLATED = 8;
/** What the zlib format puts around the deflated bytes, and a ZIP does not. */
const ZLIB = { header: 2, trailer: 4 };

interface Deflated extends Pick<ZipInputFile, "size" | "crc"> {
  xml: string;
  bytes: Uint8Array<ArrayBuffer>;
}

function checksumOf(bytes: Uint8Array): number {
  const stream = new ZipPassThrough("");
  stream.ondata = () => {};
  stream.push(bytes, true);
  return stream.crc;
}

/** Zips one file after another, in a fixed order. A part that reads as it did in the last file is not deflated again. */
export class Archiver {
  readonly #last = new Map<string, Deflated>();
  readonly #deflate: Deflate;

  constructor(deflate: Deflate) {
    this.#deflate = deflate;
  }

  zip(parts: Readonly<Record<string, string>>): Uint8Array {
    const chunks: Uint8Array[] = [];
    const zip = new Zip((error, chunk) => {
      if (error) throw error;
      chunks.push(chunk);
    });
    for (const [filename, xml] of Object.entries(parts).sort(([a], [b]) => (a < b ? -1 : 1))) {
      const { bytes, size, crc } = this.#deflated(filename, xml);
      const entry: ZipInputFile = { filename, size, crc, compression: DEFLATED, mtime: ENTRY_TIME };
      zip.add(entry);
      entry.ondata?.(null, bytes, true);
    }
    zip.end();
    return joinBytes(chunks);
  }

  #deflated(name: string, xml: string): Deflated {
    const last = this.#last.get(name);
    if (last?.xml === xml) return last;
    const raw = utf8(xml);
    const bytes = new Uint8Array(this.#deflate(raw, 1).subarray(ZLIB.header, -ZLIB.trailer));
    const part = { xml, bytes, size: raw.length, crc: checksumOf(raw) };
    this.#last.set(name, part);
    return part;
  }
}
