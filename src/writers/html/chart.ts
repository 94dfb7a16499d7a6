import type { Chart } from "../../documents/tree.ts";
import { escapeMarkup } from "../../formats/printable.ts";
import { chartPictures, type Picture } from "../layout/picture.ts";
import { COLOURS, TABLE, TEXT_AREA } from "../layout/style.ts";

const at = (length: number): string => length.toFixed(1);

function element(part: Picture["parts"][number]): string {
  if (part.kind === "label") {
    const look = `font-size="${part.size}" fill="#${COLOURS[part.colour]}"`;
    return `<text x="${at(part.x)}" y="${at(part.baseline)}" ${look}>${escapeMarkup(part.text)}</text>`;
  }
  const { x, y, width, height, fill, stroke } = part;
  const point = (across: number, down: number): string => `${at(x + across * width)},${at(y + down * height)}`;
  const corners =
    part.kind === "diamond"
      ? [point(0.5, 0), point(1, 0.5), point(0.5, 1), point(0, 0.5)]
      : [point(0, 0), point(1, 0), point(1, 1), point(0, 1)];
  const look = `fill="${fill ? `#${COLOURS[fill]}` : "none"}"${stroke ? ` stroke="#${COLOURS[stroke]}"` : ""}`;
  return `<polygon points="${corners.join(" ")}" ${look}/>`;
}

export function chartSvg(chart: Chart): string {
  return chartPictures(chart)
    .map(({ height, parts }) => {
      const frame = `viewBox="0 0 ${TEXT_AREA.width + 1} ${height + 1}" stroke-width="${TABLE.rule}"`;
      return `<svg ${frame}>\n${parts.map(element).join("\n")}\n</svg>`;
    })
    .join("\n");
}
