import { TRANCHE_LABEL } from "../draft/markers.ts";
import { normalise } from "../draft/normalise.ts";
import { wholeNumber } from "../draft/numerals.ts";
import type { Line } from "./lines.ts";

/** A tranche's label in a cell of its own, and the year that may follow it in another. */
const LABEL_CELLS = new RegExp(
  String.raw`^\s*(?:(?:首次|预留)\S{0,12}\s*)?${TRANCHE_LABEL.source}(?=\s|$)(?:\s+20\d\d ?(?:年度?)?(?=\s{2}|\t|\s*$))?`,
);
const HEADING = /(?:目标|指标|要求|条件|年度|[值期]|（[A-Za-z]{1,2}）)$|如下|下表|[目标触发]{2}值/;
const COMPARES = /不低于|不少于|达到|≥/;
const VALUE = /^\s*[\d,.]+ ?(?:%|[万亿]?元|年度?)?\s*$/;
const AWAITS_VALUE = /[于到为过≥]\s*$/;
const TALLEST_ROW = 12;
const LONGEST_LINE = 200;

interface Label {
  index: number;
  number: number;
}

function labelCells({ raw }: Line): RegExpExecArray | null {
  return raw.length > LONGEST_LINE ? null : LABEL_CELLS.exec(raw);
}

/** Without the label, and with every number alike, so that one row's lines can be matched with another's. */
function shapeOf(line: Line | undefined): string {
  const words = line?.raw.slice(labelCells(line)?.[0].length ?? 0, LONGEST_LINE) ?? "";
  return normalise(words).text.replace(/[\d,.]+/g, "0");
}

function labelRuns(lines: readonly Line[]): Label[][] {
  const runs: Label[][] = [];
  for (const [index, line] of lines.entries()) {
    const numeral = labelCells(line)?.[1];
    if (!numeral) continue;
    const [label, last] = [{ index, number: wholeNumber(numeral) }, runs.at(-1)?.at(-1)];
    if (last && label.number === last.number + 1 && index - last.index <= TALLEST_ROW) runs.at(-1)?.push(label);
    else runs.push([label]);
  }
  return runs.filter(({ length }) => length > 1);
}

function nearest(usual: number, fits: (index: number) => boolean): number | undefined {
  return [0, 1, -1, 2, -2].map((shift) => usual + shift).find(fits);
}

/** Where each row starts, and where the last one ends. The rows of one table open alike and close alike. */
function boundsOf(lines: readonly Line[], labels: readonly Label[]): number[] {
  const [first = 0, second = 0] = labels.map(({ index }) => index);
  const isContent = (index: number): boolean => {
    const shape = shapeOf(lines[index]);
    return shape !== "" && (COMPARES.test(shape) || !HEADING.test(shape));
  };
  let start = first;
  while (first - start < second - first - 1 && isContent(start - 1)) start--;
  const opening = shapeOf(lines[start]).slice(0, 2);
  const starts = labels.map(({ index }, row) =>
    start === first || row === 0
      ? index - (first - start)
      : nearest(
          index - (first - start),
          (at) => at <= index && at > (labels[row - 1]?.index ?? 0) && shapeOf(lines[at]).startsWith(opening),
        ),
  );
  const [previous, last] = starts.slice(-2);
  if (previous === undefined || last === undefined || starts.includes(undefined)) return [];
  const ending = (index: number): string =>
    shapeOf(lines[index])
      .replace(/[。；]$/, "")
      .slice(-1);
  const end = nearest(
    2 * last - previous,
    (at) =>
      at > (labels.at(-1)?.index ?? 0) && ending(at - 1) === ending(last - 1) && !/^注/.test(shapeOf(lines[at - 1])),
  );
  return end === undefined ? [] : [...starts.filter((at) => at !== undefined), end];
}

/** Undefined where the row has several columns of words, which cannot be told apart. */
function rowOf(lines: readonly Line[]): Line | undefined {
  const row: Line = { raw: "", isRow: true, isFull: false, origins: [] };
  const append = ({ origins }: Line, words: string, column: number, gap: string): void => {
    row.raw += gap;
    row.origins.push(...origins.map((origin) => ({ ...origin, offset: row.raw.length, column })));
    row.raw += words;
  };
  for (const line of lines) {
    const label = labelCells(line)?.[0];
    if (label) append(line, label.replace(/\s(?=20\d\d)/, "\t").replace(/\t(?=\s*\t)/, " "), 1, "");
  }
  let opensCell = true;
  for (const line of lines) {
    const rest = line.raw.slice(labelCells(line)?.[0].length ?? 0);
    const words = rest.trim().replaceAll("\t", " ");
    if (!words) continue;
    if (/\s{3}/.test(words)) return undefined;
    const isCell: boolean = VALUE.test(words) && !AWAITS_VALUE.test(row.raw) && (opensCell || !/元|^\D/.test(words));
    append(line, words, line.raw.length - rest.trimStart().length + 1, opensCell || isCell ? "\t" : "");
    opensCell = isCell;
  }
  return row;
}

/** In text from a PDF, a tranche's label stands above or amid the wrapped lines of its target. This rejoins each row. */
export function mendTargets(lines: readonly Line[]): Line[] {
  const mended: Line[][] = lines.map((line) => [line]);
  let done = 0;
  for (const labels of labelRuns(lines)) {
    const bounds = boundsOf(lines, labels);
    const groups = bounds.slice(1).map((end, row) => lines.slice(bounds[row], end));
    const isTarget = (group: readonly Line[]): boolean => {
      const words = group.map(({ raw }) => raw).join("");
      return (
        /20\d\d/.test(words) && !/个\s*月|摊销/.test(words) && group.every(({ raw }) => raw.length <= LONGEST_LINE)
      );
    };
    const [start = 0, end = 0] = [bounds[0], bounds.at(-1)];
    // Merged cells show that the table has kept its grid.
    const hasGrid = lines.slice(start, end).some(({ merges }) => merges?.includes("above"));
    if (hasGrid || start < done || end - start <= labels.length || !groups.every(isTarget)) continue;
    const rows = groups.flatMap((group) => rowOf(group) ?? []);
    if (rows.length < groups.length) continue;
    mended.fill([], start, end)[start] = rows;
    done = end;
  }
  return mended.flat();
}
