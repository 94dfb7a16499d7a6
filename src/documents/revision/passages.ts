import { groupBy } from "../../values/group.ts";
import { type GridCell, gridOf } from "../grid.ts";
import type { Block, Runs, Table } from "../tree.ts";
import { pairUp } from "./pairs.ts";
import { withoutNumber } from "./tracked.ts";
import { compareWords, marked, plainText } from "./words.ts";

/** A paragraph, or a table's row put into words. */
interface Passage {
  /** The headings that it stands under, outermost first. */
  place: string[];
  runs: Runs;
}

/** What changed under one heading. Each line holds both versions, with its changes marked. */
export interface ChangedPassages {
  place: string[];
  lines: Runs[];
}

/** Each cell after the name of its column, so that a row can be read away from its table. */
function rowsInWords(table: Table): Runs[] {
  const { head, body } = gridOf(table);
  const tall = body.flat().filter(({ rowSpan }) => rowSpan > 1);
  const nameOf = ({ column, columnSpan }: GridCell): string =>
    head
      .flat()
      .filter((cell) => cell.column <= column && column + columnSpan <= cell.column + cell.columnSpan)
      .map(({ runs }) => plainText(runs).replaceAll("\n", ""))
      .join("");
  return body.map((cells, row) =>
    [...tall.filter((cell) => cell.row < row && row < cell.row + cell.rowSpan), ...cells]
      .filter(({ runs }) => runs.length > 0)
      .sort((a, b) => a.column - b.column)
      .flatMap((cell, index): Runs => {
        const name = nameOf(cell);
        const lead = index === 0 ? "" : "；";
        return [{ text: lead + (name ? `${name}：` : "") }, ...cell.runs];
      }),
  );
}

function passagesOf(blocks: readonly Block[]): Passage[] {
  let place: string[] = [];
  return blocks.flatMap((block) => {
    if (block.kind === "heading")
      place = [...Array.from({ length: block.level - 1 }, (_, above) => place[above] ?? ""), plainText(block.runs)];
    const lines = block.kind === "table" ? rowsInWords(block) : "runs" in block ? [block.runs] : [];
    return lines.map((runs) => ({ place: place.filter(Boolean), runs }));
  });
}

/** The passages of a document that read differently in its new version, in order. Its cover and signatures are left out. */
export function changedPassages(former: readonly Block[], blocks: readonly Block[]): ChangedPassages[] {
  const textOf = ({ runs }: Passage): string => plainText(withoutNumber(runs));
  const pairs = pairUp(passagesOf(former), passagesOf(blocks), { textOf, formOf: () => "" });
  const changed = pairs.flatMap(({ before, after }): Passage[] => {
    if (!before) return [{ ...after, runs: marked(after.runs, "inserted") }];
    if (!after) return [{ ...before, runs: marked(before.runs, "deleted") }];
    return textOf(before) === textOf(after) ? [] : [{ ...after, runs: compareWords(before.runs, after.runs) }];
  });
  return groupBy(changed, ({ place }) => place.join()).map((own) => ({
    place: own[0].place,
    lines: own.map(({ runs }) => runs),
  }));
}
