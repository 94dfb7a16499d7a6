import type { FileReport, Finding } from "../../rules/finding.ts";
import { Exact } from "../../values/exact.ts";

const FLOORS = ["price-floor", "stated-price-floor", "soe-price", "every-average", "par-value"];

export interface LowestPrice {
  /** Undefined where the averages are not all known. */
  price: Exact | undefined;
  /** What the rules say of that price, or what they lack. */
  findings: Finding[];
}

/** Raises the price to each floor that a rule holds against it, so that the offer and the check cannot disagree. */
export async function lowestPrice(
  checkAt: (price: Exact) => Promise<FileReport>,
  price = Exact.of("0.01"),
): Promise<LowestPrice> {
  const { findings: all } = await checkAt(price);
  const findings = all.filter(({ rule }) => FLOORS.includes(rule));
  const limits = findings.flatMap(({ limit }) => (limit === undefined ? [] : Exact.of(limit).round(2, "up")));
  const highest = Exact.max(price, ...limits);
  if (highest.gt(price)) return lowestPrice(checkAt, highest);
  const lacking = findings.filter(({ status }) => status === "missing");
  const aboutFile = all.filter(({ rule, status }) => rule === "price-file" && status !== "pass");
  return lacking.length > 0 || aboutFile.some(({ status }) => status === "fail")
    ? { price: undefined, findings: [...aboutFile, ...lacking] }
    : { price, findings: [...findings, ...aboutFile] };
}
