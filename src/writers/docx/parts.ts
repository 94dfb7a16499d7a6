import { trackChanges } from "../../documents/revision/tracked.ts";
import type { Block, DocumentTree } from "../../documents/tree.ts";
import { oneLine } from "../../formats/printable.ts";
import { DocumentNumbering } from "./numbering.ts";

/** What the blocks of one document have to share. */
export class Parts {
  readonly tree: DocumentTree;
  /** As they are written: for a revision, both versions in one. */
  readonly blocks: readonly Block[];
  readonly numbering: DocumentNumbering;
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
}
