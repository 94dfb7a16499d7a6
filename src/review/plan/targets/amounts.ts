import { Exact } from "../../../values/exact.ts";
import { statedRatio } from "../../../values/format.ts";
import type { Spot } from "../../draft/model.ts";
import { Sourced } from "../sourced.ts";
import type { Amount } from "./model.ts";
import * as WORDS from "./words.ts";

const SCALES: Record<string, number> = { 万: 1e4, 亿: 1e8 };

export function readAmount(words: string, at: Spot, columnUnit = ""): Amount | undefined {
  const { number, scale: ownScale, unit: ownUnit } = WORDS.COMPARED_AMOUNT.exec(words)?.groups ?? {};
  if (!number) return undefined;
  const [, scale = "", unit = ""] = /^([万亿]?)(.*)$/.exec(`${ownScale}${ownUnit}` || columnUnit) ?? [];
  const digits = number.replaceAll(",", "");
  const value = unit === "%" ? Exact.of(digits).over(100) : Exact.of(digits).times(SCALES[scale] ?? 1);
  return { value, written: unit === "%" ? statedRatio(value) : digits + scale, unit, at };
}

export function sourced(amount: Amount | undefined): Sourced | undefined {
  return amount && new Sourced(amount.written, amount.at);
}

export function shareOf(amount: Amount, share: Exact): Amount {
  const value = amount.value.times(share);
  const scale = amount.written.replace(/[^万亿]/g, "");
  const written = amount.unit === "%" ? statedRatio(value) : `${value.over(SCALES[scale] ?? 1)}${scale}`;
  return share.eq(1) ? amount : { ...amount, value, written };
}
