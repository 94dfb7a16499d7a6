import type { OPS as Operators, PDFPageProxy } from "pdfjs-dist/legacy/build/pdf.mjs";
import { UNKNOWN_CHARACTER, withSymbols } from "./symbols.ts";

export type Point = readonly [x: number, y: number];
type Matrix = readonly [number, number, number, number, number, number];

/** One character as it is drawn, along its baseline from `start` to `end`. */
export interface Glyph {
  text: string;
  start: Point;
  end: Point;
  size: number;
  /** In quarter turns anticlockwise. */
  direction: number;
  isInvisible: boolean;
  /** A tagged PDF marks its headers, footers and watermarks. */
  isArtifact: boolean;
}

/** All that is drawn on a page, in points and in the order of drawing. */
export interface Marks {
  glyphs: Glyph[];
  strokes: [Point, Point][];
  /** Opposite corners of each picture. */
  pictures: [Point, Point][];
}

interface Font {
  name?: string;
  fontMatrix?: readonly number[];
}

interface State {
  matrix: Matrix;
  font: Font;
  fontSize: number;
  characterSpacing: number;
  wordSpacing: number;
  stretch: number;
  leading: number;
  rise: number;
  isInvisible: boolean;
}

type Shown = number | { unicode: string; width: number; isSpace: boolean };

const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];
const INVISIBLE_MODE = 3;
/** How many numbers follow a move, a line, a cubic curve, a quadratic curve and a close. */
const PATH_OPERANDS = [2, 2, 6, 4, 0];
const [MOVE, LINE, CLOSE] = [0, 1, 4];
/** Word draws a rule as a filled rectangle no thicker than this. */
const THICKEST_RULE = 3;

function at([a, b, c, d, e, f]: Matrix, x: number, y: number): Point {
  return [a * x + c * y + e, b * x + d * y + f];
}

function within(outer: Matrix, [a, b, c, d, e, f]: Matrix): Matrix {
  const linear: Matrix = [outer[0], outer[1], outer[2], outer[3], 0, 0];
  return [...at(linear, a, b), ...at(linear, c, d), ...at(outer, e, f)];
}

/** The straight edges of each part of a path. */
function edgesOf(path: ArrayLike<number>, matrix: Matrix): [Point, Point][][] {
  const parts: [Point, Point][][] = [];
  let first: Point = [0, 0];
  let last = first;
  for (let index = 0; index < path.length; index++) {
    const step = path[index] ?? CLOSE;
    index += PATH_OPERANDS[step] ?? 0;
    const point = step === CLOSE ? first : at(matrix, path[index - 1] ?? 0, path[index] ?? 0);
    if (step === MOVE) {
      first = point;
      parts.push([]);
    } else if (step === LINE || step === CLOSE) parts.at(-1)?.push([last, point]);
    last = point;
  }
  return parts;
}

/** The line down the middle of a thin shape. A thick one is shading. */
function ruleOf(edges: readonly [Point, Point][]): [Point, Point][] {
  if (edges.length < 3 || edges.length > 8) return [];
  const [xs, ys] = [edges.flat().map(([x]) => x), edges.flat().map(([, y]) => y)];
  const [left, right, bottom, top] = [Math.min(...xs), Math.max(...xs), Math.min(...ys), Math.max(...ys)];
  if (Math.min(right - left, top - bottom) > THICKEST_RULE) return [];
  const [x, y] = [(left + right) / 2, (bottom + top) / 2];
  const isFlat = right - left > top - bottom;
  return [[isFlat ? [left, y] : [x, bottom], isFlat ? [right, y] : [x, top]]];
}

/** Follows a page's drawing instructions. pdf.js's own text runs across cells, and leaves out rules and pictures. */
class Plotter {
  readonly marks: Marks = { glyphs: [], strokes: [], pictures: [] };
  readonly tags: unknown[] = [];
  state: State = {
    matrix: IDENTITY,
    font: {},
    fontSize: 0,
    characterSpacing: 0,
    wordSpacing: 0,
    stretch: 1,
    leading: 0,
    rise: 0,
    isInvisible: false,
  };
  private readonly saved: State[] = [];
  private line = IDENTITY;
  private advance = 0;

  set(change: Partial<State>): void {
    this.state = { ...this.state, ...change };
  }

  save(): void {
    this.saved.push(this.state);
  }

  restore(): void {
    this.state = this.saved.pop() ?? this.state;
  }

  transform(matrix: Matrix): void {
    this.set({ matrix: within(this.state.matrix, matrix) });
  }

  startLine(matrix: Matrix): void {
    [this.line, this.advance] = [matrix, 0];
  }

  moveLine(x: number, y: number): void {
    this.startLine(within(this.line, [1, 0, 0, 1, x, y]));
  }

  show(shown: readonly Shown[]): void {
    const { font, fontSize, characterSpacing, wordSpacing, stretch, rise, isInvisible } = this.state;
    const matrix = within(this.state.matrix, this.line);
    const size = Math.abs(fontSize) * Math.hypot(matrix[2], matrix[3]);
    const direction = Math.atan2(matrix[1] * fontSize, matrix[0] * fontSize) / (Math.PI / 2);
    const isArtifact = this.tags.includes("Artifact");
    for (const glyph of shown) {
      if (typeof glyph === "number") {
        this.advance -= (glyph / 1000) * fontSize * stretch;
        continue;
      }
      const width = glyph.width * (font.fontMatrix?.[0] ?? 0.001) * fontSize * stretch;
      const [start, end] = [at(matrix, this.advance, rise), at(matrix, this.advance + width, rise)];
      const text = withSymbols(glyph.unicode, /dings/i.test(font.name ?? "") ? font.name : undefined).replace(
        /[^\P{Cc}\s]/gu,
        UNKNOWN_CHARACTER,
      );
      if (text.trim() && size > 0)
        this.marks.glyphs.push({ text, start, end, size, direction, isInvisible, isArtifact });
      this.advance += width + (characterSpacing + (glyph.isSpace ? wordSpacing : 0)) * stretch;
    }
  }

  draw(path: ArrayLike<number>, isFilled: boolean): void {
    for (const edges of edgesOf(path, this.state.matrix))
      for (const stroke of isFilled ? ruleOf(edges) : edges) this.marks.strokes.push(stroke);
  }

  paint(): void {
    const { matrix } = this.state;
    if (!this.tags.includes("Artifact")) this.marks.pictures.push([at(matrix, 0, 0), at(matrix, 1, 1)]);
  }
}

type Steps = Partial<Record<keyof typeof Operators, (...operands: never[]) => unknown>>;

function stepsOf(plotter: Plotter, page: PDFPageProxy, operators: typeof Operators): Steps {
  const setFont = async (id: string, fontSize: number): Promise<void> =>
    plotter.set({
      fontSize,
      font: (await new Promise<Font | null>((resolve) => page.commonObjs.get(id, resolve))) ?? {},
    });
  const beginTag = (tag: string | { name: string } | null): unknown =>
    plotter.tags.push(typeof tag === "string" ? tag : tag?.name);
  const paint = (): void => plotter.paint();
  return {
    save: () => plotter.save(),
    restore: () => plotter.restore(),
    transform: (...matrix: Matrix) => plotter.transform(matrix),
    paintFormXObjectBegin: (matrix: Matrix | null) => {
      plotter.save();
      plotter.transform(matrix ?? IDENTITY);
    },
    paintFormXObjectEnd: () => plotter.restore(),
    beginMarkedContent: beginTag,
    beginMarkedContentProps: beginTag,
    endMarkedContent: () => plotter.tags.pop(),
    setFont,
    setGState: (settings: [string, [string, number]][]) => {
      const font = settings.find(([name]) => name === "Font")?.[1];
      return font && setFont(...font);
    },
    setCharSpacing: (characterSpacing: number) => plotter.set({ characterSpacing }),
    setWordSpacing: (wordSpacing: number) => plotter.set({ wordSpacing }),
    setHScale: (percent: number) => plotter.set({ stretch: percent / 100 }),
    setLeading: (leading: number) => plotter.set({ leading }),
    setTextRise: (rise: number) => plotter.set({ rise }),
    setTextRenderingMode: (mode: number) => plotter.set({ isInvisible: mode === INVISIBLE_MODE }),
    beginText: () => plotter.startLine(IDENTITY),
    setTextMatrix: (matrix: Matrix) => plotter.startLine(matrix),
    moveText: (x: number, y: number) => plotter.moveLine(x, y),
    setLeadingMoveText: (x: number, y: number) => {
      plotter.set({ leading: -y });
      plotter.moveLine(x, y);
    },
    nextLine: () => plotter.moveLine(0, -plotter.state.leading),
    showText: (shown: Shown[]) => plotter.show(shown),
    constructPath: (painting: number, [path]: [ArrayLike<number> | null]) => {
      if (path && painting !== operators.endPath)
        plotter.draw(path, painting === operators.fill || painting === operators.eoFill);
    },
    paintImageXObject: paint,
    paintInlineImageXObject: paint,
    paintImageMaskXObject: paint,
  };
}

export async function marksOn(page: PDFPageProxy, operators: typeof Operators, annotationMode: number): Promise<Marks> {
  const plotter = new Plotter();
  const steps = new Map(
    Object.entries(stepsOf(plotter, page, operators)).map(([name, step]) => [operators[name as keyof Steps], step]),
  );
  const { fnArray, argsArray } = await page.getOperatorList({ annotationMode });
  for (const [index, operator] of fnArray.entries()) {
    const pending = steps.get(operator)?.(...((argsArray[index] ?? []) as never[]));
    if (pending instanceof Promise) await pending;
  }
  return plotter.marks;
}
