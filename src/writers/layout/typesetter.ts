import type { Block, Contents } from "../../documents/tree.ts";
import { setBlock } from "./blocks.ts";
import { setContents } from "./contents.ts";
import type { Metrics } from "./glyphs.ts";
import { type Flowing, type Placed, paginate } from "./pages.ts";
import type { Piece } from "./piece.ts";
import { Recurring } from "./recurring.ts";
import { opensPage, staysWith } from "./style.ts";

export interface Layout {
  pages: readonly (readonly Placed[])[];
  /** Where each block starts, by its index. Pages count from 1, the cover included. */
  starts: ReadonlyMap<number, { page: number; y: number }>;
}

/** Lays documents out on pages. A block that many documents share is not set again for each. */
export class Typesetter {
  private readonly metrics: Metrics;
  private readonly pieces = new Recurring<Block, readonly Piece[]>();

  constructor(metrics: Metrics) {
    this.metrics = metrics;
  }

  layOut(blocks: readonly Block[]): Layout {
    const starts = new Map<number, { page: number; y: number }>();
    const pageOf = (block: number): number => starts.get(block)?.page ?? 0;
    const flow: Flowing[] = [];
    let breakIsDue = false;
    blocks.forEach((block, index) => {
      const pieces =
        block.kind === "contents" ? setContents(block, blocks, pageOf, this.metrics) : this.piecesOf(block);
      breakIsDue ||= opensPage(block, blocks[index - 1]);
      for (const piece of pieces) {
        const keepWithNext =
          piece === pieces.at(-1) ? staysWith(block, blocks[index + 1]) : piece.keepWithNext === true;
        flow.push({ piece, block: index, opensPage: breakIsDue, keepWithNext });
        breakIsDue = false;
      }
    });
    const pages = paginate(flow);
    pages.forEach((placed, index) => {
      for (const { block, y } of placed) if (!starts.has(block)) starts.set(block, { page: index + 1, y });
    });
    return { pages, starts };
  }

  private piecesOf(block: Exclude<Block, Contents>): readonly Piece[] {
    return this.pieces.get(block) ?? this.pieces.offer(block, setBlock(block, this.metrics));
  }
}
