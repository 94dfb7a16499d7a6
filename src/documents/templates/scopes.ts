import { didYouMean } from "../../messages/nearest.ts";
import { sentences, type Text, text } from "../../messages/text.ts";
import type { Origin } from "./syntax.ts";

// How a name is found, for both the values of a run and the types of a check, so that the two cannot disagree.

/** `outer` is innermost first, and its last holds the document's variables. */
export function scopesFrom<T>(origin: Exclude<Origin, "data">, current: T, outer: readonly T[]): readonly T[] {
  if (origin === "this") return [current];
  return origin === 0 && current !== outer[0] ? [current, ...outer] : outer.slice(origin);
}

/** A partial's named arguments are in its current item but in no scope yet, and must stay visible inside a block. */
export function scopesInside<T>(item: T, alias: T | undefined, current: T, outer: readonly T[]): T[] {
  return [item, ...(alias ? [alias] : []), ...scopesFrom(0, current, outer)];
}

export function noVariable(name: string, known: readonly string[]): Text {
  return sentences(
    text(`模板中没有“${name}”这个变量。`, `The template has no variable "${name}".`),
    didYouMean(name, known),
  );
}
