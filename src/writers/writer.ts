import type { DocumentTree } from "../documents/tree.ts";
import type { Host, NamedBytes } from "../host/host.ts";

/** Reuse one writer for a whole batch: it holds the caches. What it wrote before never changes what it writes next. */
export interface Writer {
  /** `anonymousCopy` is the same document for nobody in particular. What it shows is prepared once for the batch. */
  write(tree: DocumentTree, anonymousCopy?: DocumentTree): Promise<Uint8Array>;
}

export interface WriterOptions {
  host: Host;
  /** A TTF, OTF or TTC file that supplies the characters which the built-in font lacks. Only PDF needs it. */
  fallbackFont?: NamedBytes;
}
