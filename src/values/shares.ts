import { Exact, type Shares } from "./exact.ts";

export function sumShares<T>(items: readonly T[], sharesOf: (item: T) => Shares): Shares {
  return items.reduce((sum, item) => sum + sharesOf(item), 0);
}

export function shareOf(part: Shares, whole: Shares): Exact {
  return Exact.of(part).over(whole);
}

/**
 * Makes a function that splits a holding by the given shares. The running total is rounded down, so the parts add up
 * to the holding: 10,005 at 30/30/40 is 3,001, 3,002 and 4,002.
 */
export function splitterBy(shares: readonly Exact[]): (holding: Shares) => Shares[] {
  const runningTotals = shares.map((_, index) => Exact.sum(shares.slice(0, index + 1)));
  return (holding) => {
    const reached = runningTotals.map((share) => share.ofShares(holding));
    return reached.map((total, index) => total - (reached[index - 1] ?? 0));
  };
}
