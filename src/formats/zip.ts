import { type UnzipFileInfo, unzipSync } from "fflate";
import { InputError, refuse, startOf } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { LIMITS, refuseOversize } from "./limits.ts";

const DAMAGED = text(
  "文件已损坏或不完整。请用 Word、Excel 或 WPS 重新保存。",
  "The file is damaged or cut short. Save it again from Word, Excel or WPS.",
);

/** Opens a DOCX, an XLSX or a ZIP. The sizes that it declares are checked first, and no entry is let grow past its own. */
export function unzip(bytes: Uint8Array, file: string, unreadable: Text = DAMAGED): Record<string, Uint8Array> {
  try {
    const entries: UnzipFileInfo[] = [];
    unzipSync(bytes, {
      filter: (entry) => {
        if (entries.push(entry) > LIMITS.zipEntries) throw new RangeError("too many entries");
        return false;
      },
    });
    refuseOversize(
      file,
      entries.reduce((sum, entry) => sum + entry.originalSize, 0),
      LIMITS.unzippedBytes,
    );
    return unzipSync(bytes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    return refuse(unreadable, { location: startOf(file) });
  }
}
