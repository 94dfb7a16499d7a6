import { findFigures } from "./figures.ts";
import { markerOf } from "./markers.ts";
import type { Block, Draft, Format, Passage } from "./model.ts";
import { normalise } from "./normalise.ts";
import { outlineOf } from "./outline.ts";
import { findTables } from "./tables.ts";

export function assembleDraft(file: string, format: Format, blocks: readonly Block[]): Draft {
  const passages = blocks.map((block, index): Passage => {
    const { text, offsets } = normalise(block.raw, block.isRow);
    const passage: Passage = { ...block, index, text, offsets, marker: markerOf(text), figures: [], headings: [] };
    passage.figures = findFigures(passage);
    return passage;
  });
  const outline = outlineOf(passages);
  return { file, format, passages, ...outline, tables: findTables(outline.body) };
}
