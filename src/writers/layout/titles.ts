import type { Runs } from "../../documents/tree.ts";
import { shape } from "./glyphs.ts";
import { extentOf } from "./lines.ts";
import { TEXT_AREA, type TextStyle } from "./style.ts";
import { wordMetrics } from "./word-metrics.ts";

/** Where a title's phrases meet. Chinese has no spaces, so any other break may fall inside a word. */
const BETWEEN_PHRASES =
  /(?<=计划|授予部分|个解除限售期|个[归行解锁][属权锁定]期|、)(?![的）、（])|(?<!计划)(?=[及暨]|法律意见书|（授)|(?<=[予销废])(?=限制性|股票|第[一二三四五六]个|第二类)/;

/** In ems. One is kept spare, for a reader's font that is wider. */
const roomFor = ({ size }: TextStyle): number => TEXT_AREA.width / size - 1;
const widthOf = (text: string): number => extentOf(shape([{ text }], true, wordMetrics)).most;

function fill(phrases: readonly string[], room: number): string[] {
  const lines: string[] = [];
  for (const phrase of phrases) {
    const joined = `${lines.at(-1)}${phrase}`;
    if (lines.length > 0 && widthOf(joined) <= room) lines[lines.length - 1] = joined;
    else lines.push(phrase);
  }
  return lines;
}

/** The fewest lines that hold it, as even as its phrases allow. */
function evenLines(line: string, room: number): string[] {
  const phrases = line.split(BETWEEN_PHRASES);
  const fewest = fill(phrases, room);
  for (let narrower = widthOf(line) / fewest.length; narrower < room; narrower++) {
    const lines = fill(phrases, narrower);
    if (lines.length === fewest.length) return lines;
  }
  return fewest;
}

/** A title whose long lines are broken between phrases, at the same places in PDF and in Word. */
export function brokenByPhrase(runs: Runs, style: TextStyle): Runs {
  const room = roomFor(style);
  const breaks = new Set<number>();
  let start = 0;
  for (const line of runs
    .map(({ text }) => text)
    .join("")
    .split("\n")) {
    let end = start;
    for (const part of widthOf(line) > room ? evenLines(line, room).slice(0, -1) : []) {
      end += part.length;
      breaks.add(end);
    }
    start += line.length + 1;
  }
  if (breaks.size === 0) return runs;
  let offset = 0;
  return runs.map((run) => ({
    ...run,
    text: run.text.replace(/./gs, (unit) => (breaks.has(offset++) ? `\n${unit}` : unit)),
  }));
}
