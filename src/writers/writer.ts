import type { DocumentTree } from "../documents/tree.ts";

/** Reuse one writer for a whole batch: it holds the caches. What it wrote before never changes what it writes next. */
export interface Writer {
  /** `specimen` is the same document for nobody in particular. What it shows is prepared once for the batch. */
  write(tree: DocumentTree, specimen?: DocumentTree): Promise<Uint8Array>;
}

export interface WriterOptions {
  /** A TTF, OTF or TTC file that supplies the characters which the built-in font lacks. Only PDF needs it. */
  fallbackFont?: FontFile;
}

export interface FontFile {
  file: string;
  bytes: Uint8Array;
}
