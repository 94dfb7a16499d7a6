import { zipSync } from "fflate";
import { refuse, startOf } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import { utf8 } from "./bytes.ts";
import { LIMITS } from "./limits.ts";
import { unzip } from "./zip.ts";

/** The list of names is at the end of a ZIP. This holds that of the most entries allowed. */
const DIRECTORY_BYTES = 4 * 1024 * 1024;

const UNREADABLE = text(
  `压缩包已损坏、设有密码，或其中的文件超过 ${LIMITS.zipEntries} 个。请只把计划和名册重新压缩为不带密码的 ZIP。`,
  `The ZIP is damaged, has a password or holds over ${LIMITS.zipEntries} files. Zip only the plans and rosters again, with no password.`,
);

/**
 * fflate gives a name that is not marked as UTF-8 one character for each byte. Such names are GBK from Windows
 * Explorer, and UTF-8 from macOS. A short GBK name can be valid UTF-8 too, so all are judged together.
 */
function decodedNames(names: readonly string[], archive: Uint8Array): string[] {
  const bytewise = new TextDecoder("latin1");
  const directory = bytewise.decode(archive.subarray(-DIRECTORY_BYTES));
  const unmarked = names.filter(
    (name) => !/[\u0100-\uffff]/.test(name) && !directory.includes(bytewise.decode(utf8(name))),
  );
  const decode = (name: string, encoding: string): string =>
    new TextDecoder(encoding).decode(Uint8Array.from(name, (character) => character.charCodeAt(0)));
  const asUtf8 = decode(unmarked.join("/"), "utf-8");
  const encoding = !asUtf8.includes("\ufffd") && /\p{Script=Han}/u.test(asUtf8) ? "utf-8" : "gb18030";
  return names.map((name) => (unmarked.includes(name) ? decode(name, encoding) : name));
}

/** The files in a ZIP that a user made of a folder, by their paths with `/`. */
export function unzipFolder(archive: Uint8Array, file: string): Map<string, Uint8Array> {
  const entries = Object.entries(unzip(archive, file, UNREADABLE));
  const names = decodedNames(
    entries.map(([name]) => name),
    archive,
  );
  const files = new Map<string, Uint8Array>();
  for (const [index, [, bytes]] of entries.entries()) {
    // Only now, because a backslash's byte can be half of a GBK character.
    const path = (names[index] ?? "").replaceAll("\\", "/").replace(/^\.\//, "");
    if (path === "" || path.endsWith("/")) continue;
    if (files.has(path) || /^\/|^[a-z]:|(?:^|\/)\.\.\//i.test(path))
      refuse(
        text(
          `压缩包中的“${path}”重名，或指向压缩包之外。请重新压缩。`,
          `"${path}" is in the ZIP twice, or leads outside it. Make the ZIP again.`,
        ),
        { location: startOf(file) },
      );
    files.set(path, bytes);
  }
  return files;
}

export function zipFolder(files: ReadonlyMap<string, Uint8Array>): Uint8Array {
  return zipSync(Object.fromEntries(files));
}
