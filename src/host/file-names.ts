import { utf8 } from "../formats/bytes.ts";

export const MANIFEST = "manifest.json";

export interface Named {
  /** Folders, then the file name without its extension. */
  name: readonly string[];
  /** Without the dot. */
  extension: string;
}

/** File systems allow 255. This leaves room for a number and an extension, and for Windows' limit on a whole path. */
const MOST_BYTES = 150;
const FORBIDDEN = /[<>:"/\\|?*]/g;
/** From an ASCII character to its full-width form, which Windows allows: *ST stays readable as ＊ST. */
const FULL_WIDTH = 0xfee0;
const INVISIBLE = /[\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\p{Noncharacter_Code_Point}]/gu;
const DEVICE = /^(con|prn|aux|nul|conin\$|conout\$|(com|lpt)[\d¹²³]) *(\.|$)/i;

/** The same for two names that some file system would take for one. */
export function foldName(name: string): string {
  return name.normalize("NFKC").toLowerCase().toUpperCase().normalize("NFKC");
}

function shorten(name: string): string {
  if (utf8(name).length <= MOST_BYTES) return name;
  const { read } = new TextEncoder().encodeInto(name, new Uint8Array(MOST_BYTES));
  return name.slice(0, read);
}

function safeName(name: string): string {
  const legal = name
    .replace(INVISIBLE, "")
    .normalize("NFC")
    .replace(FORBIDDEN, (character) => String.fromCharCode(character.charCodeAt(0) + FULL_WIDTH))
    .trim()
    // A leading dot hides a file, and Word's lock files start with a tilde.
    .replace(/^[.~]/, "_");
  const trimmed = shorten(legal).replace(/[.\s]+$/, "");
  return trimmed === "" || DEVICE.test(trimmed) ? `_${trimmed}` : trimmed;
}

class Folder {
  private readonly path: string;
  private readonly folders = new Map<string, Folder>();
  /** Each name in use, with the last number that was given to a namesake of it. */
  private readonly taken = new Map<string, number>();

  constructor(path: string) {
    this.path = path;
  }

  claim(name: string, ending: string): string {
    const stem = safeName(name);
    const wanted = foldName(stem + ending);
    let count = this.taken.get(wanted) ?? 1;
    let claimed = stem + ending;
    while (this.taken.has(foldName(claimed))) claimed = `${stem} (${++count})${ending}`;
    this.taken.set(foldName(claimed), 1).set(wanted, count);
    return this.path + claimed;
  }

  folder(name: string): Folder {
    const folder = this.folders.get(name) ?? new Folder(`${this.claim(name, "")}/`);
    this.folders.set(name, folder);
    return folder;
  }
}

/** A relative path for each entry, legal on Windows, macOS and Linux. Of two that would collide, the later is numbered. */
export function safePaths(entries: readonly Named[]): string[] {
  const root = new Folder("");
  root.claim(MANIFEST, "");
  return entries.map(({ name, extension }) =>
    name
      .slice(0, -1)
      .reduce((folder, step) => folder.folder(step), root)
      .claim(name.at(-1) ?? "", `.${extension}`),
  );
}

/** Whether a path that was read from a file could be one that `safePaths` gave. */
export function isOutputPath(path: unknown): path is string {
  if (typeof path !== "string" || foldName(path) === foldName(MANIFEST)) return false;
  const isPlain = (name: string): boolean => /^(?!\.)[^\\:\p{Cc}]{1,200}(?<![. ])$/u.test(name) && !DEVICE.test(name);
  return path.split("/").every((name) => isPlain(name) && utf8(name).length <= 255);
}
