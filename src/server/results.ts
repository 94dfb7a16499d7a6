import { randomBytes } from "node:crypto";

export interface Result {
  name: string;
  content: Blob;
}

const KEPT_FOR_MS = 60_000;

/**
 * A frame or a download cannot send the secret, so what was made for one waits in memory, for a minute, under an
 * address that cannot be guessed and works once.
 */
export class Results {
  readonly #waiting = new Map<string, Result>();

  /** Gives the address. */
  offer(result: Result): string {
    const ticket = randomBytes(24).toString("base64url");
    this.#waiting.set(ticket, result);
    setTimeout(() => this.#waiting.delete(ticket), KEPT_FOR_MS).unref();
    return `/results/${ticket}`;
  }

  take(ticket: string): Result | undefined {
    const result = this.#waiting.get(ticket);
    this.#waiting.delete(ticket);
    return result;
  }
}

export function blobOf(...parts: Uint8Array[]): Blob {
  return new Blob(parts as Uint8Array<ArrayBuffer>[]);
}
