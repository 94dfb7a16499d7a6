import { holderOf } from "../../editor/applicability.ts";
import type { Path } from "../../messages/problem.ts";
import { definition, PLAN_SCHEMA } from "../../plan/schema.ts";

/** The schema says what the fields are. This file only arranges them, and a field that it omits is still shown. */

export interface FormTab {
  id: string;
  title: string;
  sections: readonly string[];
  /** It records what happened, and sets no terms. */
  isRecord?: boolean;
}

const NAMED_TABS: readonly FormTab[] = [
  { id: "company", title: "公司情况", sections: ["company", "declarations", "otherPlans"] },
  { id: "terms", title: "计划概要", sections: ["plan", "esop"] },
  { id: "awards", title: "授予与分配", sections: ["awards"] },
  { id: "performance", title: "业绩考核", sections: ["performance"] },
  { id: "leavers", title: "异动与失效", sections: ["shortfall", "leavers", "interest", "adjustment"] },
  {
    id: "dates",
    title: "程序与日期",
    sections: ["dates", "boardMeeting", "meeting", "disclosures", "calendar"],
    isRecord: true,
  },
  { id: "events", title: "后续事件", sections: ["events", "records", "done"], isRecord: true },
];

const LAST_TAB: FormTab = {
  id: "other",
  title: "表述与其他",
  sections: [...new Set(["wording", ...Object.keys(PLAN_SCHEMA.properties ?? {})])].filter(
    (name) => !NAMED_TABS.some(({ sections }) => sections.includes(name)),
  ),
};

export const FORM_TABS: readonly FormTab[] = [...NAMED_TABS, LAST_TAB];

export function tabOf([section]: Path): FormTab {
  return FORM_TABS.find(({ sections }) => sections.includes(String(section))) ?? LAST_TAB;
}

const words = (list: string): string[] => list.split(" ");

const RARE_INPUTS = words(
  "volatilityFrom dividendYield years unitValue lockUp unitDecimals firstMonth monthsInFirstYear",
);

/** Folded away while empty, by the name of what holds them. */
const RARE = new Map([
  ["", words("interest adjustment calendar conventions done")],
  ["company", words("restrictedShares netAssetsPerShare smallOrTech strategicTransformation treasuryShares reviewer")],
  [
    "plan",
    words(
      "averagesFrom officerHoldback negotiationDays blackout shortSwingDeferral ifDissolved declined nonCompeteMonths mayCancelTranche",
    ),
  ],
  ["awards", words("treasuryCost extraLock countFrom dividends")],
  [
    "grants",
    words(
      "name reserve registrationClose signBy payBy lapsed price averages averagesFrom pricing lateTranches grantBy sharedWith countFrom valuation ratings blend",
    ),
  ],
  ["leavers", words("vested graceMonths rating decidedBy clawback")],
  ["newcomer", words("unit idNumber majorHolder priorShares")],
  ["pricing", words("ratio selfSet")],
  ["estimate", RARE_INPUTS],
  ["valuation", ["date", ...RARE_INPUTS]],
  ["performance", words("grantTarget unitRatings blend appeals peers")],
  ["dates", words("supplementaryNotice lastTermination")],
  ["boardMeeting", words("motions")],
  ["board", words("motions")],
  ["records", Object.keys(definition("StepRecord").properties ?? {})],
  ["events", words("award grant cashDeclared unitPayouts unitRatings benchmarks newcomer")],
  [
    "wording",
    words(
      "targetAdjustment extraConditions majorHolderRationale foreignRationale peerRationale valuationBasis costOutlook managementAgreement boardStatement agreementPrefix extraLaws custom",
    ),
  ],
]);

/** Nothing can be said of these while the plan is a draft. */
const AFTER_APPROVAL = new Map([
  ["", words("meeting")],
  ["grants", words("granted registered source")],
]);

/** Filled in by the page, and folded away even so. */
const TECHNICAL = new Map([
  ["", words("$schema format")],
  ["awards", words("id")],
  ["grants", words("id")],
]);

function isListed(lists: ReadonlyMap<string, string[]>, path: Path): boolean {
  return lists.get(holderOf(path))?.includes(String(path.at(-1))) ?? false;
}

export function isRare(path: Path, isApproved: boolean): boolean {
  const isOfCondition = /^(?:grantTarget|target|any|all|weighted)$/.test(holderOf(path)) || path.at(-3) === "targets";
  return isOfCondition || isListed(RARE, path) || (!isApproved && isListed(AFTER_APPROVAL, path));
}

export function isTechnical(path: Path): boolean {
  return isListed(TECHNICAL, path);
}

/** Lists of choices in which neither order nor repetition means anything. */
export function isChecklist(path: Path): boolean {
  return path.at(-1) === "sources";
}

/** A table's further fields are behind each row's own button. */
export const MOST_COLUMNS = 7;
