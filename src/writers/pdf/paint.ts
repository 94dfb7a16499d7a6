import { type Glyph, SUBSCRIPT } from "../layout/glyphs.ts";
import { type Box, OPTICAL_MIDDLE, type Shape, type TextShape } from "../layout/piece.ts";
import { COLOURS, type Colour, TABLE } from "../layout/style.ts";
import type { FontGlyph, Fonts } from "./fonts.ts";
import { decimal } from "./objects.ts";
import type { Code } from "./subset.ts";

export type Encoder = (glyph: FontGlyph) => Code;

/** The font has no italic, so variables are leant over by this much. */
const SLANT = 0.2;
const HIGHLIGHT_HEIGHT = 1.3;

const RGB = Object.fromEntries(
  Object.entries(COLOURS).map(([name, hex]) => [
    name,
    [0, 2, 4].map((at) => decimal(Number.parseInt(hex.slice(at, at + 2), 16) / 255)),
  ]),
);

const rgb = (colour: Colour): string => RGB[colour]?.join(" ") ?? "";

function paintBox({ kind, x, y, width, height, fill, stroke }: Box): string {
  const point = (across: number, down: number): string =>
    `${decimal(x + across * width)} ${decimal(-y - down * height)}`;
  const path =
    kind === "diamond"
      ? `${point(0.5, 0)} m ${point(1, 0.5)} l ${point(0.5, 1)} l ${point(0, 0.5)} l h`
      : width === 0 || height === 0
        ? `${point(0, 0)} m ${point(1, 1)} l`
        : `${point(0, 1)} ${decimal(width)} ${decimal(height)} re`;
  if (!fill && stroke === "ink") return `${path} S\n`;
  const colours = `${fill ? `${rgb(fill)} rg ` : ""}${stroke ? `${rgb(stroke)} RG ` : ""}`;
  return `q ${colours}${path} ${fill && stroke ? "B" : fill ? "f" : "S"} Q\n`;
}

function paintHighlights({ x, baseline, line }: TextShape): string {
  const { glyphs, positions, size } = line;
  const y = baseline - (OPTICAL_MIDDLE + HIGHLIGHT_HEIGHT / 2) * size;
  let operators = "";
  let left = 0;
  glyphs.forEach((glyph, index) => {
    if (!glyph.run.blank) return;
    const position = positions[index] ?? 0;
    if (!glyphs[index - 1]?.run.blank) left = Math.max(position + glyph.trimLeft * size, line.left);
    if (glyphs[index + 1]?.run.blank) return;
    const width = Math.min(position + (glyph.width - glyph.trimRight) * size, line.right) - left;
    operators += paintBox({ kind: "box", x: x + left, y, width, height: HIGHLIGHT_HEIGHT * size, fill: "blank" });
  });
  return operators;
}

/** Glyphs go out in reading order, in one array for each stretch of one font and style. */
function paintText(shape: TextShape, fonts: Fonts, encode: Encoder): string {
  const { glyphs, positions, size, colour } = shape.line;
  if (glyphs.length === 0) return "";
  const tracking = Math.round(shape.line.tracking * 1000) / 1000;
  let operators = `BT ${tracking} Tc `;
  let font = "";
  let previous: Glyph | undefined;
  let pen = 0;
  glyphs.forEach((glyph, index) => {
    const whole = fonts.glyph(glyph.codePoint, glyph.bold);
    const isSqueezed = glyph.trimRight > 0 || (glyphs[index + 1]?.trimLeft ?? 0) > 0;
    const code = encode(isSqueezed ? fonts.halved(whole) : whole);
    const { italic, subscript } = glyph.run;
    const position = positions[index] ?? 0;
    const fontSize = subscript ? decimal(size * SUBSCRIPT.scale) : size;
    if (code.font !== font || italic !== previous?.run.italic || subscript !== previous?.run.subscript) {
      const origin = `${decimal(shape.x + position)} ${decimal(-shape.baseline - (subscript ? SUBSCRIPT.drop * size : 0))}`;
      operators += `${previous ? ">]TJ " : ""}${code.font} ${fontSize} Tf 1 0 ${italic ? SLANT : 0} 1 ${origin} Tm[<`;
      font = code.font;
      pen = position;
    }
    const kern = Math.round(((pen - position) * 1000) / fontSize);
    operators += kern === 0 ? code.hex : `>${kern}<${code.hex}`;
    pen += (code.width - kern / 1000) * fontSize + tracking;
    previous = glyph;
  });
  const text = `${operators}>]TJ ET\n`;
  return paintHighlights(shape) + (colour === "ink" ? text : `q ${rgb(colour)} rg ${text}Q\n`);
}

/** The graphics state that `paint` expects to find. */
export const PAINT_SETUP = `${TABLE.rule} w\n`;

/** Operators that draw the shapes with the origin at the top left of their piece. */
export function paint(shapes: readonly Shape[], fonts: Fonts, encode: Encoder): string {
  const operators = shapes.map((shape) => (shape.kind === "text" ? paintText(shape, fonts, encode) : paintBox(shape)));
  // Joining two or more parts gives one flat string. A tree of concatenations would be walked again for every file.
  return [...operators, "\n"].join("");
}
