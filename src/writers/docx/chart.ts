import { LineRuleType, Paragraph, TextRun, type XmlComponent } from "docx";
import type { Chart } from "../../documents/tree.ts";
import { chartPictures, type Label, type Picture } from "../layout/picture.ts";
import { type Box, OPTICAL_MIDDLE } from "../layout/piece.ts";
import { COLOURS, type Colour, TABLE, TEXT_AREA } from "../layout/style.ts";
import type { Parts } from "./parts.ts";
import { element, twips } from "./xml.ts";

const DRAWING = "http://schemas.openxmlformats.org/drawingml/2006/main";
const GROUP = "http://schemas.microsoft.com/office/word/2010/wordprocessingGroup";
/** The reader's fonts may run wider than measured, and a label must not wrap. */
const LABEL_SLACK = 12;
const LABEL_HEIGHT = 14;

type Frame = Pick<Box, "x" | "y" | "width" | "height">;

const emu = (points: number): number => Math.round(points * 12_700);
const node = (name: string, ...children: XmlComponent[]): XmlComponent => element(name, undefined, ...children);

function placement({ x, y, width, height }: Frame, names = ["a:off", "a:ext"]): XmlComponent[] {
  const [offset = "", extent = ""] = names;
  return [element(offset, { x: emu(x), y: emu(y) }), element(extent, { cx: emu(width), cy: emu(height) })];
}

function paintOf(colour: Colour | undefined): XmlComponent {
  return colour ? node("a:solidFill", element("a:srgbClr", { val: COLOURS[colour] })) : node("a:noFill");
}

function outline(frame: Frame, geometry: string, fill?: Colour, stroke?: Colour): XmlComponent {
  return node(
    "wps:spPr",
    node("a:xfrm", ...placement(frame)),
    element("a:prstGeom", { prst: geometry }, node("a:avLst")),
    paintOf(fill),
    element("a:ln", { w: emu(TABLE.rule) }, paintOf(stroke)),
  );
}

function boxShape(box: Box): XmlComponent[] {
  const geometry = box.kind === "diamond" ? "diamond" : box.width === 0 || box.height === 0 ? "line" : "rect";
  return [node("wps:cNvSpPr"), outline(box, geometry, box.fill, box.stroke), node("wps:bodyPr")];
}

function labelShape({ text, x, baseline, width, size, colour }: Label): XmlComponent[] {
  const y = baseline - OPTICAL_MIDDLE * size - LABEL_HEIGHT / 2;
  const frame = { x, y, width: Math.min(width + LABEL_SLACK, TEXT_AREA.width - x), height: LABEL_HEIGHT };
  const paragraph = new Paragraph({
    spacing: { line: twips(size * 1.3), lineRule: LineRuleType.EXACT },
    children: [new TextRun({ text, size: size * 2, color: COLOURS[colour] })],
  });
  return [
    element("wps:cNvSpPr", { txBox: 1 }),
    outline(frame, "rect"),
    node("wps:txbx", node("w:txbxContent", paragraph)),
    element("wps:bodyPr", { wrap: "square", lIns: 0, tIns: 0, rIns: 0, bIns: 0, anchor: "ctr" }, node("a:noAutofit")),
  ];
}

function drawing({ height, parts: shapes }: Picture, parts: Parts): XmlComponent {
  const frame = { x: 0, y: 0, width: TEXT_AREA.width, height };
  const named = (name: string, id = parts.nextId()): XmlComponent => element(name, { id, name: `时间表 ${id}` });
  const group = node(
    "wpg:wgp",
    node("wpg:cNvGrpSpPr"),
    node("wpg:grpSpPr", node("a:xfrm", ...placement(frame), ...placement(frame, ["a:chOff", "a:chExt"]))),
    ...shapes.map((part) =>
      node("wps:wsp", named("wps:cNvPr"), ...(part.kind === "label" ? labelShape(part) : boxShape(part))),
    ),
  );
  const inline = element(
    "wp:inline",
    { distT: 0, distB: 0, distL: 0, distR: 0 },
    element("wp:extent", { cx: emu(frame.width), cy: emu(height) }),
    named("wp:docPr"),
    element("a:graphic", { "xmlns:a": DRAWING }, element("a:graphicData", { uri: GROUP }, group)),
  );
  return node("w:r", node("w:drawing", inline));
}

/** Word's own shapes, grouped, so that the picture is sharp and its words can be edited. */
export function chartParagraphs(chart: Chart, parts: Parts): Paragraph[] {
  const spacing = { before: twips(TABLE.before), after: twips(TABLE.after) };
  return chartPictures(chart, TEXT_AREA.height * 0.85).map(
    (picture) => new Paragraph({ spacing, children: [drawing(picture, parts)] }),
  );
}
