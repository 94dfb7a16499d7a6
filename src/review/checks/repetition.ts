import type { Figure } from "../draft/model.ts";
import { majority } from "../draft/range.ts";
import { after, sentenceBefore } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const CONTEXT = 12;
/** These come in series whose wording is the same and whose figures are not. */
const IN_A_SERIES = /[占\d]|第.{1,2}[个批期次]|不低于|均价|交易日|比例|[起满]的?$/;

function wordingAround(figure: Figure): string | undefined {
  if (figure.passage.isRow || !/months|days|ratio/.test(figure.unit)) return undefined;
  const [earlier, later = ""] = [
    sentenceBefore(figure).slice(-CONTEXT),
    after(figure).split("。")[0]?.slice(0, CONTEXT),
  ];
  const isDistinctive =
    earlier.length + later.length >= 1.5 * CONTEXT && !IN_A_SERIES.test(earlier) && !/\d/.test(later);
  return isDistinctive ? [earlier, figure.unit, later].join() : undefined;
}

/** A clause that a draft repeats word for word should repeat its figure too, whatever the figure means. */
export function checkRepetition({ draft }: Analysis): Verdict[] {
  const clauses = new Map<string, Figure[]>();
  for (const figure of draft.body.flatMap(({ figures }) => figures)) {
    const wording = wordingAround(figure);
    if (wording && !clauses.get(wording)?.push(figure)) clauses.set(wording, [figure]);
  }
  return [...clauses.values()].flatMap((figures) => {
    const usual = figures.length > 2 ? (majority(figures, (figure) => figure)?.members ?? []) : [];
    if (usual.length < Math.max(2, figures.length - 1)) return [];
    const odd = figures.find((figure) => !usual.includes(figure));
    const objection = warning(
      `此处为 ${odd?.printed}，措辞相同的另外 ${usual.length} 处为 ${usual[0]?.printed}。`,
      `This says ${odd?.printed}, but ${usual.length} other places with the same wording say ${usual[0]?.printed}.`,
    );
    return [verdict("draft-consistency", [odd, ...usual], odd && objection)];
  });
}
