import type { Metrics } from "./glyphs.ts";

const NARROW = " .,:;!|'()[]/-fijlrtI";
const BROAD = "%&@mwMW";

/** About the widths of 宋体 and Times New Roman, for the formats whose fonts are on the reader's machine. */
export const wordMetrics: Metrics = (codePoint) => {
  if (codePoint > 0x2000) return 1;
  const character = String.fromCharCode(codePoint);
  if (NARROW.includes(character)) return 0.28;
  if (BROAD.includes(character)) return 0.85;
  return character >= "A" && character <= "Z" ? 0.69 : 0.5;
};

// Enough for a total in DejaVu Serif Bold, which stands in for Times New Roman on many Linux desktops.
wordMetrics.slack = 0.4;
