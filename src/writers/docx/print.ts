import { type IContext, XmlComponent } from "docx";
import { utf8 } from "../../formats/bytes.ts";
import { escapeMarkup } from "../../formats/printable.ts";

const decoder = new TextDecoder();

/** The form in which the docx package holds XML just before it prints it. */
type Prepared = string | { [name: string]: unknown };

const PRINTED = "printed";

function printAttributes(attributes: object): string {
  return Object.entries(attributes)
    .map(([name, value]) => (value === undefined ? "" : ` ${name}="${escapeMarkup(String(value))}"`))
    .join("");
}

function printNode(node: Prepared): string {
  if (typeof node === "string") return escapeMarkup(node);
  const [name, content] = Object.entries(node)[0] ?? [];
  if (!name) return "";
  if (name === PRINTED) return content as string;
  let [attributes, children] = ["", ""];
  for (const child of (Array.isArray(content) ? content : [content]) as Prepared[]) {
    if (typeof child !== "string" && child._attr) attributes += printAttributes(child._attr);
    else children += printNode(child);
  }
  return `<${name}${attributes}${children ? `>${children}</${name}>` : "/>"}`;
}

export function print(components: readonly XmlComponent[]): string {
  const context = { stack: [] } as unknown as IContext;
  return components.map((component) => printNode(component.prepForXml(context) ?? "")).join("");
}

/**
 * One component for each item, printed at once. Left to itself, the package holds three trees of the whole document,
 * which for a list of 10,000 holders takes over 500 MB.
 */
export class PrintedEach<Item> extends XmlComponent {
  readonly #xml: string;

  constructor(items: readonly Item[], make: (item: Item, index: number) => XmlComponent) {
    super(PRINTED);
    // Encoding each piece flattens it: a string built by concatenation holds on to every part.
    const chunks = items.map((item, index) => utf8(print([make(item, index)])));
    this.#xml = chunks.map((chunk) => decoder.decode(chunk)).join("");
  }

  override prepForXml(): Record<string, string> {
    return { [PRINTED]: this.#xml };
  }
}
