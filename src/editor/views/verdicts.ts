import { worstFirst } from "../../reports/findings/style.ts";
import { ruleInfo } from "../../reports/rule-catalogue.ts";
import type { FileReport, Finding } from "../../rules/finding.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, yuan } from "../../values/format.ts";
import type { Value } from "../edits.ts";
import { fieldOf, pathName } from "../fields.ts";
import type { Gauge, Verdicts } from "../protocol.ts";
import { fieldNote } from "./notes.ts";
import { inPageWords } from "./wording.ts";

/** The rules whose limit is a number of shares. */
const CAPS = [
  "total-cap",
  "individual-cap",
  "reserve-cap",
  "treasury-shares",
  "soe-total-cap",
  "soe-first-plan",
  "soe-two-year-cap",
  "soe-reserve",
];
const FLOORS = ["price-floor", "stated-price-floor", "soe-price"];

interface Measured {
  finding: Finding;
  actual: Exact;
  limit: Exact;
}

function measured(findings: readonly Finding[], rule: string): Measured[] {
  return findings.flatMap((finding) => {
    const { actual, limit } = finding;
    if (finding.rule !== rule || actual === undefined || limit === undefined) return [];
    return [{ finding, actual: Exact.of(actual), limit: Exact.of(limit) }];
  });
}

function gaugeOf({ finding, actual, limit }: Measured, data: Value): Omit<Gauge, "figures" | "margin"> {
  return {
    title: ruleInfo(finding.rule)?.title.zh ?? finding.rule,
    status: finding.status,
    path: finding.path && fieldOf(data, finding.path),
    actual: Number(actual.toFixed(4)),
    limit: Number(limit.toFixed(4)),
  };
}

export function againstCap(actual: Exact, limit: Exact): Pick<Gauge, "figures" | "margin"> {
  const gap = grouped(limit.minus(actual).abs());
  return {
    figures: `${grouped(actual)} ／ 上限 ${grouped(limit)}`,
    margin: actual.eq(limit) ? "恰在上限" : actual.lt(limit) ? `尚余 ${gap}` : `超出 ${gap}`,
  };
}

function priceGauge(measure: Measured, data: Value): Gauge {
  const { finding, actual, limit } = measure;
  const gauge = gaugeOf(measure, data);
  const gap = yuan(actual.minus(limit).abs());
  return {
    ...gauge,
    figures: `${finding.path?.[0] === "events" ? "变更后" : pathName(data, finding.path?.slice(0, -1) ?? [])} ${yuan(actual)} 元 ／ 下限 ${yuan(limit)} 元`,
    margin: actual.eq(limit) ? "恰在下限" : actual.lt(limit) ? `低 ${gap} 元` : `高 ${gap} 元`,
  };
}

export function verdictsOn(report: FileReport, data: Value): Verdicts {
  const findings = worstFirst(report.findings);
  return {
    notes: findings.map((finding) => fieldNote(finding, data)),
    remarks: report.notes.map(({ zh }) => inPageWords(zh, data)),
    gauges: {
      // Many people can be over the cap on one person, and the first stands for them all.
      caps: CAPS.flatMap((rule) => measured(findings, rule).slice(0, 1)).map((cap) => ({
        ...gaugeOf(cap, data),
        ...againstCap(cap.actual, cap.limit),
      })),
      prices: FLOORS.flatMap((rule) => measured(findings, rule)).map((price) => priceGauge(price, data)),
    },
  };
}
