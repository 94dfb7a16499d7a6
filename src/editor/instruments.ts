import { INSTRUMENT_WORDS } from "../ledger/words.ts";
import type { Path } from "../messages/problem.ts";
import type { Instrument } from "../plan/model.ts";
import { choiceFrom, definition } from "../plan/schema.ts";
import { type Fields, fieldsOf, itemsOf, textOf, type Value, valueIn } from "./edits.ts";

/** The award that a field is in or is about, or else all. */
export function awardsAt(data: Value, path: Path): Fields[] {
  const named = valueIn(data, [...path.slice(0, -1), "award"]);
  const isConcerned = ({ id }: Fields, index: number): boolean =>
    path[0] === "awards" && path.length > 1 ? index === path[1] : !named || named === id;
  return itemsOf(fieldsOf(data).awards).map(fieldsOf).filter(isConcerned);
}

export function instrumentsAt(data: Value, path: Path = []): Instrument[] {
  const typed = awardsAt(data, path).map(({ instrument }) => textOf(instrument));
  return [...new Set(typed.flatMap((each) => choiceFrom(definition("Instrument"), each) ?? []))] as Instrument[];
}

/** Such as 行权／解除限售. */
export function actOf(instruments: readonly Instrument[]): string {
  return [...new Set(instruments.map((each) => INSTRUMENT_WORDS[each].act))].join("／") || "行权";
}

/** The schema's labels and help must suit every instrument at once. */
export function inOwnWords(words: string, data: Value, path: Path): string {
  const [instrument, other] = instrumentsAt(data, path);
  if (!instrument || other) return words;
  const isEsop = instrument === "esop";
  const price = isEsop ? "购买价格" : instrument === "option" ? "行权价格" : "授予价格";
  const own = words
    .replace(/行使权益|行使|行权或归属/g, INSTRUMENT_WORDS[instrument].act)
    .replace(/授予价格(?:、行权价格或购买价格)?/g, price)
    .replace(/回购或收回/g, isEsop ? "收回" : "回购");
  return isEsop
    ? own
        .replace(/激励对象/g, "持有人")
        .replace(/回购利息/g, "利息")
        .replace(/^有效期/, "存续期")
    : own;
}
