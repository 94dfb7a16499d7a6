import { groupBy } from "../../values/group.ts";
import type { Draft, Figure } from "../draft/model.ts";
import { meet } from "../draft/range.ts";
import { sentenceBefore } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { instrumentAt } from "../statements/scope.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const MEASURED: ReadonlySet<Figure["unit"]> = new Set(["shares", "units", "yuan", "ratio", "people"]);
const WORDS_BEFORE = 12;

/** A draft says things twice across these divisions. Within one of them, like sentences are a series. */
function divisionOf({ contents: [entry] }: Draft, { passage }: Figure): string {
  return `${passage.index < (entry?.index ?? 0) ? "key points" : "chapters"}, ${passage.isRow ? "table" : "prose"}`;
}

function wordsBefore(figure: Figure): string {
  return (
    sentenceBefore(figure)
      .split(/[\t；]/)
      .at(-1) ?? ""
  ).slice(-WORDS_BEFORE);
}

function isOneDigitApart({ printed: one }: Figure, { printed: other }: Figure): boolean {
  return one.length === other.length && [...one].filter((digit, index) => digit !== other[index]).length === 1;
}

function compareDivisions(ours: readonly Figure[], theirs: readonly Figure[]): Verdict[] {
  const unmatched = (some: readonly Figure[], others: readonly Figure[]): Figure[] =>
    some.filter((figure) => !others.some((other) => meet(figure, other)));
  const [[figure, ...more], [twin, ...others]] = [unmatched(ours, theirs), unmatched(theirs, ours)];
  if (!figure && !twin) return [verdict("draft-consistency", [...ours, ...theirs])];
  if (!figure || !twin || more.length + others.length > 0 || !isOneDigitApart(figure, twin)) return [];
  const objection = warning(
    `此处为 ${figure.printed}，措辞相同的另一处为 ${twin.printed}。`,
    `This says ${figure.printed}, but another place with the same wording says ${twin.printed}.`,
  );
  return [verdict("draft-consistency", [figure, twin], objection)];
}

/** Key points repeat the chapters, and prose repeats tables. That checks a figure whose meaning is not known. */
export function checkRestatements(analysis: Analysis): Verdict[] {
  const { draft } = analysis;
  const figures = draft.body
    .flatMap((passage) => passage.figures)
    .filter((figure) => MEASURED.has(figure.unit) && wordsBefore(figure).length === WORDS_BEFORE);
  const alike = groupBy(figures, (figure) => [wordsBefore(figure), figure.unit].join())
    .filter(({ length }) => length > 1)
    .flatMap((group) => groupBy(group, (figure) => instrumentAt(analysis, figure) ?? ""));
  return alike.flatMap((group) => {
    const [first, ...later] = groupBy(group, (figure) => divisionOf(draft, figure));
    return later.flatMap((division) => compareDivisions(division, first ?? []));
  });
}
