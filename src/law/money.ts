import { day } from "../values/day.ts";
import { Exact } from "../values/exact.ts";
import { law, since } from "./provision.ts";
import { depositBenchmark, taxExtensions, taxNotice2018, taxNotice2023 } from "./sources.ts";

export interface DepositRate {
  fullYears: number;
  rate: Exact;
}

/** The three-year rate and the start date are recalled. */
export const DEPOSIT_RATES = law<readonly DepositRate[]>(
  "存款基准利率（不满两年／不满三年／三年以上）",
  "Benchmark deposit rates (under two years / under three / longer)",
  since(
    "2015-10-24",
    [
      { fullYears: 0, rate: Exact.percent("1.50") },
      { fullYears: 2, rate: Exact.percent("2.10") },
      { fullYears: 3, rate: Exact.percent("2.75") },
    ],
    depositBenchmark(),
  ),
);

export interface TaxBracket {
  /** The bracket is for income above this. */
  above: number;
  rate: Exact;
  quickDeduction: number;
}

const bracket = (above: number, percent: number, quickDeduction: number): TaxBracket => ({
  above,
  rate: Exact.percent(percent),
  quickDeduction,
});

const ANNUAL_BRACKETS = [
  bracket(0, 3, 0),
  bracket(36_000, 10, 2_520),
  bracket(144_000, 20, 16_920),
  bracket(300_000, 25, 31_920),
  bracket(420_000, 30, 52_920),
  bracket(660_000, 35, 85_920),
  bracket(960_000, 45, 181_920),
];

export const TAX_BRACKETS = law<readonly TaxBracket[]>(
  "股权激励所得单独计税的税率表",
  "Brackets for incentive income, taxed on its own",
  since("2019-01-01", ANNUAL_BRACKETS, taxNotice2018("二")),
  since("2022-01-01", ANNUAL_BRACKETS, taxExtensions()),
  since("2024-01-01", ANNUAL_BRACKETS, taxNotice2023("一")),
);

/** Taxing incentive income apart from other income is a temporary relief. */
export const SEPARATE_TAX_ENDS = day("2027-12-31");
