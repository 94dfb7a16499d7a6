import { isPaidUp } from "../plan/grants.ts";
import type { Instrument } from "../plan/model.ts";

/** Fields as a plan file spells them. */
export type Row = Record<string, string>;

export interface UsualTerms {
  title: string;
  termMonths: string;
  tranches: Row[];
  reserveTranches: Row[];
  ratings: Row[];
  /** Only where holders have paid. */
  shortfall?: Row;
  leavers: Record<string, Row>;
}

export interface Circumstances {
  instrument: Instrument;
  /** Of the announcement. */
  year: number;
  firstAssessed: number;
  /** The state's rules ask for a longer wait, even tranches and a lower price for those who leave by choice or fault. */
  followsStateRules?: boolean;
}

const RATINGS = [
  { grade: "A", label: "优秀", payout: "100%" },
  { grade: "B", label: "合格", payout: "80%" },
  { grade: "C", label: "不合格", payout: "0%" },
];

/** The terms that most plans have, as a place to start from. None is a fact about a company. */
export function usualTerms({ instrument, year, firstAssessed, followsStateRules }: Circumstances): UsualTerms {
  const [isEsop, paidUp] = [instrument === "esop", isPaidUp(instrument)];
  const schedule = (wait: number, firstYear: number, shares: string[]): Row[] =>
    shares.map((share, index) => {
      const from = wait + 12 * index;
      return { from: `${from}`, ...(!isEsop && { to: `${from + 12}` }), share, year: `${firstYear + index}` };
    });
  const tranches = followsStateRules
    ? schedule(24, firstAssessed, ["1/3", "1/3", "1/3"])
    : schedule(12, firstAssessed, ["30%", "30%", "40%"]);
  const cost = followsStateRules ? "lower-of-grant-and-market" : "grant";
  const forfeit = (price: string): Row => ({ unvested: "forfeit", ...(paidUp && { price }) });
  const [atCost, withInterest] = [forfeit(cost), forfeit("grant-plus-interest")];
  const onDuty = followsStateRules ? withInterest : { unvested: "continue-unrated" };
  return {
    title: isEsop
      ? `${year} 年员工持股计划`
      : `${year} 年${instrument === "option" ? "股票期权" : "限制性股票"}激励计划`,
    termMonths: followsStateRules ? "72" : "60",
    tranches,
    reserveTranches: followsStateRules ? tranches : schedule(12, firstAssessed + 1, ["50%", "50%"]),
    ratings: RATINGS,
    shortfall: paidUp ? { company: followsStateRules ? cost : "grant-plus-interest", individual: cost } : undefined,
    leavers: {
      resignation: atCost,
      "contract-end": atCost,
      "not-renewed": withInterest,
      dismissal: atCost,
      layoff: withInterest,
      misconduct: atCost,
      retirement: withInterest,
      rehired: { unvested: "continue" },
      "work-injury": onDuty,
      "other-incapacity": withInterest,
      "death-on-duty": onDuty,
      "other-death": withInterest,
      "ineligible-post": withInterest,
      disqualified: atCost,
    },
  };
}
