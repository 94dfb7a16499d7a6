import { deflateSync } from "node:zlib";
import { PDFObject } from "pdf-lib";

/**
 * An object that is already in its final bytes. pdf-lib measures and copies its own objects byte by byte each time
 * it saves, which would cost more than all the rest of writing an agreement.
 */
export class Encoded extends PDFObject {
  private readonly parts: readonly Uint8Array[];

  constructor(...parts: (string | Uint8Array)[]) {
    super();
    this.parts = parts.map((part) => (typeof part === "string" ? Buffer.from(part, "latin1") : part));
  }

  override sizeInBytes(): number {
    return this.parts.reduce((size, part) => size + part.length, 0);
  }

  override copyBytesInto(buffer: Uint8Array, offset: number): number {
    let end = offset;
    for (const part of this.parts) {
      buffer.set(part, end);
      end += part.length;
    }
    return end - offset;
  }
}

/** Below this size, deflating takes more time than its few saved bytes are worth. */
const WORTH_DEFLATING = 4096;

export function stream(content: string | Uint8Array, { entries = "", quickly = false } = {}): Encoded {
  const raw = typeof content === "string" ? Buffer.from(content, "latin1") : content;
  const deflates = raw.length >= WORTH_DEFLATING;
  // The copy lets go of zlib's 16 KB buffer, which a merged file would otherwise hold for every page.
  const bytes = deflates ? Buffer.from(deflateSync(raw, { level: quickly ? 1 : 9 })) : raw;
  const filter = deflates ? "/Filter/FlateDecode" : "";
  return new Encoded(`<<${entries}${filter}/Length ${bytes.length}>>\nstream\n`, bytes, "\nendstream");
}

/** A hundredth of a point is finer than any printer. */
export function decimal(value: number): number {
  return Math.round(value * 100) / 100;
}

export function hex16(value: number): string {
  return value.toString(16).padStart(4, "0");
}
