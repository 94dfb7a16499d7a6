import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";

const CUT_SHORT = text(
  "这个网页文件不完整，可能在传送时被截断。请重新取得一份。",
  "This HTML file is incomplete, and may have been cut short on its way. Get a new copy.",
);

/** The shipped files that `equiplan page` packed into this document. None under `serve`. */
export function packedPaths(): string[] {
  return JSON.parse(document.getElementById("packed-paths")?.textContent ?? "[]");
}

function moreParsed(): Promise<void> {
  return new Promise((resolve) => {
    const wake = (): void => {
      observer.disconnect();
      resolve();
    };
    const observer = new MutationObserver(wake);
    observer.observe(document.body, { childList: true });
    document.addEventListener("readystatechange", wake, { once: true });
  });
}

/** The browser may still be reading the document. An element is whole once another follows it. */
export async function packedFile(path: string): Promise<string> {
  for (;;) {
    const element = document.getElementById(path);
    if (element?.nextElementSibling) return element.textContent ?? "";
    if (document.readyState !== "loading") refuse(CUT_SHORT);
    await moreParsed();
  }
}
