import { type Location, type Path, startOf } from "../../messages/problem.ts";
import type { Finding } from "../../rules/finding.ts";
import type { Day } from "../../values/day.ts";
import type { Spot } from "../draft/model.ts";
import { firstMatch, locate } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { statesTerms } from "../statements/kind.ts";
import { GRANTED_LATE, schedulesOf } from "../statements/schedules.ts";
import { judgedFields, possibleDays, type Rounding } from "./bounds.ts";
import { checkPartialPlan, type Judgement, partialPlan } from "./partial.ts";
import { planOf } from "./plan.ts";
import { qualified } from "./qualify.ts";
import { type Fields, pruned, spotsIn, subtree } from "./sourced.ts";
import { tranchesOf } from "./tranches.ts";

export interface RuleBookResult extends Judgement {
  /** The figures that some verdict rests on. */
  judged: Spot[];
}

/** `review` adds up the draft's own tables, allowing for rounding. */
const DONE_BY_REVIEW = new Set(["allocation-sum"]);

/** The places behind a field, or else behind the nearest field above it that the draft states. */
function spotsAt(plan: Fields, path: Path): Spot[] {
  const spots = spotsIn(subtree(plan, path));
  return spots.length > 0 || path.length === 0 ? spots : spotsAt(plan, path.slice(0, -1));
}

function restatements({ stated }: Analysis, spot: Spot | undefined): Spot[] {
  const fact = stated.at(spot);
  return fact ? [...fact.agreeing, ...fact.dissenting] : [];
}

/** A price is judged against the averages, a tranche with its schedule, and the term against every schedule. */
function alsoBearingOn(analysis: Analysis, plan: Fields, path: Path): Spot[] {
  if (path.includes("tranches")) return spotsIn(subtree(plan, path.slice(0, path.indexOf("tranches") + 1)));
  if (path.includes("termMonths")) return analysis.schedules.flatMap(({ tranches }) => tranches.at(-1)?.to ?? []);
  return path.includes("price") ? analysis.averages.flatMap(({ average, floor }) => average ?? floor ?? []) : [];
}

/** The draft speaks of a reserve that is granted late, and no schedule for one was read. */
function lacksLateSchedule({ draft, schedules }: Analysis): boolean {
  return schedules.every(({ part }) => part !== "reserve") && firstMatch(draft.body, GRANTED_LATE) !== undefined;
}

async function judge(analysis: Analysis, plan: Fields, announced: Day, rounding: Rounding): Promise<Judgement> {
  const { file } = analysis.draft;
  const place = (path: Path): Location => {
    const [spot] = spotsAt(plan, path);
    return spot ? locate(analysis.draft, spot) : startOf(file);
  };
  const stated = await partialPlan(judgedFields(analysis, plan, announced, rounding));
  const { findings, unjudged } = checkPartialPlan({ file, plan: stated, sources: [file], locate: place, notes: [] });
  const isDoubtful = ({ rule }: Finding): boolean => rule === "reserve-term" && lacksLateSchedule(analysis);
  return {
    findings: findings.filter((finding) => !DONE_BY_REVIEW.has(finding.rule) && !isDoubtful(finding)),
    unjudged: [...unjudged, ...findings.filter(isDoubtful).map(({ rule }) => rule)].filter(
      (rule) => !DONE_BY_REVIEW.has(rule),
    ),
  };
}

function keyOf({ rule, path }: Finding): string {
  return [rule, path].join();
}

/** A verdict stands if it is the same on the first and the last day that the draft may date from. */
async function judgeWithinBounds(analysis: Analysis, plan: Fields): Promise<Judgement> {
  const [last, first] = possibleDays(analysis);
  const late = await judge(analysis, plan, last, "printed");
  const early = first < last ? await judge(analysis, plan, first, "printed") : late;
  const wordingOf = (finding: Finding): string => [keyOf(finding), finding.status, finding.message.en].join();
  const saidEarly = new Set(early.findings.map(wordingOf));
  const sure = late.findings.filter((finding) => saidEarly.has(wordingOf(finding)));
  const hasBreach = sure.some(({ status }) => status !== "pass");
  const rounded = hasBreach ? (await judge(analysis, plan, last, "kindest")).findings : [];
  const findings = sure.map((finding): Finding => {
    const { path = [], status, related } = finding;
    const survivesRounding = rounded.some((other) => keyOf(other) === keyOf(finding) && other.status === status);
    const others =
      status === "pass"
        ? []
        : [...restatements(analysis, spotsAt(plan, path)[0]), ...alsoBearingOn(analysis, plan, path)];
    return {
      ...qualified(analysis, finding, survivesRounding),
      related: [...related, ...others.map((spot) => locate(analysis.draft, spot))],
    };
  });
  const unsure = late.findings.filter((finding) => !sure.includes(finding)).map(({ rule }) => rule);
  return { findings, unjudged: [...late.unjudged, ...unsure] };
}

/** A plan file holds one schedule for each grant, but a draft may print others: for another class, or a third for the reserve. */
function withOtherSchedules(analysis: Analysis, plan: Fields): Fields | undefined {
  const used = new Set(spotsIn(plan.awards));
  const awards = analysis.instruments.flatMap((instrument, index) => {
    const others = schedulesOf(analysis.schedules, instrument).filter(
      ({ tranches }) => !tranches.some(({ from }) => used.has(from)),
    );
    const grants = others
      .slice(0, 8)
      .map((schedule, at) => ({ id: `other-${at + 1}`, tranches: tranchesOf(analysis, schedule) }));
    return grants.length > 0 ? [{ ...(subtree(plan, ["awards", index]) as Fields), grants }] : [];
  });
  return awards.length > 0 ? (pruned({ ...plan, awards }) as Fields) : undefined;
}

export async function runRuleBook(analysis: Analysis): Promise<RuleBookResult> {
  if (analysis.instruments.length === 0 || !statesTerms(analysis.identity.kind))
    return { findings: [], unjudged: [], judged: [] };
  const run = (plan: Fields): Promise<Judgement> => judgeWithinBounds(analysis, plan);
  const plan = planOf(analysis);
  const main = await run(plan);
  const variant = withOtherSchedules(analysis, plan);
  const others = variant
    ? (await run(variant)).findings.filter(
        ({ path, status }) => status !== "pass" && (path?.includes("tranches") ?? true),
      )
    : [];
  const isJudged = (id: string): boolean => main.findings.some(({ rule }) => rule === id);
  const shares = isJudged("tranche-sum")
    ? analysis.schedules.flatMap(({ tranches }) => tranches.map(({ share }) => share))
    : [];
  const averages = isJudged("price-floor")
    ? analysis.averages.flatMap(({ average, floor }) => average ?? floor ?? [])
    : [];
  return {
    // A path names a field of a plan file, and a draft has none.
    findings: [...main.findings, ...others].map(({ path: _, ...finding }) => finding),
    unjudged: [...new Set(main.unjudged)],
    judged: [...shares, ...averages],
  };
}
