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
  /(?<![\d.,/])\d[\d,]*(?:\.\d+)?(?=\**\s*(?:[万亿]?\s*(?:股(?!票简称)|份|元|吨)|%|[人名]|个月))|(?<=[\t|>*]\s*|\s\s|\d\s)\d+(?:[,.]\d+)+(?=\s*(?:[\t|<*]|$)|\s+\d)/g;

/** The company chooses these freely, and a draft gives each once, so nothing in the text can confirm it. */
const FREE_CHOICES = [
  /^\W*(?:[^\t|]*(?:比例|系数)\s*[\t|<]|[A-E优良合不][^\t|]*[\t|])|X\s*=|达成.*比例|比例.*达成/, // payouts
  /^\W*第.个.{2,4}期\W+20\d\d\W+[\d.]+%|^(?:营业收入|净利润)\t/, // tables of targets and of past results
  /持有人会议|届满前|延长|份额的持有人|名委员|情形发生之日起|继续锁定|任[职期].*期满|年利率/, // the plan's own procedure
  /回购股份数量|累计回购|成交价|账户现持有|外籍员工/, // facts from outside the plan
];
const TARGET = /(?:不低于|达到|≥)(?:目标值|触发值)?\s*$/;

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
      const isFree = TARGET.test(clause)
        ? source.split(clause.slice(-12) + from).length < 3
        : FREE_CHOICES.some((words) => words.test(sentence));
      const context = text.slice(Math.max(0, offset - 24), offset + from.length + 12).trim();
      return {
        line: index + 1,
        offset,
        from,
        to: withDigitChanged(from, random),
        context,
        isVerifiable: !isFree,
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
