import type { Chart, ChartBar } from "../../documents/tree.ts";
import { oneLine } from "../../formats/printable.ts";
import { addDays, addMonths, type Day, daysBetween, earliest, latest, partsOf } from "../../values/day.ts";
import { type Metrics, shape } from "./glyphs.ts";
import { extentOf } from "./lines.ts";
import { type Box, type Piece, type Shape, setText, stack } from "./piece.ts";
import { TABLE, TEXT_AREA, type TextStyle } from "./style.ts";

const LABEL: TextStyle = { size: 9, leading: 12, align: "left" };
const DATE: TextStyle = { size: 7.5, leading: 12, align: "left", colour: "faint" };
const WIDEST_LABEL = 150;
const ROW_PADDING = 4;
const BAR_HEIGHT = 8;
const GAP = 5;
const MOST_TICKS = 8;
const MONTHS_A_TICK = [1, 2, 3, 6, 12, 24, 60, 120, 600, 2400];

interface Axis {
  ticks: { x: number; label: string }[];
  left: number;
  xOf(date: Day): number;
}

/** Runs from the start of a month, a quarter or a year to the start of another. */
function axisOf(from: Day, to: Day, left: number): Axis {
  const monthOf = (date: Day): number => partsOf(date).year * 12 + partsOf(date).month - 1;
  const stepsOf = (months: number): number => Math.floor(monthOf(to) / months) - Math.floor(monthOf(from) / months) + 1;
  const months = MONTHS_A_TICK.find((months) => stepsOf(months) <= MOST_TICKS) ?? 12;
  const start = addMonths(addDays(from, 1 - partsOf(from).day), -(monthOf(from) % months));
  const days = daysBetween(start, addMonths(start, stepsOf(months) * months));
  const xOf = (date: Day): number => left + (daysBetween(start, date) / days) * (TEXT_AREA.width - left);
  const ticks = Array.from({ length: stepsOf(months) }, (_, step) => addMonths(start, step * months)).map((date) => ({
    x: xOf(date),
    label: date.slice(0, months < 12 ? 7 : 4),
  }));
  return { ticks, left, xOf };
}

export function datesOf({ from, to }: ChartBar): string {
  return from === to ? from : `${from}至${to}`;
}

function boxOf({ from, to, tone }: ChartBar, axis: Axis, middle: number): Box {
  const x = axis.xOf(from);
  const look = { y: middle - BAR_HEIGHT / 2, height: BAR_HEIGHT, fill: tone };
  if (from === to) return { kind: "diamond", x: x - BAR_HEIGHT / 2, width: BAR_HEIGHT, ...look };
  return { kind: "box", x, width: Math.max(axis.xOf(addDays(to, 1)) - x, 1), ...look };
}

function rule(x: number, y: number, width: number, height: number, stroke: Box["stroke"]): Box {
  return { kind: "box", x, y, width, height, stroke };
}

function rowPiece({ label, bars }: Chart["rows"][number], axis: Axis, metrics: Metrics): Piece {
  const lines = setText([{ text: oneLine(label) }], axis.left - GAP, LABEL, metrics);
  const height = lines.length * LABEL.leading + 2 * ROW_PADDING;
  const boxes = bars.map((bar) => boxOf(bar, axis, height / 2));
  const shapes: Shape[] = [
    ...axis.ticks.map(({ x }) => rule(x, 0, 0, height, "grid")),
    rule(TEXT_AREA.width, 0, 0, height, "grid"),
    rule(0, height, TEXT_AREA.width, 0, "grid"),
    ...boxes,
    ...stack(lines, 0, ROW_PADDING, LABEL.leading),
  ];
  const [bar, box] = [bars[0], boxes[0]];
  if (bar && box && bars.length === 1) {
    const dates = setText([{ text: datesOf(bar) }], TEXT_AREA.width, DATE, metrics);
    const width = dates[0]?.right ?? 0;
    const x = [box.x + box.width + GAP, box.x - GAP - width].find((x) => x > axis.left && x + width < TEXT_AREA.width);
    if (x !== undefined) shapes.push(...stack(dates, x, (height - DATE.leading) / 2, DATE.leading));
  }
  return { height, draw: () => shapes };
}

function axisPiece(axis: Axis, metrics: Metrics): Piece {
  const height = DATE.leading + ROW_PADDING;
  const shapes = axis.ticks.flatMap(({ x, label }) => [
    rule(x, ROW_PADDING, 0, DATE.leading, "grid"),
    ...stack(setText([{ text: label }], TEXT_AREA.width, DATE, metrics), x + 3, ROW_PADDING - 1, DATE.leading),
  ]);
  shapes.push(rule(0, height, TEXT_AREA.width, 0, "ink"));
  return { height, before: TABLE.before, keepWithNext: true, draw: () => shapes };
}

/** The date axis, then one piece for each row. Every format draws its picture from these. */
export function setChart({ rows }: Chart, metrics: Metrics): Piece[] {
  const bars = rows.flatMap((row) => row.bars);
  const [from, to] = [earliest(bars.map((bar) => bar.from)), latest(bars.map((bar) => bar.to))];
  if (!from || !to) return [];
  const labels = rows.map(({ label }) => extentOf(shape([{ text: oneLine(label) }], false, metrics)).most * LABEL.size);
  const axis = axisOf(from, to, Math.min(Math.max(...labels), WIDEST_LABEL) + 2 * GAP);
  const heading = axisPiece(axis, metrics);
  const pieces = rows.map((row) => rowPiece(row, axis, metrics));
  const isShort = pieces.reduce((height, piece) => height + piece.height, 0) < TEXT_AREA.height * 0.6;
  const isLast = (index: number): boolean => index === pieces.length - 1;
  return [
    heading,
    ...pieces.map((piece, index) => ({
      ...piece,
      heading,
      keepWithNext: isShort && !isLast(index),
      after: isLast(index) ? TABLE.after : 0,
    })),
  ];
}
