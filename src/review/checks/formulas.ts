import { type Text, text } from "../../messages/text.ts";
import { Exact } from "../../values/exact.ts";
import { evaluate, operator } from "../draft/expression.ts";
import { exactly, meet, type Range } from "../draft/range.ts";
import { above, before, type Match, matchesIn } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

interface Adjustment {
  cue: RegExp;
  name: Text;
  /** The usual formula first. */
  Q: string[];
  P: string[];
}

const ADJUSTMENTS: Adjustment[] = [
  {
    cue: /转增|拆细|送股|股票红利/,
    name: text("转增、送股或拆细", "a bonus issue or split"),
    Q: ["Q0×（1+n）"],
    P: ["P0÷（1+n）"],
  },
  {
    cue: /配股/,
    name: text("配股", "a rights issue"),
    // The second of each is used for registered stock whose holder takes up the rights.
    Q: ["Q0×P1×（1+n）÷（P1+P2×n）", "Q0×（1+n）"],
    P: ["P0×（P1+P2×n）÷[P1×（1+n）]", "（P0+P2×n）÷（1+n）", "（P0+P1×n）÷（1+n）"],
  },
  { cue: /缩股/, name: text("缩股", "a consolidation"), Q: ["Q0×n"], P: ["P0÷n"] },
  { cue: /派息|现金分红/, name: text("派息", "a dividend"), Q: [], P: ["P0-V"] },
];

/** Unrelated values, so that two formulas agree on them only if they are the same formula. */
const SAMPLE: Record<string, number> = { Q0: 1009, P0: 101, P1: 211, P2: 53, n: 7, N: 7, V: 3 };
const EXPLAINS_SYMBOLS = /其中|[PQnV]\d?为/;
const LONGEST_HEADING = 40;
const FORMULA = /(?<![A-Za-z])([PQ])=([-+×÷*/（）[\]{}_PQnNV0-2—]{3,80})(?![\d.A-Za-z\p{Script=Han}](?<![其式]))/gu;

function sampled(formula: string): Range | undefined {
  const tokens = formula.replace(/_\{(\d)\}|_(\d)/g, "$1$2").match(/[PQ]\d|./g) ?? [];
  return evaluate(
    tokens.map((token) => {
      const value = token === "1" ? 1 : SAMPLE[token];
      return value === undefined ? operator(token) : exactly(Exact.of(value));
    }),
  );
}

function adjustmentFor({ draft }: Analysis, match: Match): Adjustment | undefined {
  const words = before(match).split("。").at(-1) || (above(draft, match.passage, 1)[0]?.text ?? "");
  const [named, another] =
    words.length > LONGEST_HEADING || EXPLAINS_SYMBOLS.test(words)
      ? []
      : ADJUSTMENTS.filter(({ cue }) => cue.test(words));
  return another ? undefined : named;
}

export function checkFormulas(analysis: Analysis): Verdict[] {
  return matchesIn(analysis.draft.body, FORMULA).flatMap((match) => {
    const [side, formula = ""] = match.groups;
    const adjustment = adjustmentFor(analysis, match);
    const usual = adjustment?.[side === "Q" ? "Q" : "P"] ?? [];
    const value = /[-+×÷*/（[—]$/.test(formula) ? undefined : sampled(formula);
    if (!adjustment || !value || usual.length === 0) return [];
    const isUsual = usual.map(sampled).some((known) => known && meet(known, value));
    const objection = warning(
      `${adjustment.name.zh}的调整公式与通行的 ${side}=${usual[0]} 不等值。`,
      `The formula for ${adjustment.name.en} does not equal the usual ${side}=${usual[0]}.`,
    );
    return [verdict("draft-formula", [match], !isUsual && objection)];
  });
}
