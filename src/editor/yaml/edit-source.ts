import { type Document, isAlias, isCollection, isNode, parseDocument } from "yaml";
import { InputError, type Path, refuseAny } from "../../messages/problem.ts";
import { readSource } from "../../plan/read/source.ts";
import { shapeAt } from "../../plan/schema.ts";
import { applyEdit, type Edit, isSame, type Value, valueIn } from "../edits.ts";
import { entriesAlong, entriesOf, entriesWithin } from "./outline.ts";
import { blockLines, inline, type Syntax } from "./render.ts";
import { Splicer } from "./splice.ts";

/** The data in a plan's text. A slip such as a field given twice is refused, since a form would hide it. */
export function dataIn(source: string, file: string): Value {
  const { data = {}, problems } = readSource(source, file);
  refuseAny(problems);
  return JSON.parse(JSON.stringify(data));
}

/**
 * Makes an edit in a plan's text and leaves the rest as it was typed. The result is read back: where a narrow change
 * would not mean what the edit means, as under a merge key, the nearest value around it is written out anew.
 */
export function editSource(original: string, edit: Edit, file: string): string {
  const before = dataIn(original, file);
  const after = applyEdit(before, edit);
  if (isSame(before, after)) return original;
  const syntax: Syntax = original.trimStart().startsWith("{") ? "json" : "yaml";
  const source = unshared(original, edit.op === "raise" ? edit.path.slice(0, -1) : edit.path, syntax);
  for (const candidate of candidates(source, edit, after, syntax)) if (readsAs(candidate, after)) return candidate;
  return `${syntax === "json" ? inline(after, syntax) : blockLines(after).join("\n")}\n`;
}

function outline(source: string): Document {
  return parseDocument(source, { schema: "failsafe", keepSourceTokens: true });
}

function readsAs(source: string, data: Value): boolean {
  try {
    return isSame(dataIn(source, ""), data);
  } catch (error) {
    if (error instanceof InputError) return false;
    throw error;
  }
}

/** Spells out every alias of what is about to change, so that the other places keep their values. */
function unshared(source: string, path: Path, syntax: Syntax): string {
  if (!source.includes("&")) return source;
  const document = outline(source);
  const along = entriesAlong(source, document.contents, path);
  const inside = along.length === path.length ? entriesWithin(source, along.at(-1)?.node) : [];
  const changing = new Set([...along, ...inside].map(({ node }) => node));
  for (const entry of entriesWithin(source, document.contents)) {
    const target = isAlias(entry.node) ? entry.node.resolve(document) : undefined;
    if (!isNode(target) || !changing.has(target)) continue;
    const spelt = new Splicer(source, syntax).replace(entry, target.toJS(document, { maxAliasCount: -1 }));
    return unshared(spelt, path, syntax);
  }
  return source;
}

/** Ways to make the edit, the narrowest first. */
function* candidates(source: string, edit: Edit, after: Value, syntax: Syntax): Generator<string> {
  const { path } = edit;
  const root = outline(source).contents;
  const along = entriesAlong(source, root, path);
  const splicer = new Splicer(source, syntax);
  const [deepest, absent] = [along.at(-1), path[along.length]];
  const holder = deepest ? deepest.node : root;

  if (absent === undefined && deepest) {
    if (edit.op === "set") yield splicer.replace(deepest, edit.value);
    else if (edit.op === "rename") yield splicer.rename(deepest, edit.key);
    else yield splicer[edit.op](deepest);
  } else if (absent !== undefined && isCollection(holder)) {
    const siblings = entriesOf(source, holder);
    const order = Object.keys(shapeAt(after, path.slice(0, along.length)).properties ?? {});
    const earlier = order.slice(0, Math.max(order.indexOf(String(absent)), 0));
    const previous = siblings.findLast(({ step }) => earlier.includes(String(step))) ?? siblings.at(-1);
    if (previous) yield splicer.addAfter(previous, absent, valueIn(after, path.slice(0, along.length + 1)) ?? null);
  }
  for (const [index, entry] of [...along.entries()].reverse())
    yield splicer.replace(entry, valueIn(after, path.slice(0, index + 1)) ?? null);
}
