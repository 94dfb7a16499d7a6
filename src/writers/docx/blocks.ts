import { type FileChild, LineRuleType, Paragraph, Tab, TextRun } from "docx";
import type { Block, Cover } from "../../documents/tree.ts";
import { spreadAlignment } from "../layout/blocks.ts";
import { setText } from "../layout/piece.ts";
import { COVER, opensPage, STYLES, staysWith, styleNameOf, TABLE, TEXT_AREA, type TextBlock } from "../layout/style.ts";
import { brokenByPhrase } from "../layout/titles.ts";
import { wordMetrics } from "../layout/word-metrics.ts";
import { chartParagraphs } from "./chart.ts";
import { contentsField } from "./contents.ts";
import { bookmarked } from "./fields.ts";
import { numberOf } from "./lists.ts";
import { afterNumber } from "./numbering.ts";
import { paragraphOf } from "./paragraph.ts";
import type { Parts } from "./parts.ts";
import { changeMark, textRuns } from "./runs.ts";
import { ALIGNMENTS, styleId } from "./styles.ts";
import { ruledTable, signatureTable } from "./tables.ts";
import { element, twips } from "./xml.ts";

/** All that a block takes from its place among its neighbours. */
export interface Setting {
  index: number;
  isFirstOnPage: boolean;
  turnsPage: boolean;
  followsTable: boolean;
  keepNext: boolean;
}

const isTable = (block: Block | undefined): boolean => block?.kind === "table" || block?.kind === "signatures";

export function settingOf(block: Block, index: number, blocks: readonly Block[]): Setting {
  const previous = blocks[index - 1];
  const isFirstOnPage = previous === undefined || opensPage(block, previous);
  return {
    index,
    isFirstOnPage,
    // After a cover, the section break has already turned the page.
    turnsPage: isFirstOnPage && previous !== undefined && previous.kind !== "cover",
    followsTable: isTable(previous),
    keepNext: staysWith(block, blocks[index + 1]),
  };
}

function coverParagraphs({ top, title, foot }: Cover, parts: Parts): Paragraph[] {
  const { coverTop, coverTitle, coverFoot } = STYLES;
  const tabStops = top.slice(1).map((_, index) => ({
    type: ALIGNMENTS[spreadAlignment(index + 1, top.length)],
    position: twips((TEXT_AREA.width * (index + 1)) / (top.length - 1)),
  }));
  const spread = top.flatMap((runs, index) => [
    ...(index > 0 ? [new TextRun({ children: [new Tab()] })] : []),
    ...textRuns(runs, parts),
  ]);
  const broken = title.map((runs) => brokenByPhrase(runs, coverTitle));
  const titleLines = broken.flatMap((runs) => setText(runs, TEXT_AREA.width, coverTitle, wordMetrics)).length;
  // Room is left under the foot for the paragraph that carries the section break.
  const footTop = Math.min(COVER.footTop, TEXT_AREA.height - (foot.length + 1) * coverFoot.leading);
  const drops = {
    coverTitle: COVER.titleTop - coverTop.leading,
    coverFoot: Math.max(footTop - COVER.titleTop - titleLines * coverTitle.leading, 0),
  };
  const lines = (name: keyof typeof drops, texts: Cover["title"]): Paragraph[] =>
    texts.map((runs, index) => {
      const spacing = index === 0 ? { before: twips(drops[name]) } : undefined;
      return new Paragraph({ style: styleId(name), spacing, children: textRuns(runs, parts) });
    });
  return [
    new Paragraph({ style: styleId("coverTop"), tabStops, children: spread }),
    ...lines("coverTitle", broken),
    ...lines("coverFoot", foot),
  ];
}

function textParagraph(block: Block & TextBlock, setting: Setting, parts: Parts): FileChild {
  const { index, isFirstOnPage, turnsPage, followsTable, keepNext } = setting;
  const name = styleNameOf(block);
  const style = styleId(name);
  const { before: usual = 0, indent = 0, size } = STYLES[name];
  // A Word table has no space of its own after it, and Word keeps the space before a paragraph that opens a page.
  const before = isFirstOnPage ? 0 : followsTable ? Math.max(usual, TABLE.after) : usual;
  const isNumbered = numberOf(block) !== undefined;
  const place = parts.numbering.placeOf(index, style);
  const runs = block.kind === "title" ? brokenByPhrase(block.runs, STYLES.title) : block.runs;
  let children = textRuns(isNumbered ? afterNumber(runs) : runs, parts);
  if (parts.numbering.isTarget(index)) children = bookmarked("Ref", index, children);
  if (name === "heading1") children = bookmarked("Toc", index, children);
  const options = {
    style,
    pageBreakBefore: turnsPage,
    keepNext,
    place,
    before: before === usual ? undefined : before,
    // Joining or leaving a list would otherwise displace the style's indent.
    indent: place && indent * size,
    mark: [
      ...(block.change ? [changeMark(block.change, parts)] : []),
      ...(isNumbered && block.runs[0]?.bold ? [element("w:b")] : []),
    ],
  };
  return paragraphOf(options, children);
}

/** Two tables that touch become one in Word, and only a paragraph can open a page. */
function spacer(pageBreakBefore: boolean): Paragraph {
  const spacing = { line: twips(pageBreakBefore ? 1 : TABLE.after), lineRule: LineRuleType.EXACT };
  return new Paragraph({ pageBreakBefore, keepNext: true, spacing });
}

export function blockContent(block: Block, setting: Setting, parts: Parts): FileChild[] {
  const { turnsPage, followsTable, keepNext } = setting;
  const lead = turnsPage || (isTable(block) && followsTable) ? [spacer(turnsPage)] : [];
  switch (block.kind) {
    case "cover":
      return coverParagraphs(block, parts);
    case "contents":
      return contentsField(block, parts, turnsPage);
    case "table":
      return [...lead, ...ruledTable(block, keepNext, parts)];
    case "signatures":
      return [...lead, ...signatureTable(block, parts)];
    case "chart":
      return [...lead, ...chartParagraphs(block, parts)];
    case "page-break":
      return [];
    default:
      return [textParagraph(block, setting, parts)];
  }
}
