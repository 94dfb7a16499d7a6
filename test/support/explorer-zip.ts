import { zipSync } from "fflate";

/** A ZIP whose names are the bytes given in hex, with no mark of their encoding, as Windows Explorer writes GBK. */
export function zipWithRawNames(entries: [hex: string, content: string | Uint8Array][]): Buffer {
  const standIn = (hex: string, index: number) => String(index).padEnd(hex.length / 2, "~");
  const zip = Buffer.from(
    zipSync(Object.fromEntries(entries.map(([hex, content], index) => [standIn(hex, index), Buffer.from(content)]))),
  );
  for (const [index, [hex]] of entries.entries())
    for (const at of [zip.indexOf(standIn(hex, index)), zip.lastIndexOf(standIn(hex, index))])
      zip.write(hex, at, "hex");
  return zip;
}

/** 计划.yaml and 名册.csv in GBK. */
export const GBK_PLAN = "bcc6bbae2e79616d6c";
export const GBK_ROSTER = "c3fbb2e12e637376";
