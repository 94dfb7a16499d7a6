import { type Text, text } from "../messages/text.ts";

/** Undefined on the releases that `engines` in package.json names. */
export function unsupportedNode(version: string): Text | undefined {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  const isRecent = major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19);
  // In 23.4 alone, TextDecoder gives bytes for Latin-1, and so no font can be opened.
  if (isRecent && !(major === 23 && minor === 4)) return undefined;
  return text(
    `equiplan 不能在 Node.js ${version} 上运行。它需要 20.19 起的 20.x，或 22.12 及更高版本（23.4 除外）。请安装最新的长期支持版（LTS）：https://nodejs.org`,
    `equiplan cannot run on Node.js ${version}. It needs 20.x from 20.19, or 22.12 or later except 23.4. Install the latest LTS release: https://nodejs.org`,
  );
}
