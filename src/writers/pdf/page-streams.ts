import type { Deflate } from "../../host/host.ts";
import { type Encoded, stream } from "./objects.ts";

export interface Stretch {
  content: string;
  /** Whether other pages or files may have the same. */
  isCommon: boolean;
}

export interface PageStream {
  content: string;
  object: Encoded;
  digest: string;
}

/** The stretches of a few agreements, so that common ones outlast the personal ones between them. */
const REMEMBERED = 64;

/** Deflates the stretches of pages. Most of an agreement was just seen in another, and is not deflated again. */
export class PageStreams {
  /** The most recently used is last. Comparing with each is quicker than hashing a page for a map. */
  private readonly recent: PageStream[] = [];
  private readonly deflate: Deflate;

  constructor(deflate: Deflate) {
    this.deflate = deflate;
  }

  of({ content, isCommon }: Stretch): PageStream {
    // To deflate what is a holder's own would add a tenth to the time of a batch, to save a tenth of its size.
    if (!isCommon) return encode(content);
    const index = this.recent.findLastIndex((page) => page.content === content);
    const [known] = index < 0 ? [] : this.recent.splice(index, 1);
    const page = known ?? encode(content, this.deflate);
    if (this.recent.push(page) > REMEMBERED) this.recent.shift();
    return page;
  }
}

function encode(content: string, deflate?: Deflate): PageStream {
  const object = stream(content, deflate, { quickly: true });
  return { content, object, digest: object.digest() };
}
