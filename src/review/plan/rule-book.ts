import { THE_PLAN } from "../../law/sources.ts";
import { InputError, type Location, type Path, startOf } from "../../messages/problem.ts";
import { sentences, text } from "../../messages/text.ts";
import { parsePlan } from "../../plan/read/parse.ts";
import { checkPlan } from "../../rules/check.ts";
import type { Finding } from "../../rules/finding.ts";
import type { Spot } from "../draft/model.ts";
import { locate } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { schedulesOf } from "../statements/schedules.ts";
import { planOf } from "./plan.ts";
import { qualified } from "./qualify.ts";
import { type Fields, pruned, spotsIn, subtree } from "./sourced.ts";
import { completed, type Reading } from "./stand-ins.ts";
import { tranchesOf } from "./tranches.ts";

interface Judgement {
  findings: Finding[];
  /** Rules that need a fact which the draft does not give. */
  unjudged: string[];
}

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

async function judge(analysis: Analysis, plan: Fields, reading: Reading): Promise<Finding[]> {
  const { file } = analysis.draft;
  const bytes = new TextEncoder().encode(JSON.stringify(completed(analysis, plan, reading)));
  const place = (path: Path): Location => {
    const [spot] = spotsAt(plan, path);
    return spot ? locate(analysis.draft, spot) : startOf(file);
  };
  const { findings } = checkPlan({ ...(await parsePlan({ file, bytes })), locate: place }, {});
  return findings.filter(({ rule, status }) => status !== "pending" && !DONE_BY_REVIEW.has(rule));
}

function keyOf({ rule, path }: Finding): string {
  return [rule, path].join();
}

async function judgeWithinBounds(analysis: Analysis, plan: Fields): Promise<Judgement> {
  const [worst, best] = [await judge(analysis, plan, "worst"), await judge(analysis, plan, "best")];
  const wordingOf = (finding: Finding): string => [keyOf(finding), finding.status, finding.message.en].join();
  const saidAtWorst = new Set(worst.map(wordingOf));
  const isJudged = (finding: Finding): boolean => finding.status !== "missing" && saidAtWorst.has(wordingOf(finding));
  const sure = best.filter(isJudged);
  const rounded = sure.some(({ status }) => status !== "pass") ? await judge(analysis, plan, "rounded") : [];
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
  return { findings, unjudged: best.filter((finding) => !isJudged(finding)).map(({ rule }) => rule) };
}

/** A plan file holds one schedule for each grant, but a draft may print others: for a late reserve, or another class. */
function withOtherSchedules(analysis: Analysis, plan: Fields): Fields | undefined {
  const grants = (plan.awards as Fields[]).flatMap((award) => award.grants as Fields[]);
  const used = new Set(grants.flatMap(({ tranches }) => spotsIn(tranches)));
  const awards = analysis.instruments.flatMap((instrument, index) => {
    const others = schedulesOf(analysis.schedules, instrument).filter(
      ({ tranches }) => !tranches.some(({ from }) => used.has(from)),
    );
    const standIns = others
      .slice(0, 8)
      .map((schedule, at) => ({ id: `other-${at + 1}`, quantity: 1, tranches: tranchesOf(analysis, schedule) }));
    return standIns.length > 0 ? [{ ...(subtree(plan, ["awards", index]) as Fields), grants: standIns }] : [];
  });
  return awards.length > 0 ? (pruned({ ...plan, awards }) as Fields) : undefined;
}

/** Facts that cannot be those of any plan, such as a tranche that closes before it opens. */
function contradictions(analysis: Analysis, plan: Fields, error: unknown): Judgement {
  if (!(error instanceof InputError)) throw error;
  const findings = error.problems.map(({ message, path = [] }): Finding => {
    const [location = startOf(analysis.draft.file), ...related] = [
      ...spotsAt(plan, path).slice(0, 1),
      ...alsoBearingOn(analysis, plan, path),
    ].map((spot) => locate(analysis.draft, spot));
    const preface = text("未能按规则核对：", "The rule book could not be run:");
    return {
      rule: "draft-consistency",
      status: "warn",
      message: sentences(preface, message),
      citation: THE_PLAN,
      location,
      related,
    };
  });
  return { findings, unjudged: [] };
}

export async function runRuleBook(analysis: Analysis): Promise<RuleBookResult> {
  if (analysis.instruments.length === 0) return { findings: [], unjudged: [], judged: [] };
  const run = (plan: Fields): Promise<Judgement> =>
    judgeWithinBounds(analysis, plan).catch((error) => contradictions(analysis, plan, error));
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
