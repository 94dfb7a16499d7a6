import { type PDFContext, PDFHexString, type PDFRef } from "pdf-lib";
import { Encoded } from "./objects.ts";

export interface Bookmark {
  title: string;
  level: number;
  /** A destination array, in PDF syntax. */
  destination: string;
}

interface Node {
  ref: PDFRef;
  bookmark?: Bookmark;
  children: Node[];
}

function linksToChildren({ children }: Node, sign: 1 | -1): string {
  if (children.length === 0) return "";
  return `/First ${children[0]?.ref}/Last ${children.at(-1)?.ref}/Count ${sign * children.length}`;
}

function writeChildren(context: PDFContext, parent: Node): void {
  parent.children.forEach((node, index, siblings) => {
    const [previous, next] = [siblings[index - 1], siblings[index + 1]];
    const title = PDFHexString.fromText(node.bookmark?.title ?? "");
    const links = `${previous ? `/Prev ${previous.ref}` : ""}${next ? `/Next ${next.ref}` : ""}`;
    const entries = `/Title${title}/Dest${node.bookmark?.destination}/Parent ${parent.ref}${links}`;
    // A negative count shows the item folded.
    context.assign(node.ref, new Encoded(`<<${entries}${linksToChildren(node, -1)}>>`));
    writeChildren(context, node);
  });
}

/** Nests each bookmark under the last one of a higher level. */
export function writeOutline(context: PDFContext, bookmarks: readonly Bookmark[]): PDFRef {
  const root: Node = { ref: context.nextRef(), children: [] };
  const open = [root];
  for (const bookmark of bookmarks) {
    while ((open.at(-1)?.bookmark?.level ?? 0) >= bookmark.level) open.pop();
    const node = { ref: context.nextRef(), bookmark, children: [] };
    open.at(-1)?.children.push(node);
    open.push(node);
  }
  context.assign(root.ref, new Encoded(`<</Type/Outlines${linksToChildren(root, 1)}>>`));
  writeChildren(context, root);
  return root.ref;
}
