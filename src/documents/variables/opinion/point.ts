import type { Citation, Law } from "../../../law/provision.ts";
import type { Ledger } from "../../../ledger/ledger.ts";
import type { Matter } from "../../../ledger/matters.ts";
import { formatPath, type Path } from "../../../messages/problem.ts";
import type { Plan, StepRecord } from "../../../plan/model.ts";
import type { Recorded } from "../../../plan/records.ts";
import { defeatedMotions } from "../../../plan/votes.ts";
import type { Day } from "../../../values/day.ts";
import { bodyVariables } from "../company.ts";
import type { HistoryContext } from "../events/holdings.ts";

/** Something that only people can verify. */
export type Fact = keyof NonNullable<StepRecord["confirmed"]>;

/** What one opinion is about. Its `plan` knows nothing later than `knownOn`. */
export interface Subject {
  plan: Plan;
  knownOn: Day;
  /** Has the plan with all its events, to which `matters` and `ledger` belong. */
  context: HistoryContext;
  record: Recorded;
  /** The opinion's own date, whose law it cites. */
  issued: Day;
  /** Those on which the board resolves. None for the draft. */
  matters: readonly Matter[];
  ledger(): Ledger;
}

/** One thing that was examined. A `doubt` is a rule's warning, which counsel must weigh. */
export interface Check {
  state: "met" | "ahead" | "gap" | "doubt" | "breach";
  /** A sentence without its full stop. */
  text: string;
  field: string;
  /** Of a verdict. */
  rule?: string;
  citation?: Citation;
}

/** One thing on which counsel must conclude. */
export interface Point {
  id: string;
  title: string;
  /** The section that it shares with its neighbours. */
  under?: string;
  /** The favourable conclusion. */
  claim: string;
  law: readonly Law<unknown>[];
  /** The plan's own terms are an authority too. */
  citesPlan?: boolean;
  /** Each must give a verdict, and every verdict must be a pass. */
  rules?: readonly string[];
  /** These may have nothing to say, or say that something is not yet due. Anything else but a pass stands in the way. */
  ifRaised?: readonly string[];
  /** Those whose own words give the facts. */
  recites?: readonly string[];
  facts?: readonly Fact[];
  /** What the plan file shows and no rule judges. */
  checks?: readonly Check[];
  /** The matters whose grants and events the rules' verdicts must be about. By default any. */
  about?: readonly Matter[];
  /** It says that nothing is unlawful, so every other point must hold. */
  restsOnOthers?: boolean;
  /** What counsel should obtain and see. */
  evidence: readonly string[];
}

/** For a list with items that apply only sometimes. */
export function when<T>(condition: unknown, ...items: T[]): T[] {
  return condition ? items : [];
}

export function given(value: unknown, what: string, path: Path): Check {
  return { state: value === undefined ? "gap" : "met", text: what, field: formatPath(path) };
}

/** An objection matters even where the law asks for no opinion. */
export function reviewerAgrees({ record }: Subject, isRequired = true): Check[] {
  const { agrees, date } = record.committee ?? {};
  const path = [...record.path, "committee"];
  if (agrees === false) return [{ state: "doubt", text: "核查机构表示不同意", field: formatPath(path) }];
  return when(isRequired, given(agrees && date, "核查机构的审议日和意见", path));
}

/** The board's main counts are for its first motion, and a later one may have failed. */
export function laterMotionsCarried({ record }: Subject): Check[] {
  return defeatedMotions(record.board).map((id) => ({
    state: "breach",
    text: "有议案未获董事会通过",
    field: formatPath([...record.boardPath, "motions", id]),
  }));
}

/** An opinion cannot speak of a meeting that is later than itself. */
export function signedAfterMeetings({ record }: Subject): Check[] {
  const signed = record.papers?.["legal-opinion"]?.date;
  const isEarly = [record.board?.date, record.committee?.date].some((met) => signed && met && signed < met);
  const path = [...record.path, "papers", "legal-opinion", "date"];
  return when(isEarly, given(undefined, "出具日早于所述的会议，请核对", path));
}

/** Until 2025 the independent directors gave an opinion beside the supervisors'. */
export function meetingEvidence({ context, issued }: Subject): string[] {
  return [
    "董事会和核查机构的会议通知、签到表、表决票、记录和决议",
    ...when(bodyVariables(context, issued).independentsOpine, "独立董事的意见"),
  ];
}
