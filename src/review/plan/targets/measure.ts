import type { Measure } from "./model.ts";
import * as WORDS from "./words.ts";

/** Each year of `2022-2024年` or `2023年、2024年`. */
export function yearsIn(words: string): number[] {
  const named = (words.match(/20\d\d/g) ?? []).map(Number);
  const [first = 0, last = 0] = [named[0], named.at(-1)];
  if (!WORDS.YEAR_RANGE.test(words) || last <= first) return named;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index);
}

export function baseIn(words: string): Measure["base"] {
  return /\d/.test(words) ? yearsIn(words) : "previous";
}

function bare(words: string): string {
  return words.replaceAll("（）", "").replace(WORDS.LEADING_FILLER, "").replace(WORDS.TRAILING_FILLER, "");
}

function namesIn(words: string): Pick<Measure, "names" | "namesJoiner"> | undefined {
  const name = bare(words);
  if (!name) return {};
  if (WORDS.NOT_IN_NAME.test(name)) return undefined;
  const names = name.split(WORDS.NAME_JOINER).map(bare);
  if (names.length > 1 && names.every((one) => WORDS.METRIC_NAME.test(one)))
    return { names, namesJoiner: name.includes("或") ? "any" : "all" };
  return name.includes("或") ? undefined : { names: [name] };
}

/** Takes each phrase that it knows out of the words. What is left must be a metric's name, or nothing. */
export function readMeasure(words: string): Measure | undefined {
  let rest = words.replace(WORDS.ASIDE, "");
  const take = (phrase: RegExp): RegExpExecArray | null => {
    const match = phrase.exec(rest);
    rest = rest.replace(new RegExp(phrase, "g"), "");
    return match;
  };
  const bases = rest.match(new RegExp(WORDS.AS_BASE, "g")) ?? [];
  if (bases.length > 1 || WORDS.MEAN_YEARLY_GROWTH.test(rest.replace(/复合年均/, ""))) return undefined;
  const unit = take(WORDS.UNIT)?.groups?.unit;
  const symbol = take(WORDS.SYMBOL);
  const baseWords = (take(WORDS.AS_BASE) ?? take(WORDS.AGAINST_BASE))?.groups;
  const base = baseWords && baseIn(baseWords.years ?? "");
  const baseName = baseWords?.name ?? "";
  const owner = bare(baseWords?.owner ?? "");
  if (Array.isArray(base) && base.length > 1 && !WORDS.MEAN.test(baseName)) return undefined;
  if (/或|孰|较[高低]|20\d\d年/.test(owner + baseName)) return undefined;
  // "以2023年为基数，2024年较2023年" names its base twice.
  const again = take(WORDS.AGAINST_BASE)?.groups;
  if (again && String(baseIn(again.years ?? "")) !== String(base)) return undefined;
  rest = rest.replaceAll("（）", "");
  const { bracketed, bare: letter } = (symbol ?? take(WORDS.SYMBOL))?.groups ?? {};
  const named = [...rest.matchAll(new RegExp(WORDS.YEARS, "g"))].map(([years]) => yearsIn(years));
  if (new Set(named.map(String)).size > 1) return undefined;
  take(WORDS.YEARS);
  const growthTotal = WORDS.SUM_OF_GROWTH.test(rest)
    ? "sum-of-growth"
    : WORDS.CUMULATIVE_GROWTH.test(rest)
      ? "cumulative-growth"
      : undefined;
  const growth = take(WORDS.GROWTH);
  const [isSum, isMean] = [
    take(WORDS.SUM) ?? ((named[0]?.length ?? 0) > 1 && !WORDS.MEAN.test(rest) && take(WORDS.TOTAL)),
    take(WORDS.MEAN),
  ];
  take(WORDS.COLUMN_WORDS);
  // In "较2023年的营业收入增长率或净利润增长率" the base has taken the first name.
  const own = namesIn((rest.startsWith("或") ? baseName : "") + [...new Set(rest.split("：").map(bare))].join(""));
  const ofBase = namesIn(owner + baseName.replace(WORDS.MEAN, "").replace(WORDS.NO_PART_OF_A_BASE, "")) ?? {};
  // "以营业收入为基数，收入增长率" shortens the name.
  const isShortened = String(own?.names) === "收入" && String(ofBase.names).endsWith("收入");
  const names = own && (own.names && !isShortened ? own : ofBase);
  if (!names || (isSum && isMean)) return undefined;
  return stated({
    ...names,
    growth: growth?.groups?.compound
      ? "compound"
      : growth && (growth.groups?.loss || baseName.includes("绝对值"))
        ? "of-loss"
        : growth
          ? "simple"
          : undefined,
    base,
    years: named[0],
    total: growthTotal ?? (isSum ? "sum" : isMean ? "mean" : undefined),
    unit,
    symbol: bracketed ?? letter,
  });
}

export function stated(measure: Measure): Measure {
  return Object.fromEntries(Object.entries(measure).filter(([, value]) => value !== undefined));
}
