import type { IContext, XmlComponent } from "docx";
import { trackChanges } from "../../documents/revision/tracked.ts";
import type { Block, DocumentTree } from "../../documents/tree.ts";
import { utf8 } from "../../formats/bytes.ts";
import { escapeMarkup, oneLine } from "../../formats/printable.ts";
import { DocumentNumbering } from "./numbering.ts";
import { element } from "./xml.ts";

const decoder = new TextDecoder();

/** The form in which the docx package holds XML just before it prints it. */
type Prepared = string | { [name: string]: unknown };

function printAttributes(attributes: object): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeMarkup(String(value))}"`))
    .join("");
}

function print(node: Prepared): string {
  if (typeof node === "string") return escapeMarkup(node);
  const [name, content] = Object.entries(node)[0] ?? [];
  if (!name) return "";
  let [attributes, children] = ["", ""];
  for (const child of (Array.isArray(content) ? content : [content]) as Prepared[]) {
    if (typeof child !== "string" && child._attr) attributes += printAttributes(child._attr);
    else children += print(child);
  }
  return `<${name}${attributes}${children ? `>${children}</${name}>` : "/>"}`;
}

/** What the blocks of one document have to share. */
export class Parts {
  readonly tree: DocumentTree;
  /** As they are written: for a revision, both versions in one. */
  readonly blocks: readonly Block[];
  readonly numbering: DocumentNumbering;
  private readonly printed: string[] = [];
  private lastId = 0;

  constructor(tree: DocumentTree) {
    const blocks = tree.former ? trackChanges(tree.former, tree.blocks) : tree.blocks;
    this.tree = tree;
    this.blocks = blocks;
    this.numbering = new DocumentNumbering(blocks);
  }

  /** No other drawing in the document has it. */
  nextId(): number {
    return ++this.lastId;
  }

  /** The attributes of one tracked change. Its id comes after those of the bookmarks. */
  nextChange(): { id: number; author: string; date: string } {
    const { author, date } = this.tree;
    return { id: 2 * this.blocks.length + this.nextId(), author: oneLine(author), date: `${date}T04:00:00Z` };
  }

  /**
   * Prints one component for each item, and gives a stand-in for them all. Left to itself, the package holds three
   * trees of the whole document at once, which for a list of 10,000 holders takes over 500 MB.
   */
  printEach<Item>(items: readonly Item[], make: (item: Item, index: number) => XmlComponent): XmlComponent {
    const context = { stack: [] } as unknown as IContext;
    // Encoding each piece flattens it: a string built by concatenation holds on to every part.
    const chunks = items.map((item, index) => utf8(print(make(item, index).prepForXml(context) ?? "")));
    return element("printed", { index: this.printed.push(chunks.map((chunk) => decoder.decode(chunk)).join("")) - 1 });
  }

  replaceStandIns(xml: string): string {
    return xml.replace(/<printed index="(\d+)"\/>/g, (_, index: string) => this.printed[Number(index)] ?? "");
  }
}
