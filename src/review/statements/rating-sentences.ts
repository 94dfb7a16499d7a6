import type { Draft, Passage, Spot } from "../draft/model.ts";
import { matchesIn } from "../draft/spots.ts";

export interface RatingBand {
  /** A grade, a label or a band of scores, from each line of the table that names the bands. */
  names: string[];
  payout: string;
  at: Spot;
}

const GRADE =
  "“?(?:[A-ES][+-]?|卓越|杰出|优秀|优良|良好|中等|一般|较差|[待需]改[进善]|(?:基本|不)?(?:合格|及格|达标|称职|胜任))[级档]?”?(?:（[^（）]{1,8}）)?";
const GRADES = `(?:${GRADE}[、或及和/]?)+(?:[及或]?以[上下]”?(?:（[^（）]{1,8}）)?)?`;
const SCORE = "\\d{2,3}[分%](?:（不?含）)?";
const BOUND = `(?:不?[大高低小]于(?:或?等于)?|[≥<])${SCORE}`;
const SCORES = `${BOUND}(?:，?[且但]${BOUND})?|${SCORE}(?:[及或]?以[上下](?:（不?含[^）]*）)?|[-~至]${SCORE})`;
const OF_GRADES = `(?:(?:结果|等级|评级|考核|绩效|考评)(?:为|达到|是)?|；为)(${GRADES})(?:等级|档)?(?:[的时]?，|的(?:激励对象|持有人|员工)，?|[时则])`;
const OF_SCORES = `(?:得分|分数|评分|考核系数|结果)[在为]?(${SCORES})[的时]?，`;
const RESULT_IS = `(?:${OF_GRADES}|${OF_SCORES})`;
/** Each outcome runs to the end of its sentence, or to the next result. */
const RESULT_AND_OUTCOME = new RegExp(`${RESULT_IS}((?:(?!${RESULT_IS})[^；。])+)(?=；否则，?([^；。]+)|)`, "g");
const GRADES_THEN_PAYOUTS = new RegExp(
  `分为(${GRADES})[^。\\d]{0,40}(?:比例|系数)(?:分别|依次)为((?:[\\d.]+%?[、，和及]?)+)(?:[。；]|$)`,
  "g",
);
const OF_A_PERSON = /个人|激励对象[^，。]{0,12}(?:绩效|考核结果)/;
const ACT = "(?:行权|解除限售|归属|解锁)";
const PAYOUT_IN_PROSE = /(?:比例|系数)(?:（[A-Z]）)?[为=]([\d.]+%?)|(\d+%)/;
const NOTHING_VESTS = new RegExp(`不[得能可予]${ACT}|注销|作废|取消`);
const ALL_VESTS = new RegExp(
  `(?:(?<!不)(?:可以?|能)|全部|全额)(?:[^，不]{0,4}|根据本(?:激励)?计划)${ACT}(?!的|份额|额度|数量)`,
);
/** The shares meant are the tranches'. */
const AS_SCHEDULED = new RegExp(
  `(?<!不可?)按照?本(?:激励)?计划的?(?:相关)?规定的?(?:比例分批次?|程序进行)?${ACT}(?!的)`,
);
const PAYS_THE_SCORE = /^则?(?:个人)?考核系数乘以/;
const PAYS_SOME = /比例|系数|部分/;

function payoutIn(outcome: string): string {
  const stated = PAYOUT_IN_PROSE.exec(outcome)?.slice(1).find(Boolean);
  if (stated) return stated;
  if (PAYS_THE_SCORE.test(outcome)) return "得分%";
  if (AS_SCHEDULED.test(outcome) && !/系数/.test(outcome)) return "100%";
  // In "注销当期可行权份额" the first verb decides.
  const [lost = -1, kept = -1] = [NOTHING_VESTS, ALL_VESTS].map((sign) => outcome.search(sign));
  if (lost >= 0 && (kept < 0 || lost < kept || /但尚未/.test(outcome))) return "0";
  return kept >= 0 && lost < 0 && !PAYS_SOME.test(outcome) ? "100%" : outcome;
}

function bandsOneByOne(passages: readonly Passage[]): RatingBand[] {
  return matchesIn(passages, RESULT_AND_OUTCOME).flatMap((at) => {
    const [grades, scores, outcome = "", ...rest] = at.groups;
    const [name = "", otherwise] = [grades ?? scores, rest.at(-1)];
    const band = { names: [name], payout: payoutIn(outcome), at };
    const isPassMark = otherwise && /^“?合格/.test(name);
    return isPassMark ? [band, { names: ["不合格"], payout: payoutIn(otherwise), at }] : [band];
  });
}

function bandsInTwoLists(passages: readonly Passage[]): RatingBand[] {
  return matchesIn(passages, GRADES_THEN_PAYOUTS).flatMap((at) => {
    const [names = [], payouts = []] = at.groups.map((list = "") =>
      list.split(/[、，和]|(?<!不)及(?!格)/).filter(Boolean),
    );
    return names.length === payouts.length
      ? names.map((name, index) => ({ names: [name], payout: payouts[index] as string, at }))
      : [];
  });
}

/** A person's scale, where the draft gives it in sentences. */
export function bandsInSentences({ body }: Draft): RatingBand[] {
  const passages = body.filter(({ text, isRow }) => !isRow && OF_A_PERSON.test(text) && !/离职|职务变更/.test(text));
  const listed = bandsInTwoLists(passages);
  const bands = listed.length > 0 ? listed : bandsOneByOne(passages);
  const distinct = [...new Map(bands.map((band) => [`${band.names},${band.payout}`, band])).values()];
  return new Set(distinct.map(({ payout }) => payout)).size > 1 ? distinct : [];
}
