import { PDFObject } from "pdf-lib";
import { fingerprint, utf8 } from "../../formats/bytes.ts";
import type { Deflate } from "../../host/host.ts";

/**
 * An object that is already in its final bytes. pdf-lib measures and copies its own objects byte by byte each time
 * it saves, which would cost more than all the rest of writing an agreement.
 */
export class Encoded extends PDFObject {
  private readonly parts: readonly Uint8Array[];

  constructor(...parts: (string | Uint8Array)[]) {
    super();
    this.parts = parts.map((part) => (typeof part === "string" ? utf8(part) : part));
  }

  digest(): string {
    return this.parts.map(fingerprint).join("");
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
export const WORTH_DEFLATING = 4096;

export function stream(
  content: string | Uint8Array,
  deflate: Deflate | undefined,
  { entries = "", quickly = false } = {},
): Encoded {
  const raw = typeof content === "string" ? utf8(content) : content;
  const deflates = deflate && raw.length >= WORTH_DEFLATING;
  const bytes = deflates ? deflate(raw, quickly ? 1 : 6) : raw;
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
