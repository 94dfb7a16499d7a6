import { isOn, type Styles } from "./docx-styles.ts";
import { symbolIn, UNKNOWN_CHARACTER, withSymbols } from "./symbols.ts";
import type { UnreadKind } from "./unread.ts";
import { attribute, child, childrenNamed, type Element, property } from "./xml.ts";

/** What the reader of the accepted text does not see, and the second copy that Word keeps of each text box. */
export const UNSEEN = new Set(["del", "moveFrom", "pPr", "rPr", "Fallback", "sdtPr", "rt"]);
const CHARACTERS = new Map(Object.entries({ tab: "\t", ptab: "\t", br: " ", cr: " ", noBreakHyphen: "-" }));

export interface ParagraphText {
  raw: string;
  textBoxes: Element[];
  unread: UnreadKind[];
}

/** A drop-down form field keeps its choice in its settings, and has no text. */
function chosenIn(list: Element): string {
  const choice = Number(property(list, "result") ?? property(list, "default") ?? 0);
  return attribute(childrenNamed(list, "listEntry")[choice], "val") ?? "";
}

/** An equation's fractions, brackets and powers, as they would be typed on one line. */
function typed(node: Element, parts: readonly string[]): string | undefined {
  if (node.name === "f") return `(${parts.at(-2)})/(${parts.at(-1)})`;
  if (node.name === "sSup") return `${parts.at(-2)}^(${parts.at(-1)})`;
  return node.name === "d" ? `(${parts.join("")})` : undefined;
}

export function textOfParagraph(paragraph: Element, styles: Styles): ParagraphText {
  const textBoxes: Element[] = [];
  const unread: UnreadKind[] = [];

  function textOfRun(run: Element): string {
    const setting = (name: string): Element | undefined => styles.ofRun(run, paragraph, name);
    const isHidden = isOn(setting("vanish"));
    if (isHidden || isOn(setting("strike")) || isOn(setting("dstrike"))) {
      if (child(run, "sym") || childrenNamed(run, "t").some(({ text }) => text.trim()))
        unread.push(isHidden ? "hidden" : "struck");
      return "";
    }
    const font = attribute(setting("rFonts"), "ascii") ?? "";
    const words = run.children.map(textIn).join("");
    const isFootnoteMark = attribute(setting("vertAlign"), "val") === "superscript" && !/\p{L}/u.test(words);
    if (isFootnoteMark) return "";
    if (font === "Symbol" && !child(run, "sym"))
      return withSymbols(words.replace(/[\xa1-\xff]/g, (one) => symbolIn(font, one.charCodeAt(0))));
    return withSymbols(words, /dings/i.test(font) ? font : undefined);
  }

  function textIn(node: Element): string {
    if (UNSEEN.has(node.name)) return "";
    if (node.name === "t") return node.text;
    if (node.name === "r") return textOfRun(node);
    if (node.name === "ddList") return chosenIn(node);
    if (node.name === "sym")
      return symbolIn(attribute(node, "font") ?? "Symbol", Number.parseInt(attribute(node, "char") ?? "", 16));
    if (node.name === "txbxContent") {
      textBoxes.push(node);
      return "";
    }
    const parts = node.children.map(textIn);
    return typed(node, parts) ?? CHARACTERS.get(node.name) ?? parts.join("");
  }

  const raw = textIn(paragraph);
  return { raw, textBoxes, unread: raw.includes(UNKNOWN_CHARACTER) ? [...unread, "symbol"] : unread };
}
