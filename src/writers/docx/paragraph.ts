import { FileChild, type XmlComponent } from "docx";
import type { ListPlace } from "./numbering.ts";
import { element, twips } from "./xml.ts";

interface ParagraphOptions {
  style: string;
  keepNext: boolean;
  pageBreakBefore: boolean;
  place: ListPlace | undefined;
  /** In points, where they are not left to the style. */
  before: number | undefined;
  indent: number | undefined;
  /** The properties of the paragraph's mark, which its number takes. */
  mark: XmlComponent[];
}

const valued = (name: string, value: string | number): XmlComponent => element(name, { "w:val": value });

/** The package's own paragraph can join only a list that the package has defined. */
export function paragraphOf(options: ParagraphOptions, children: readonly XmlComponent[]): FileChild {
  const { style, keepNext, pageBreakBefore, place, before, indent, mark } = options;
  const properties = [
    valued("w:pStyle", style),
    keepNext && element("w:keepNext"),
    pageBreakBefore && element("w:pageBreakBefore"),
    place && element("w:numPr", undefined, valued("w:ilvl", place.depth), valued("w:numId", place.id)),
    before !== undefined && element("w:spacing", { "w:before": twips(before) }),
    indent !== undefined && element("w:ind", { "w:left": 0, "w:firstLine": twips(indent) }),
    mark.length > 0 && element("w:rPr", undefined, ...mark),
  ].flatMap((property) => property || []);
  const paragraph = new FileChild("w:p");
  for (const child of [element("w:pPr", undefined, ...properties), ...children]) paragraph.addChildElement(child);
  return paragraph;
}
