import type { DocumentTree } from "../../documents/tree.ts";
import { oneLine } from "../../formats/printable.ts";
import type { Metrics } from "../layout/glyphs.ts";
import { type Piece, type Shape, setText, stack } from "../layout/piece.ts";
import { STYLES, TEXT_AREA } from "../layout/style.ts";

// These pieces stand in the margins. They are placed at the top of the text area and reach up or down from there.

const HEADER_RULE = -14;
const FOOTER_TOP = TEXT_AREA.height + 18;

const pieceOf = (shapes: Shape[]): Piece => ({ height: 0, draw: () => shapes });

/** The mark, framed, above the running header. */
export function setTopMargin({ header, mark }: Pick<DocumentTree, "header" | "mark">, metrics: Metrics): Piece {
  const shapes: Shape[] = [];
  let y = HEADER_RULE;
  if (header) {
    const lines = setText([{ text: oneLine(header) }], TEXT_AREA.width, STYLES.header, metrics);
    shapes.push({ kind: "box", x: 0, y, width: TEXT_AREA.width, height: 0, stroke: "faint" });
    y -= lines.length * STYLES.header.leading + 2;
    shapes.push(...stack(lines, 0, y, STYLES.header.leading));
  }
  if (mark) {
    const lines = setText([{ text: oneLine(mark) }], TEXT_AREA.width, STYLES.mark, metrics);
    const height = lines.length * STYLES.mark.leading + 2;
    const x = Math.min(...lines.map((line) => line.left)) - 8;
    y -= height + 4;
    const frame: Shape = { kind: "box", x, y, width: TEXT_AREA.width - 2 * x, height, stroke: "mark" };
    shapes.unshift(frame, ...stack(lines, 0, y + 1, STYLES.mark.leading));
  }
  return pieceOf(shapes);
}

/** The total shows that no page of a signed document has been added or lost. */
export function setPageNumber(page: number, pages: number, metrics: Metrics): Piece {
  const lines = setText([{ text: `第${page}页　共${pages}页` }], TEXT_AREA.width, STYLES.footer, metrics);
  return pieceOf(stack(lines, 0, FOOTER_TOP, STYLES.footer.leading));
}
