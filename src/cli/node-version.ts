import { type Text, text } from "../messages/text.ts";

/** Undefined on a release that is recent enough. */
export function unsupportedNode(version: string): Text | undefined {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return undefined;
  return text(
    `equiplan 不能在 Node.js ${version} 上运行。它需要 20.19 起的 20.x，或 22.12 及更高版本。请安装最新的长期支持版（LTS）：https://nodejs.org`,
    `equiplan cannot run on Node.js ${version}. It needs 20.x from 20.19, or 22.12 or later. Install the latest LTS release: https://nodejs.org`,
  );
}

/** In 23.4, TextDecoder gives bytes in place of Latin-1 text, and so no font can be opened. All else works. */
export function faultOfNode(version: string): Text | undefined {
  if (!version.startsWith("23.4.")) return undefined;
  return text(
    `Node.js ${version} 自身有缺陷，无法生成 PDF。请安装最新的长期支持版（LTS）：https://nodejs.org`,
    `A fault in Node.js ${version} stops PDFs from being written. Install the latest LTS release: https://nodejs.org`,
  );
}
