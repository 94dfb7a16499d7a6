import type { Block, Contents } from "../../documents/tree.ts";
import { oneLine } from "../../formats/printable.ts";
import { setParagraph } from "./blocks.ts";
import type { Metrics } from "./glyphs.ts";
import { type Piece, type Shape, setText, stack } from "./piece.ts";
import { STYLES, TEXT_AREA } from "./style.ts";

export interface ContentsEntry {
  text: string;
  /** The index of its heading among the document's blocks. */
  block: number;
}

const NUMBER_WIDTH = 24;
const DOT = ".";

export function contentsEntries(blocks: readonly Block[]): ContentsEntry[] {
  return blocks.flatMap((block, index) =>
    block.kind === "heading" && block.level === 1 ? [{ text: oneLine(block.runs), block: index }] : [],
  );
}

/** The page numbers take no part in the layout, so `pageOf` is not asked until the pieces are drawn. */
export function setContents(
  { title }: Contents,
  blocks: readonly Block[],
  pageOf: (block: number) => number,
  metrics: Metrics,
): Piece[] {
  const style = STYLES.contentsEntry;
  const atRight = { ...style, align: "right" } as const;
  const dotWidth = metrics(DOT.charCodeAt(0), false, DOT) * style.size;
  const entries = contentsEntries(blocks).map(({ text, block }): Piece => {
    const lines = setText([{ text }], TEXT_AREA.width - 2 * NUMBER_WIDTH, style, metrics);
    const draw = (): Shape[] => {
      const number = setText([{ text: String(pageOf(block)) }], TEXT_AREA.width, atRight, metrics);
      // Counted in whole dots from the margin, so that they line up from one entry to the next.
      const first = Math.ceil((lines.at(-1)?.right ?? 0) / dotWidth + 1);
      const count = Math.floor((number[0]?.left ?? 0) / dotWidth - 0.5) - first;
      const dots = setText([{ text: DOT.repeat(Math.max(count, 0)) }], TEXT_AREA.width, style, metrics);
      const y = (lines.length - 1) * style.leading;
      return [
        ...stack(lines, 0, 0, style.leading),
        ...stack(dots, first * dotWidth, y, style.leading),
        ...stack(number, 0, y, style.leading),
      ];
    };
    return { height: lines.length * style.leading, after: style.after, link: block, draw };
  });
  return [...setParagraph([{ text: title }], STYLES.heading1, metrics), ...entries];
}
