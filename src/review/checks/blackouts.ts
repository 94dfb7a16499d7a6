import { BLACKOUT_DAYS, type BlackoutDays } from "../../law/dealing.ts";
import type { Figure } from "../draft/model.ts";
import { sentenceBefore } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { provisions } from "./recitals.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

const LEADS: [kind: keyof BlackoutDays, words: RegExp][] = [
  ["forecast", /(?:业绩预告|业绩快报)[^；，年]{0,10}前$/],
  ["annual", /(?:年度|定期)报告[^；季]{0,70}(?<!至(?:最终)?公告日?)前$/],
];

/** A plan may bind itself to longer periods than the law's, but not to shorter ones, nor to two for one report. */
function checkPeriods(analysis: Analysis, kind: keyof BlackoutDays, periods: readonly Figure[]): Verdict[] {
  const [law] = provisions(analysis, BLACKOUT_DAYS).sort((a, b) => a.value[kind] - b.value[kind]);
  const least = law?.value[kind] ?? 0;
  const [first] = periods;
  return periods.map((days) => {
    if (days.value.lt(least)) {
      const objection = warning(
        `敏感期为 ${days.printed}，短于规定的 ${least} 日。`,
        `The blackout of ${days.value} days is shorter than the ${least} that the law sets.`,
        law?.citation,
      );
      return verdict("draft-legal-wording", [days], objection);
    }
    const differs = first?.value.gte(least) && !first.value.eq(days.value);
    const objection = warning(
      `敏感期此处为 ${days.printed}，另一处为 ${first?.printed}。`,
      `This blackout is ${days.value} days, but ${first?.value} elsewhere.`,
    );
    return differs ? verdict("draft-consistency", [days, first], objection) : verdict("draft-legal-wording", [days]);
  });
}

export function checkBlackouts(analysis: Analysis): Verdict[] {
  const days = analysis.draft.body.flatMap(({ figures }) => figures).filter(({ unit }) => unit === "days");
  const kinds = days.map((figure) => LEADS.find(([, words]) => words.test(sentenceBefore(figure)))?.[0]);
  return LEADS.flatMap(([kind]) =>
    checkPeriods(
      analysis,
      kind,
      days.filter((_, index) => kinds[index] === kind),
    ),
  );
}
