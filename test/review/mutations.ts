import { complaintsAbout, pointingAt } from "./support.ts";

export interface Mutation {
  line: number;
  offset: number;
  from: string;
  to: string;
  context: string;
  /** Decided here from the wording alone, without asking the reviewer what it recognised. */
  isVerifiable: boolean;
}

/** A number with a unit, or one with decimals or commas that fills a table's cell. */
const FIGURE =
  /(?<![\d.,/])\d[\d,]*(?:\.\d+)?(?=\**\s*(?:[万亿]?\s*(?:股|份|元|吨)|%|[人名]|个月))|(?<=[\t|>*]\s*|\s\s|\d\s)\d+(?:[,.]\d+)+(?=\s*(?:[\t|<*]|$)|\s+\d)/g;

/** The company chooses these freely, so one that is printed only once cannot be checked against anything. */
const FREE_CHOICES = [
  /(?:不低于|达到|≥)\s*$/, // performance targets
  /^\W*(?:[^\t|]*(?:比例|系数)[\t|<]|\|?\s*[A-E优良合不][^\t|]*[\t|]|.*[X]\s*=)/, // payouts by grade or tier
  /^\W*(?:第.个.{2,4}期\W+20\d\d\W|营业收入|净利润)/, // tables of targets and of past results
  /持有人会议|届满前|延长|份额的持有人|回购股份数量|累计回购|成交价|薪酬总水平|任[职期].*期满|利率计|外籍员工\s*$|\d\s*股(?:公司|本公司|股票|.{2,6}股票缩)/,
];

/** Park and Miller's generator, so that a run is the same everywhere. */
function randomFrom(seed: number): (below: number) => number {
  let state = seed;
  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

/** Changes one digit. The last decimal is spared where there are others, since rounding can hide it by design. */
function withDigitChanged(number: string, random: (below: number) => number): string {
  const digits = [...number].flatMap((character, index) => (/\d/.test(character) ? [index] : []));
  const candidates = number.includes(".") ? digits.slice(0, -1) : digits;
  const index = candidates[random(candidates.length)] ?? 0;
  const others = [..."0123456789"].filter((digit) => digit !== number[index] && (digit !== "0" || index > 0));
  return number.slice(0, index) + others[random(others.length)] + number.slice(index + 1);
}

export function mutationsOf(source: string, seed: number): Mutation[] {
  const random = randomFrom(seed);
  const lines = source.split("\n");
  return lines.flatMap((text, index) =>
    [...text.matchAll(FIGURE)].map(({ 0: from, index: offset }) => {
      const clause =
        text
          .slice(0, offset)
          .split(/[。；]/)
          .at(-1) ?? "";
      const sentence = clause + text.slice(offset).split(/[。；]/)[0];
      const [before, ...anywhere] = FREE_CHOICES;
      const isFree = before?.test(clause) || anywhere.some((pattern) => pattern.test(sentence));
      const isRepeatedTarget = /不低于/.test(clause) && from.includes(".") && source.split(from).length > 2;
      const context = text.slice(Math.max(0, offset - 24), offset + from.length + 12).trim();
      return {
        line: index + 1,
        offset,
        from,
        to: withDigitChanged(from, random),
        context,
        isVerifiable: !isFree || isRepeatedTarget,
      };
    }),
  );
}

/** A change is caught if more findings point at its line than did before. */
export async function runMutations(
  source: string,
  mutations: readonly Mutation[],
): Promise<{ missed: Mutation[]; alarms: string[] }> {
  const lines = source.split("\n");
  const unchanged = await complaintsAbout(source);
  const missed: Mutation[] = [];
  for (const mutation of mutations) {
    const { line, offset, from, to } = mutation;
    const text = lines[line - 1] ?? "";
    const changed = lines.with(line - 1, text.slice(0, offset) + to + text.slice(offset + from.length)).join("\n");
    if (pointingAt(await complaintsAbout(changed), line).length <= pointingAt(unchanged, line).length)
      missed.push(mutation);
  }
  return { missed, alarms: unchanged.map(({ status, rule }) => `${status} ${rule}`) };
}
