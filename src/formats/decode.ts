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

/** Text as Notepad and Excel save it, with every kind of line end made `\n`. */
export function decodeText(bytes: Uint8Array, file: string): string {
  for (const encoding of likelyEncodings(bytes)) {
    const decoded = tryDecode(bytes, encoding);
    if (decoded === undefined || decoded.includes("\0")) continue;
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
