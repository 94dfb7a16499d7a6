import { randomBytes } from "node:crypto";
import { DOWNLOAD_KEPT_MS, type Download } from "../editor/protocol.ts";
import type { MadeFile } from "../editor/routes/route.ts";

/**
 * A frame or a download cannot send the secret, so what was made for one waits in memory, for a minute, under an
 * address that cannot be guessed and works once.
 */
export class Results {
  readonly #waiting = new Map<string, MadeFile>();

  offer(result: MadeFile): Download {
    const ticket = randomBytes(24).toString("base64url");
    this.#waiting.set(ticket, result);
    setTimeout(() => this.#waiting.delete(ticket), DOWNLOAD_KEPT_MS).unref();
    return { url: `/results/${ticket}`, name: result.name };
  }

  take(ticket: string): MadeFile | undefined {
    const result = this.#waiting.get(ticket);
    this.#waiting.delete(ticket);
    return result;
  }
}
