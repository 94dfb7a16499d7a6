import type { Chart } from "../../documents/tree.ts";
import { setChart } from "./chart.ts";
import type { Box } from "./piece.ts";
import type { Colour } from "./style.ts";
import { wordMetrics } from "./word-metrics.ts";

/** One line of text, to be set by whatever shows the picture. */
export interface Label {
  kind: "label";
  text: string;
  x: number;
  baseline: number;
  width: number;
  size: number;
  colour: Colour;
}

/** As wide as the text area. Lengths are in points from its top left. */
export interface Picture {
  height: number;
  parts: (Box | Label)[];
}

/** The chart as pictures no taller than `tallest`, each with its own date axis. */
export function chartPictures(chart: Chart, tallest = Number.POSITIVE_INFINITY): Picture[] {
  const [axis, ...rows] = setChart(chart, wordMetrics);
  const pictures: Picture[] = [];
  for (const row of rows) {
    const current = pictures.at(-1);
    const fits = current && current.height + row.height <= tallest;
    const picture = fits ? current : { height: 0, parts: [] };
    if (!fits) pictures.push(picture);
    for (const piece of fits || !axis ? [row] : [axis, row]) {
      for (const shape of piece.draw()) {
        if (shape.kind !== "text") {
          picture.parts.push({ ...shape, y: picture.height + shape.y });
          continue;
        }
        const { glyphs, right, size, colour } = shape.line;
        const text = String.fromCodePoint(...glyphs.map((glyph) => glyph.codePoint));
        const baseline = picture.height + shape.baseline;
        picture.parts.push({ kind: "label", text, x: shape.x, baseline, width: right, size, colour });
      }
      picture.height += piece.height;
    }
  }
  return pictures;
}
