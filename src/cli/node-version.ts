import { type Text, text } from "../messages/text.ts";

/** Undefined on the releases that `engines` in package.json names. */
export function unsupportedNode(version: string): Text | undefined {
  const [major = 0, minor = 0] = version.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 12) || (major === 20 && minor >= 19)) return undefined;
  return text(
    `equiplan 不能在 Node.js ${version} 上运行。请安装 22.12 或更高版本（20.19 及之后的 20.x 也可以）：https://nodejs.org`,
    `equiplan cannot run on Node.js ${version}. Install 22.12 or later (20.x from 20.19 also works): https://nodejs.org`,
  );
}
