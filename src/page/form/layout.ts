import type { Path } from "../../messages/problem.ts";
import { PLAN_SCHEMA } from "../../plan/schema.ts";

/** The schema says what the fields are. This file only arranges them, and a field that it omits is still shown. */

export interface Step {
  id: string;
  title: string;
  sections: readonly string[];
  /** It records what happened, and sets no terms. */
  isRecord?: boolean;
}

const NAMED_STEPS: readonly Step[] = [
  { id: "company", title: "公司情况", sections: ["company", "declarations", "otherPlans"] },
  { id: "terms", title: "计划概要", sections: ["plan", "esop"] },
  { id: "awards", title: "授予与分配", sections: ["awards"] },
  { id: "performance", title: "业绩考核", sections: ["performance"] },
  { id: "leavers", title: "失效与回购", sections: ["shortfall", "leavers", "interest", "adjustment"] },
  {
    id: "dates",
    title: "程序与日期",
    sections: ["dates", "boardMeeting", "meeting", "disclosures", "calendar"],
    isRecord: true,
  },
  { id: "events", title: "后续事件", sections: ["events", "records", "done"], isRecord: true },
];

const LAST_STEP: Step = {
  id: "other",
  title: "表述与其他",
  sections: [...new Set(["wording", ...Object.keys(PLAN_SCHEMA.properties ?? {})])].filter(
    (name) => !NAMED_STEPS.some(({ sections }) => sections.includes(name)),
  ),
};

export const STEPS: readonly Step[] = [...NAMED_STEPS, LAST_STEP];

export function stepOf([section]: Path): Step {
  return STEPS.find(({ sections }) => sections.includes(String(section))) ?? LAST_STEP;
}

const words = (list: string): string[] => list.split(" ");

const RARE_INPUTS = words(
  "volatilityFrom dividendYield years unitValue lockUp unitDecimals firstMonth monthsInFirstYear",
);

/** Folded away while empty, by the name of what holds them. */
const RARE = new Map([
  ["", words("esop interest adjustment calendar")],
  ["company", words("netAssetsPerShare smallOrTech strategicTransformation unprofitable treasuryShares reviewer")],
  ["declarations", words("outsideDirectorMajority committeeAllOutside cleanRecord noOtherListedPlan")],
  [
    "plan",
    words(
      "averagesFrom firstPlan officerHoldback officerHoldbackForm officerHoldbackTerm negotiationDays blackout shortSwingDeferral changeOfControlDays declined nonCompeteMonths mayCancelTranche",
    ),
  ],
  ["awards", words("extraLock countFrom dividends")],
  [
    "grants",
    words(
      "name reserve registrationClose signBy payBy lapsed price averages averagesFrom pricing lateTranches grantBy sharedWith countFrom valuation",
    ),
  ],
  ["pricing", words("ratio selfSet basis")],
  ["estimate", RARE_INPUTS],
  ["valuation", ["date", ...RARE_INPUTS]],
  ["performance", words("grantTarget peers")],
  ["dates", words("staffConsultation stateApproval stateApprovalAnnounced conditionsMet lastTermination")],
  ["events", words("award grant interestRate cashDeclared unitPayouts benchmarks")],
  ["wording", words("majorHolderRationale foreignRationale peerRationale agreementPrefix extraLaws custom")],
]);

/** Filled in by the page, and folded away even so. */
const TECHNICAL = new Map([
  ["", words("$schema format")],
  ["awards", words("id")],
  ["grants", words("id")],
]);

function holderName(path: Path): string {
  return String(path.slice(0, -1).findLast((step) => typeof step === "string") ?? "");
}

export function isRare(path: Path): boolean {
  return RARE.get(holderName(path))?.includes(String(path.at(-1))) ?? false;
}

export function isTechnical(path: Path): boolean {
  return TECHNICAL.get(holderName(path))?.includes(String(path.at(-1))) ?? false;
}

/** Lists of choices in which neither order nor repetition means anything. */
export function isChecklist(path: Path): boolean {
  return path.at(-1) === "sources";
}

/** A table's further fields are behind each row's own button. */
export const MOST_COLUMNS = 7;
