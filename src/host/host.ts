/** Files, wherever they are kept. Every failure is an `InputError` that names the path. */
export interface Folder {
  read(path: string): Promise<Uint8Array>;
  /** The files in a folder and those inside it, relative to it and with `/`. Undefined where there is no such folder. */
  list(path: string): Promise<string[] | undefined>;
  /** The same text for any two paths that lead to one file. */
  identify(path: string): string;
}

/** Compresses in the zlib format. */
export type Deflate = (bytes: Uint8Array, level: 1 | 6) => Uint8Array;

/** All that the core asks of the place where it runs. */
export interface Host {
  /** The user's files. */
  folder: Folder;
  /** What ships with equiplan: `templates`, `examples` and `assets`. */
  shipped: Folder;
  deflate: Deflate;
}

export interface NamedBytes {
  file: string;
  bytes: Uint8Array;
}

/** A file by its path, or one that is already in hand. */
export type FileSource = string | NamedBytes;

export async function readNamed(folder: Folder, source: FileSource): Promise<NamedBytes> {
  return typeof source === "string" ? { file: source, bytes: await folder.read(source) } : source;
}
