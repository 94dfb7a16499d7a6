import type { Calendar } from "../calendar/calendar.ts";
import type { Location, Path } from "../messages/problem.ts";
import type { Text } from "../messages/text.ts";
import type { Measure } from "../prices/series.ts";
import type { Day } from "../values/day.ts";
import type { Exact, Shares } from "../values/exact.ts";
import type * as Schema from "./generated/types.ts";

export type {
  Averages,
  Blend,
  Board,
  BoardMeeting,
  Company,
  Condition,
  Consolidation,
  Decision,
  Decline,
  Departure,
  Disclosure,
  Distribution,
  Estimate,
  Exercise,
  HolderMeeting,
  Instrument,
  LeaverReason,
  LeaverTerms,
  LockUp,
  Metric,
  PeriodicReport,
  PriceRule,
  Pricing,
  Rating,
  Repurchase,
  RightsIssue,
  Role,
  Sale,
  StepRecord,
  Termination,
  Tier,
  Tranche,
  Vote,
} from "./generated/types.ts";

/** A plan that has been read, and the way back from any of its values to the line that gave it. */
export interface PlanFile {
  file: string;
  plan: Plan;
  /** Every file that was read, the plan itself first. */
  sources: string[];
  /** A path to something absent gives the place of its nearest parent. */
  locate(path: Path): Location;
  /** What the user should know about the reading, such as roster columns that were ignored. */
  notes: Text[];
}

export interface Plan extends Omit<Schema.PlanFields, "awards" | "events" | "calendar"> {
  awards: Award[];
  /** In the order in which they apply. */
  events: PlanEvent[];
  calendar: Calendar;
  /** Every version of an amended plan has the whole list. See `planOn`. */
  amendments?: readonly Amendment[];
  /** The averages and volatility that come from files of daily prices. */
  fileFigures?: readonly FileFigure[];
  /** The plans that `otherPlans` leads to by their files, on every version. They have no links of their own. */
  linked?: readonly LinkedPlan[];
}

export interface FileFigure {
  kind: "average" | "volatility";
  label: Text;
  /** The field that names the file. */
  path: Path;
  file: string;
  /** The security that the file is of, where it must be the company's own. */
  code?: string;
  measure: Measure;
  /** What the plan gives beside the file. */
  typed?: { value: Exact; decimals: number; path: Path };
  /** False of a long average that the plan can do without. */
  isNeeded: boolean;
}

export interface LinkedPlan extends PlanFile {
  /** The entry of `otherPlans` that stands for it or, where none does, the one through which it was reached. */
  entry: number;
  /** The file that names it, where it has no entry of its own. */
  through?: string;
  /** Its own `otherPlans` leads back, so its tax takes in this plan's income. */
  leadsBack: boolean;
}

export interface Amendment {
  event: EventOf<"amendment">;
  /** The path of each changed field, and the place in the file that gives its new value. */
  changes: { path: Path; place: Path }[];
  before: Plan;
  after: Plan;
}

export interface Award extends Omit<Schema.AwardFields, "grants"> {
  path: Path;
  grants: Grant[];
}

export interface Grant extends Omit<Schema.GrantFields, "allocation"> {
  path: Path;
  award: Award;
  /** The table that the plan prints. Empty where the plan gives none. */
  allocation: (Holder | Group)[];
  /** Everyone known by name: the roster where there is one, and otherwise the named rows. */
  holders: Holder[];
  /** The day of the amendment that last set its price. */
  pricedOn?: Day;
  /** The last day of grant before `lateTranches` apply. Undefined while that hangs on a report with no date. */
  lastEarlyDay?: Day;
  /** The reserves of another award that this one is part of, so that it adds nothing to the plan's size. */
  drawsOn?: readonly Grant[];
}

/** A last day, or a report whose publication ends the time. */
export type CutOff = Day | Schema.PeriodicReport;

export interface Holder extends Omit<Schema.AllocationRow, "people"> {
  path: Path;
  id: string;
  name: string;
}

export interface Group {
  path: Path;
  group: string;
  people: number;
  quantity: Shares;
  role?: Schema.Role;
}

export interface Assessment extends Omit<Schema.AssessmentFields, "ratings"> {
  /** Grade or score by holder id, whether given inline or in a file. */
  ratings: ReadonlyMap<string, string>;
  ratingsFile?: string;
}

export type PlanEvent = (Exclude<Schema.EventFields, { type: "assessment" }> | Assessment) & {
  path: Path;
  award?: string;
  grant?: string;
};

export type EventOf<Type extends PlanEvent["type"]> = Extract<PlanEvent, { type: Type }>;
