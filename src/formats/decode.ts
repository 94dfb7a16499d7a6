import { refuse, startOf } from "../messages/problem.ts";
import { text } from "../messages/text.ts";

const BYTE_ORDER_MARKS: [mark: number[], encoding: string][] = [
  [[0xef, 0xbb, 0xbf], "utf-8"],
  [[0xff, 0xfe], "utf-16le"],
  [[0xfe, 0xff], "utf-16be"],
];

function likelyEncodings(bytes: Uint8Array): string[] {
  const marked = BYTE_ORDER_MARKS.find(([mark]) => mark.every((byte, index) => bytes[index] === byte));
  if (marked) return [marked[1]];
  // Only UTF-16 has many zero bytes in text, and most of them are the high half of an ASCII character.
  const lean = bytes.subarray(0, 4096).reduce((sum, byte, index) => (byte === 0 ? sum + (index % 2 ? 1 : -1) : sum), 0);
  if (Math.abs(lean) * 40 > Math.min(bytes.length, 4096)) return [lean > 0 ? "utf-16le" : "utf-16be"];
  // Not "gbk", which turns 䶮 into a private-use character.
  return ["utf-8", "gb18030"];
}

function tryDecode(bytes: Uint8Array, encoding: string): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

const ONE_ALPHABET = ["Latin", "Greek", "Cyrillic", "Armenian", "Hebrew", "Arabic"].map(
  (script) => new RegExp(`^[\\p{Script=${script}}\\p{M}]+$`, "u"),
);

/** A few Chinese names in GBK are also valid UTF-8, where they come out as a jumble of foreign letters and signs. */
function wordThatMayBeGbk(decoded: string): string | undefined {
  if (/[\u4e00-\u9fff]{2}/.test(decoded)) return undefined;
  return decoded.match(/(?<![A-Za-z]|\P{ASCII})\P{ASCII}+(?![A-Za-z]|\P{ASCII})/gu)?.find((word) => {
    if (/\p{Cn}/u.test(word)) return true;
    if (!/[\u00a1-\u07ff].|.[\u00a1-\u07ff]/.test(word.trim())) return false;
    const couldBeCommonHanzi = new TextEncoder().encode(word).every((byte) => byte > 0xa0);
    return couldBeCommonHanzi || !ONE_ALPHABET.some((alphabet) => alphabet.test(word));
  });
}

interface Ambiguity {
  word: string;
  otherWord: string;
  otherEncoding: string;
}

/** Where bytes without a mark make as much sense in another encoding, a word that the two read differently. */
function ambiguityIn(bytes: Uint8Array, decoded: string, encoding: string): Ambiguity | undefined {
  if (encoding === "utf-8") {
    const word = wordThatMayBeGbk(decoded);
    const otherWord = word && tryDecode(bytes, "gb18030") && tryDecode(new TextEncoder().encode(word), "gb18030");
    return word && otherWord ? { word, otherWord, otherEncoding: "GB18030" } : undefined;
  }
  // In GB18030, the "ül" of a Western European Müller is one Chinese character.
  if (encoding !== "gb18030" || /\P{ASCII}{2}|(?<![A-Za-z])\P{ASCII}(?![A-Za-z])/u.test(decoded)) return undefined;
  const accented = /[A-Za-z]{0,40}\P{ASCII}[A-Za-z]*/u;
  const [word, otherWord] = [decoded, tryDecode(bytes, "windows-1252")].map((all) => accented.exec(all ?? "")?.[0]);
  return word && otherWord ? { word, otherWord, otherEncoding: "Windows-1252" } : undefined;
}

function refuseAmbiguous(file: string, decoded: string, encoding: string, ambiguity: Ambiguity): never {
  const { word, otherWord, otherEncoding } = ambiguity;
  const line = decoded.slice(0, decoded.indexOf(word)).split("\n").length;
  return refuse(
    text(
      `无法确定文件的编码：按 ${encoding} 读是“${word}”，按 ${otherEncoding} 读是“${otherWord}”。请打开文件核对后，用 Excel 另存为“CSV UTF-8”或 .xlsx，或用记事本另存为“带有 BOM 的 UTF-8”。`,
      `The encoding could be either of two: ${encoding} gives "${word}", and ${otherEncoding} gives "${otherWord}". Open the file and check the word, then save it from Excel as "CSV UTF-8" or .xlsx, or from Notepad as "UTF-8 with BOM".`,
    ),
    { location: { file, line, column: 1 } },
  );
}

/** Text as Notepad and Excel save it, with every kind of line end made `\n`. */
export function decodeText(bytes: Uint8Array, file: string): string {
  const encodings = likelyEncodings(bytes);
  for (const encoding of encodings) {
    const decoded = tryDecode(bytes, encoding);
    if (decoded === undefined || decoded.includes("\0")) continue;
    const ambiguity = encodings.length > 1 && ambiguityIn(bytes, decoded, encoding);
    if (ambiguity) refuseAmbiguous(file, decoded, encoding.toUpperCase(), ambiguity);
    return decoded.replace(/^\ufeff+/, "").replace(/\r\r?\n|\r/g, "\n");
  }
  return refuse(
    text(
      "无法按 UTF-8、UTF-16 或 GB18030 读出文字。请将文件另存为 UTF-8。",
      "This is not text in UTF-8, UTF-16 or GB18030. Save the file as UTF-8.",
    ),
    { location: startOf(file) },
  );
}
