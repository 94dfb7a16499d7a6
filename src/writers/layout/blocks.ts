import type { Block, Contents, Cover, Runs, Signatures } from "../../documents/tree.ts";
import { setChart } from "./chart.ts";
import { type Metrics, shape } from "./glyphs.ts";
import { extentOf } from "./lines.ts";
import { type Piece, type Shape, setText, stack } from "./piece.ts";
import { COVER, SIGNATURES, STYLES, signatureAlignment, styleNameOf, TEXT_AREA, type TextStyle } from "./style.ts";
import { setTable } from "./table.ts";
import { brokenByPhrase } from "./titles.ts";

/** One piece a line, tied so that neither the first line nor the last is ever alone on a page. */
export function setParagraph(runs: Runs, style: TextStyle, metrics: Metrics): Piece[] {
  const lines = setText(runs, TEXT_AREA.width, style, metrics);
  const last = lines.length - 1;
  return lines.map((line, index) => ({
    height: style.leading,
    before: index === 0 ? style.before : 0,
    after: index === last ? style.after : 0,
    keepWithNext: index < last && (index === 0 || index === last - 1 || style.bold === true),
    draw: () => stack([line], 0, 0, style.leading),
  }));
}

/** The first item is at the left, the last at the right, and any others are centred between. */
export function spreadAlignment(index: number, count: number): "left" | "centre" | "right" {
  return index === 0 ? "left" : index === count - 1 ? "right" : "centre";
}

function setCover({ top, title, foot }: Cover, metrics: Metrics): Piece {
  const { coverTop, coverTitle, coverFoot } = STYLES;
  const share = TEXT_AREA.width / top.length;
  const shapes = top.flatMap((runs, index) => {
    const style = { ...coverTop, align: spreadAlignment(index, top.length) };
    return stack(setText(runs, share, style, metrics), index * share, 0, style.leading);
  });
  const titleLines = title.flatMap((runs) =>
    setText(brokenByPhrase(runs, coverTitle), TEXT_AREA.width, coverTitle, metrics),
  );
  const footLines = foot.flatMap((runs) => setText(runs, TEXT_AREA.width, coverFoot, metrics));
  const footTop = Math.min(COVER.footTop, TEXT_AREA.height - footLines.length * coverFoot.leading);
  shapes.push(...stack(titleLines, 0, COVER.titleTop, coverTitle.leading));
  shapes.push(...stack(footLines, 0, footTop, coverFoot.leading));
  return { height: TEXT_AREA.height, draw: () => shapes };
}

/** Where each party's lines go. A party that signs alone takes just the width that it needs, at the right. */
export function partyColumns({ parties }: Signatures, metrics: Metrics): { left: number; width: number } {
  if (parties.length !== 1) return { left: 0, width: TEXT_AREA.width / parties.length };
  const ems = parties.flat().map((runs) => extentOf(shape(runs, false, metrics)).most);
  const width = Math.min(Math.max(12, ...ems) * STYLES.signature.size + SIGNATURES.gutter + 1, TEXT_AREA.width);
  return { left: TEXT_AREA.width - width, width };
}

/** The parties' lines stay level with each other, even where one of them wraps. */
function setSignatures(block: Signatures, metrics: Metrics): Piece[] {
  const style = { ...STYLES.signature, align: signatureAlignment(block) };
  const { left, width } = partyColumns(block, metrics);
  const parties = block.parties.map((party) =>
    party.map((runs) => setText(runs, width - SIGNATURES.gutter, style, metrics)),
  );
  const tops = [0];
  for (let row = 0; parties.some((party) => row < party.length); row++) {
    const lines = Math.max(...parties.map((party) => party[row]?.length ?? 0));
    tops.push((tops[row] ?? 0) + lines * style.leading + (style.after ?? 0));
  }
  const rows = (from: number, to: number): Piece => {
    const topOf = (row: number): number => (tops[row] ?? 0) - (tops[from] ?? 0);
    const draw = (): Shape[] =>
      parties.flatMap((party, index) =>
        party
          .slice(from, to)
          .flatMap((lines, row) => stack(lines, left + index * width, topOf(from + row), style.leading)),
      );
    return { height: topOf(to), before: from === 0 ? SIGNATURES.before : 0, draw };
  };
  const whole = rows(0, tops.length - 1);
  // A list of signatories that would not share a page with its text has to break like any other.
  return whole.height < TEXT_AREA.height * 0.85 ? [whole] : tops.slice(1).map((_, row) => rows(row, row + 1));
}

/** Every block but the contents is set without regard to the rest of its document. */
export function setBlock(block: Exclude<Block, Contents>, metrics: Metrics): Piece[] {
  switch (block.kind) {
    case "cover":
      return [setCover(block, metrics)];
    case "table":
      return setTable(block, metrics);
    case "chart":
      return setChart(block, metrics);
    case "signatures":
      return setSignatures(block, metrics);
    case "page-break":
      return [];
    case "title":
      return setParagraph(brokenByPhrase(block.runs, STYLES.title), STYLES.title, metrics);
    default:
      return setParagraph(block.runs, STYLES[styleNameOf(block)], metrics);
  }
}
