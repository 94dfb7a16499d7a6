import { formatPath, type Path, startsWith } from "../messages/problem.ts";
import { applyEdit, type Edit, fieldsOf, itemsOf, type Value, valueIn } from "./edits.ts";
import { type AmendedTerm, amendedTerms, differences, overlap, pathMeantBy, termsInForce } from "./terms.ts";

/** Edits are made to the terms in force. These turn them into edits to the file, as an amendment or as a correction. */

/** All that an edit may move or change. */
export function reachOf({ op, path }: Edit): Path {
  return op === "rename" || (op !== "set" && typeof path.at(-1) === "number") ? path.slice(0, -1) : path;
}

/** An amendment cannot remove a field, nor name every one, so it may have to restate the part that holds it. */
function restatable(path: Path, before: Value, after: Value): Path {
  const meant = pathMeantBy(formatPath(path), before);
  const isNameable = meant?.length === path.length && startsWith(meant, path);
  if (isNameable && valueIn(after, path) !== undefined) return path;
  return path.length > 1 ? restatable(path.slice(0, -1), before, after) : path;
}

/** The `changes` of an amendment that has the effect of these edits. */
export function changesFor(data: Value, edits: readonly Edit[]): Value {
  const before = termsInForce(data);
  const after = applyEdit(edits.reduce(applyEdit, before), { op: "remove", path: ["performance", "results"] });
  const paths = differences(applyEdit(before, { op: "remove", path: ["performance", "results"] }), after).map((path) =>
    restatable(path, before, after),
  );
  const outermost = paths.filter(
    (path) => !paths.some((other) => other.length < path.length && startsWith(path, other)),
  );
  return Object.fromEntries(outermost.map((path) => [formatPath(path), valueIn(after, path) ?? {}]));
}

export function nextEvent(data: Value): Path {
  return ["events", itemsOf(fieldsOf(data).events).length];
}

export function placeWithin({ path, place }: AmendedTerm, field: Path): Path {
  return [...place, ...field.slice(path.length)];
}

/**
 * Corrects each value where it was typed, which may be in an amendment. Undefined where the edits reshape a part that an
 * amendment reaches into, since nothing then says what the part was before it.
 */
export function asCorrection(data: Value, edits: readonly Edit[]): Edit[] | undefined {
  const amended = amendedTerms(data);
  if (!edits.some((edit) => amended.some(({ path }) => overlap(path, reachOf(edit))))) return [...edits];
  const before = termsInForce(data);
  const after = edits.reduce(applyEdit, before);
  const corrections = differences(before, after).map((field): Edit | undefined => {
    const [value, term] = [valueIn(after, field), amended.findLast(({ path }) => overlap(path, field))];
    if (term && !startsWith(field, term.path)) return undefined;
    const path = term ? placeWithin(term, field) : field;
    if (value !== undefined) return { op: "set", path, value };
    return term?.path.length === field.length ? undefined : { op: "remove", path };
  });
  return corrections.every((edit) => edit !== undefined) ? corrections : undefined;
}

/** A record must read the same in every version, so it is also written into each amendment that restates it. */
export function inEveryVersion(data: Value, edit: Edit): Edit[] {
  if (startsWith(edit.path, ["performance", "results"])) return [edit];
  const restating = amendedTerms(data).filter(({ path }) => startsWith(edit.path, path));
  return [edit, ...restating.map((term) => ({ ...edit, path: placeWithin(term, edit.path) }))];
}
