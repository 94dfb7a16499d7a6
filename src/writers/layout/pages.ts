import type { Piece } from "./piece.ts";
import { TEXT_AREA } from "./style.ts";

/** A piece, with what its neighbours in this document ask of it. */
export interface Flowing {
  piece: Piece;
  /** The index of its block. */
  block: number;
  opensPage: boolean;
  keepWithNext: boolean;
}

export interface Placed {
  piece: Piece;
  block: number;
  /** From the top of the text area. */
  y: number;
}

class PageFiller {
  readonly pages: Placed[][] = [[]];
  /** Nothing but a repeated table head is on the page, so turning it would gain no room. */
  isFresh = true;
  private bottom = 0;
  private last: Piece | undefined;

  /** The height that would be left for the last of these pieces, below the others. */
  roomForLast(chain: readonly Flowing[]): number {
    let [y, above] = [this.bottom, this.last];
    for (const { piece } of chain) {
      y += gapBetween(above, piece) + piece.height;
      above = piece;
    }
    return TEXT_AREA.height + 1e-6 - y + (above?.height ?? 0);
  }

  place(piece: Piece, block: number): void {
    const y = this.bottom + gapBetween(this.last, piece);
    this.pages.at(-1)?.push({ piece, block, y });
    this.bottom = y + piece.height;
    this.last = piece;
    this.isFresh = false;
  }

  turnFor({ piece, block }: Flowing): void {
    this.pages.push([]);
    this.bottom = 0;
    this.last = undefined;
    if (piece.heading) this.place(piece.heading, block);
    this.isFresh = true;
  }
}

function gapBetween(above: Piece | undefined, below: Piece): number {
  return above ? Math.max(above.after ?? 0, below.before ?? 0) : 0;
}

/** Places pieces that should share a page. Only a chain that no page could hold is broken. */
function placeChain(filler: PageFiller, pieces: readonly Flowing[]): void {
  let chain = pieces;
  for (let first = chain[0]; first; first = chain[0]) {
    const last = chain.at(-1) ?? first;
    if (last.piece.height <= filler.roomForLast(chain)) {
      for (const { piece, block } of chain) filler.place(piece, block);
      return;
    }
    const cut = chain.findIndex(
      ({ piece }, index) => piece.split && piece.height > filler.roomForLast(chain.slice(0, index + 1)),
    );
    const victim = chain[cut];
    const parts = victim?.piece.split?.(filler.roomForLast(chain.slice(0, cut + 1)));
    if (victim && parts) {
      for (const { piece, block } of chain.slice(0, cut)) filler.place(piece, block);
      filler.place(parts[0], victim.block);
      const rest = { ...victim, piece: { ...parts[1], after: victim.piece.after } };
      filler.turnFor(rest);
      chain = [rest, ...chain.slice(cut + 1)];
    } else if (!filler.isFresh) {
      filler.turnFor(first);
    } else {
      filler.place(first.piece, first.block);
      for (const one of chain.slice(1)) placeChain(filler, [one]);
      return;
    }
  }
}

/** Always gives at least one page. */
export function paginate(flow: readonly Flowing[]): Placed[][] {
  const filler = new PageFiller();
  let chain: Flowing[] = [];
  flow.forEach((flowing, index) => {
    if (flowing.opensPage && !filler.isFresh) filler.turnFor(flowing);
    chain.push(flowing);
    if (flowing.keepWithNext && flow[index + 1]?.opensPage === false) return;
    placeChain(filler, chain);
    chain = [];
  });
  return filler.pages;
}
