import { THE_PLAN } from "../law/sources.ts";
import { type Location, startOf } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import type { PlanFile } from "../plan/model.ts";
import { type FileReport, type Finding, STATUSES } from "../rules/finding.ts";
import { compareWithPlan } from "./against-plan/compare.ts";
import { checksFor } from "./checks/checks.ts";
import { oneForEachMistake, withConfirmedFailures } from "./checks/mistakes.ts";
import type { Verdict } from "./checks/verdict.ts";
import type { Draft, Figure, Spot } from "./draft/model.ts";
import { keyOf, locate, shown, whole } from "./draft/spots.ts";
import { type Counts, notesOn, unrecognisedIn } from "./notes.ts";
import { runRuleBook } from "./plan/rule-book.ts";
import { type DraftInput, readDraft } from "./read/read.ts";
import { REVIEW_RULES } from "./rules.ts";
import { analyse } from "./statements/analysis.ts";

export interface ReviewedPassage {
  /** A table row has a tab between its cells. */
  text: string;
  isRow: boolean;
  /** Where it starts. In a text file it may run on over later lines. */
  location: Location;
}

export interface Review {
  report: FileReport;
  counts: Counts;
  /** The usual parts of a plan that were not found. */
  unrecognised: Text[];
  passages: ReviewedPassage[];
}

const MOST_RELATED = 200;
const MOST_FINDINGS = 1000;
const CUT_SHORT = text(
  `提示过多，只列出最严重的 ${MOST_FINDINGS} 项。`,
  `There are too many findings, so only the worst ${MOST_FINDINGS} are listed.`,
);

function objectionsIn(draft: Draft, { rule, spots, objection }: Verdict, elsewhere: Location[] = []): Finding[] {
  if (!objection) return [];
  const [location = startOf(draft.file), ...related] = spots.slice(0, MOST_RELATED).map((spot) => locate(draft, spot));
  const { status, message, citation = THE_PLAN } = objection;
  return [{ rule, status, message, citation, location, related: [...elsewhere, ...related] }];
}

/** One line for each rule whose every comparison held. */
function passesIn(draft: Draft, verdicts: readonly Verdict[]): Finding[] {
  return REVIEW_RULES.flatMap(({ id, title }): Finding[] => {
    const own = verdicts.filter(({ rule }) => rule === id);
    if (own.length === 0 || own.some(({ objection }) => objection)) return [];
    const spot = own.find(({ spots }) => spots.length > 0)?.spots[0];
    const message = text(
      `${title.zh}：核对 ${own.length} 项，未见不符。`,
      `${title.en}: ${own.length} checked, none amiss.`,
    );
    return [
      {
        rule: id,
        status: "pass",
        message,
        citation: THE_PLAN,
        location: spot ? locate(draft, spot) : startOf(draft.file),
        related: [],
      },
    ];
  });
}

function placeKey({ file, line, column }: Location): string {
  return [file, line, column].join();
}

/** In the order of the draft, each said once, and with each related place named once. */
function tidied(findings: readonly Finding[]): Finding[] {
  const distinct = new Map(
    findings.map((finding) => [[finding.rule, placeKey(finding.location), finding.message.en].join(), finding]),
  );
  return [...distinct.values()]
    .sort((a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status))
    .slice(0, MOST_FINDINGS)
    .map((finding) => {
      const related = new Map(finding.related.map((place) => [placeKey(place), place]));
      related.delete(placeKey(finding.location));
      return { ...finding, related: [...related.values()] };
    })
    .sort(({ location: a }, { location: b }) => a.line - b.line || a.column - b.column);
}

function countFigures({ body }: Draft, checked: readonly Spot[]): Counts {
  const seen = new Set(checked.filter((spot) => "value" in spot).map(keyOf));
  const isQuantity = ({ unit, printed, passage }: Figure): boolean =>
    unit === "none" ? passage.isRow && /[.,万亿]/.test(printed) : unit !== "calendar-year";
  const figures = body
    .flatMap((passage) => passage.figures)
    .filter((figure) => isQuantity(figure) || seen.has(keyOf(figure)));
  return { figures: figures.length, checked: figures.filter((figure) => seen.has(keyOf(figure))).length };
}

/** Checks a draft against itself and the law and, given its plan file, against that. */
export async function reviewDraft(input: DraftInput, { plan }: { plan?: PlanFile } = {}): Promise<Review> {
  const draft = await readDraft(input);
  const analysis = analyse(draft);
  const own = checksFor(analysis.identity.kind).flatMap((check) => check(analysis));
  const { verdicts: compared = [], notes: onPlan = [] } = plan ? compareWithPlan(analysis, plan.plan) : {};
  const verdicts = [...own, ...compared];
  const ruleBook = await runRuleBook(analysis);
  const findings = tidied([
    ...oneForEachMistake(withConfirmedFailures(own)).flatMap((verdict) => objectionsIn(draft, verdict)),
    ...compared.flatMap((verdict) => objectionsIn(draft, verdict, plan && [plan.locate(verdict.path)])),
    ...ruleBook.findings,
    ...passesIn(draft, verdicts),
  ]);
  const counts = countFigures(draft, [...verdicts.flatMap(({ spots }) => spots), ...ruleBook.judged]);
  const passages = draft.passages.map((passage) => {
    const { quote: _, ...location } = locate(draft, whole(passage));
    return {
      text: passage.isRow ? passage.raw.split("\t").map(shown).join("\t") : shown(passage.raw),
      isRow: passage.isRow,
      location,
    };
  });
  const notes = [
    ...draft.unread,
    ...notesOn(analysis, counts, ruleBook.unjudged),
    ...onPlan,
    ...(findings.length < MOST_FINDINGS ? [] : [CUT_SHORT]),
  ];
  const report = { file: input.file, findings, notes };
  return { report, counts, unrecognised: unrecognisedIn(analysis), passages };
}
