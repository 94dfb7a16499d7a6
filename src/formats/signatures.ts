// Apart from zip.ts, so that reading a CSV does not load the unzipper.

/** DOCX or XLSX. */
export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && bytes[2] === 3;
}
