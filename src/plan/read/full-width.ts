import type { Path } from "../../messages/problem.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import { childOf, dereference, isRecord, type SchemaNode, shapeAt, valueAt } from "../schema.ts";
import { FULL_WIDTH, slipIn } from "./yaml-syntax.ts";

/** An unquoted key or value that holds one of the marks. */
export interface Unquoted {
  typed: string;
  path: Path;
  isKey: boolean;
  /** It stands inside `{ }` or `[ ]`. */
  inBrackets: boolean;
  /** For a key, the one before it in the same map. */
  previousKey?: string;
}

export const FULL_WIDTH_MARK = /[，、；：“”‘’＂＇＃－—｛｝［］【】\u3000\u00a0]/;

const OPENS_WITH_QUOTE = /^[“”‘’＂＇]/;
const WHOLLY_QUOTED = /^[“”‘’＂＇][^“”‘’＂＇]*[“”‘’＂＇]?$/;
/** Free text, in which a quotation or a closing comma may well be meant. */
const SENTENCES = ["reason", "note", "label", "funding", "materials", "specialResolution", "motions"];

const OR_QUOTE = text(
  "若它确是内容的一部分，请给整个值加上半角引号。",
  "If it belongs to the text, put the whole value in plain quotes.",
);

/** A mark that YAML takes for text though it was meant as syntax. It would be right in prose, so the schema decides. */
export function fullWidthSlip(scalar: Unquoted, data: unknown): Text | undefined {
  const parent = shapeAt(data, scalar.path.slice(0, -1));
  // What the schema does not describe, such as a template's vocabulary, is left as typed.
  if (!parent.properties && !parent.items && !parent.additionalProperties) return undefined;
  return scalar.isKey ? keySlip(scalar, parent, data) : valueSlip(scalar, parent, shapeAt(data, scalar.path));
}

function keySlip(
  { typed, path, inBrackets, previousKey }: Unquoted,
  parent: SchemaNode,
  data: unknown,
): Text | undefined {
  const name = typed.trim();
  const known = childOf(parent, name) !== undefined;
  if (WHOLLY_QUOTED.test(name)) return FULL_WIDTH.quotes;
  if (/^[，、；]/.test(name)) return FULL_WIDTH.comma;
  if (/^\w+\s*：/.test(name)) return FULL_WIDTH.colon;
  if (inBrackets || !/^\s/.test(typed)) return known ? undefined : slipIn(name)?.mend;
  // YAML does not count this indentation, so the field lands further out than it appears.
  const above = previousKey === undefined ? undefined : [...path.slice(0, -1), previousKey];
  return !known || (above && fitsUnder(above, name, data)) ? FULL_WIDTH.indent : undefined;
}

/** Whether a field could belong to this value, or to the last entry within it. */
function fitsUnder(path: Path, name: string, data: unknown): boolean {
  const value = valueAt(data, path);
  if (typeof value !== "string" && childOf(shapeAt(data, path), name)) return true;
  const last = Array.isArray(value) ? value.length - 1 : isRecord(value) ? Object.keys(value).at(-1) : undefined;
  return last !== undefined && fitsUnder([...path, last], name, data);
}

function valueSlip({ typed, path, inBrackets }: Unquoted, parent: SchemaNode, shape: SchemaNode): Text | undefined {
  const value = typed.trim();
  const kind = shape["x-value"];
  if (!value) return FULL_WIDTH.trailingSpace;
  if (/^[\u3000\u00a0]+(?:[[{]|["'].*["']$)/.test(typed) && kind !== "prose") return FULL_WIDTH.spaceAfterColon;
  if (shape.type === "array" || shape.type === "object" || shape.oneOf)
    return /^[｛［【]/.test(value) ? FULL_WIDTH.brackets : slipIn(value)?.mend;
  if (/[\u3000\u00a0]#(?!\d)|\s＃(?!\d)/.test(typed)) return sentences(FULL_WIDTH.comment, OR_QUOTE);

  const swallowed = swallowedField(value, parent, inBrackets || kind !== "prose");
  if (swallowed) {
    const cause = text(
      `因为用了全角标点，${swallowed} 会被当作前一个值的一部分，而不是单独的字段。请改为半角的“, ”和“: ”。`,
      `After a full-width mark, ${swallowed} would be read as part of the value before it, not as a field. Use a plain ", " and ": ".`,
    );
    return sentences(cause, OR_QUOTE);
  }
  if (kind === "prose") return undefined;

  const field = String(path.findLast((step) => typeof step === "string"));
  const isSentence = SENTENCES.includes(field);
  if (parent.items && (inBrackets || shape.enum) && (kind === "text" ? /，/ : /[，、；]/).test(value))
    return isSentence ? undefined : sentences(FULL_WIDTH.listComma, kind === "text" && OR_QUOTE);
  if (isSentence) return undefined;
  if (WHOLLY_QUOTED.test(value) || (kind !== "text" && kind !== "file" && OPENS_WITH_QUOTE.test(value)))
    return sentences(FULL_WIDTH.quotes, OR_QUOTE);
  return /^，|，$/.test(value) ? sentences(FULL_WIDTH.comma, OR_QUOTE) : undefined;
}

/** A neighbouring field's name and colon, inside a value. */
function swallowedField(value: string, parent: SchemaNode, anyKey: boolean): string | undefined {
  if (parent.properties) {
    const names = [...value.matchAll(/(?<!\w)\w{1,40}(?=\s?[:：])/g)].map(([name]) => name);
    return names.find((name) => childOf(parent, name));
  }
  const entry = typeof parent.additionalProperties === "object" && dereference(parent.additionalProperties);
  if (!entry || !anyKey) return undefined;
  return (entry["x-value"] === "prose" ? /[，；]\s?([\w-]{1,40})：/ : /[，、；\s]\s?([^，、；\s]{1,40})[:：]/).exec(
    value,
  )?.[1];
}
