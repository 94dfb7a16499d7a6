import type { Fields } from "../edits.ts";

/** The form of a plan's targets. What is measured, and how much is asked, are the company's to give. */
export interface BlankTargets {
  metrics: Fields;
  targets: Fields;
  grantTarget?: Fields;
}

export function usualTargets(years: readonly string[]): BlankTargets {
  const growth = { metric: "metric1", growthOver: `${Number(years[0]) - 1}`, atLeast: "" };
  return { metrics: { metric1: {} }, targets: Object.fromEntries(years.map((year) => [year, growth])) };
}

/** The state's rules ask for three classes of metric, a comparison with the industry and, of most, a target for the grant. */
export function stateTargets(years: readonly string[], hasGrantTarget: boolean): BlankTargets {
  const lastYear = Number(years[0]) - 1;
  const over = (base: number): Fields => {
    const measured: Fields[] = [{ metric: "metric1" }, { metric: "metric2", growthOver: `${base}` }];
    return {
      all: [
        ...measured.map((measure) => ({ ...measure, atLeast: "" })),
        ...measured.map((measure) => ({ ...measure, industryMean: "true" })),
        { metric: "metric3", met: "true" },
      ],
    };
  };
  return {
    metrics: { metric1: { unit: "%", class: "return" }, metric2: { class: "growth" }, metric3: { class: "quality" } },
    targets: Object.fromEntries(years.map((year) => [year, over(lastYear)])),
    grantTarget: hasGrantTarget ? { year: `${lastYear}`, ...over(lastYear - 1) } : undefined,
  };
}
