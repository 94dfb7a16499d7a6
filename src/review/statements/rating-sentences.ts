import type { Draft, Passage, Spot } from "../draft/model.ts";
import { matchesIn } from "../draft/spots.ts";
import { type PayoutSentence, payoutIn, payoutSentencesIn, VEST } from "./payouts.ts";

export interface RatingBand {
  /** A grade, a label or a band of scores, from each line of the table that names the bands. */
  names: string[];
  payout: string;
  at: Spot;
}

const USUAL_GRADE =
  "(?<![A-Za-z])[A-ES][+-]?(?![A-Za-z])|卓越|杰出|优秀|优良|良好|中等|一般|较差|[待需]改[进善]|[一二三四五]星|(?:基本|[不未])?(?:合格|及格|达标|称职|胜任|通过)";
const GRADE = `(?:“?(?:${USUAL_GRADE})[级档]?”?|“\\p{Script=Han}{1,6}”)(?:（[^（）]{1,8}）)?`;
const GRADES = `(?:${GRADE}[、或及和/]?)+(?:[及或]?以[上下]”?(?:（[^（）]{1,8}）)?)?`;
const SCORE = "\\d{2,3}[分%](?:（不?含）)?";
const BOUND = `(?:不?[大高低小]于(?:或?等于)?|不[满足]|达到|[≥<])${SCORE}`;
const SCORES = `${BOUND}(?:，?[且但]${BOUND})?|${SCORE}(?:[及或]?以[上下](?:（不?含[^）]*）)?|[-~至]${SCORE}(?:之间)?)`;
const OPENS_CLAUSE = "(?<=[，；。：])";
const WHO = "(?:者|的(?:激励对象|持有人|员工)?)";
const THEN = `(?:${WHO}?[时则]?，则?|${WHO}|[时则]|(?=方?可|后?才|根据|为${VEST}|对应\\d|为\\d|不[得能可]|取消|减半|全[部额]|${VEST}))`;
const RESULT = new RegExp(
  [
    `(?:(?<!公司[^，。个人]{0,8})(?:结果|等级|评级|评定|考核|绩效|考评)均?(?:为|达到|是)?|${OPENS_CLAUSE}(?:为|取得)?)(${GRADES})(?:等级|档)?${THEN}`,
    `(?:(?:得分|分数|评分|考核系数|结果|完成率)|${OPENS_CLAUSE})[在为]?(${SCORES})${THEN}`,
  ].join("|"),
  "gu",
);
const GRADES_THEN_PAYOUTS = new RegExp(
  `为(${GRADES})[^。\\d]{0,40}(?:比例|系数)(?:分别|依次)?为((?:[\\d.]+%?[、，和及/])+[\\d.]+%?)(?:[，。；]|$)`,
  "gu",
);
const LISTS_GRADES = new RegExp(`分为(${GRADES})`, "gu");
const PASS_MARK_IN_TARGETS = new RegExp(
  `激励对象(?:个人)?(?:绩效)?考核(?:结果)?(?:为|达到)?“?(${USUAL_GRADE})”?(?:（含）|[及或])以上。?(?=\t|$)`,
  "g",
);
const OF_A_PERSON = /个人|激励对象[^，。]{0,12}(?:绩效|考核结果)/;
const HEADS_A_PERSONS_APPRAISAL = /^[^，。]{0,12}个人[^，。]{0,10}(?:考核|绩效|业绩)[^，。]{0,8}$/;
const ABOUT_LEAVING = /离职|职务变更/;
const PASS_MARK = /^“?(合格|达标|通过)/;

/** In "为优秀或良好，则考核达标，可以行权" the second result only names the first again. */
function withoutRenamings(sentences: readonly PayoutSentence[]): PayoutSentence[] {
  const leadsInto = (one: PayoutSentence | undefined, next: PayoutSentence | undefined): boolean =>
    one !== undefined &&
    next?.at.passage === one.at.passage &&
    next.at.start === one.at.end + one.outcome.length &&
    /^[^，\d]+$/.test(one.outcome) &&
    !payoutIn(one.outcome);
  return sentences.flatMap((one, index) => {
    const next = sentences[index + 1];
    if (leadsInto(sentences[index - 1], one)) return [];
    return next && leadsInto(one, next) ? { ...next, result: one.result, at: one.at } : one;
  });
}

function bandsOneByOne(passages: readonly Passage[]): RatingBand[] {
  return withoutRenamings(payoutSentencesIn(passages, RESULT)).flatMap(({ result, outcome, otherwise, at }) => {
    const band = (name: string, words: string): RatingBand => ({ names: [name], payout: payoutIn(words) ?? words, at });
    const passed = otherwise && PASS_MARK.exec(result)?.[1];
    return passed ? [band(result, outcome), band(`不${passed}`, otherwise)] : [band(result, outcome)];
  });
}

function bandsInTwoLists(passages: readonly Passage[]): RatingBand[] {
  return matchesIn(passages, GRADES_THEN_PAYOUTS).flatMap((at) => {
    const [names = [], payouts = []] = at.groups.map((list = "") =>
      list.split(/[、，和/]|(?<!不)及(?!格)/).filter(Boolean),
    );
    return names.length === payouts.length
      ? names.map((name, index) => ({ names: [name], payout: payouts[index] as string, at }))
      : [];
  });
}

/** Grades that the draft lists and no band was found for. Without them the scale would look complete. */
function gradesLeftOut(passages: readonly Passage[], bands: readonly RatingBand[]): RatingBand[] {
  const gradesIn = (words: string): string[] => words.match(new RegExp(USUAL_GRADE, "g")) ?? [];
  const named = bands.flatMap(({ names }) => names).join("、");
  if (/以[上下]|\d/.test(named)) return [];
  return matchesIn(passages, LISTS_GRADES).flatMap((at) =>
    gradesIn((at.groups[0] ?? "").replace(/（[^（）]*）/g, ""))
      .filter((grade) => !gradesIn(named).includes(grade))
      .map((grade) => ({ names: [grade], payout: "", at })),
  );
}

/** A state company may list a pass mark among the conditions of each tranche. */
function bandsOfPassMark(body: readonly Passage[]): RatingBand[] {
  const marks = matchesIn(
    body.filter(({ isRow }) => isRow),
    PASS_MARK_IN_TARGETS,
  );
  const [at] = marks;
  const grade = at?.groups[0];
  if (!at || marks.some(({ groups }) => groups[0] !== grade)) return [];
  return [
    { names: [`${grade}及以上`], payout: "100%", at },
    { names: [`${grade}以下`], payout: "0", at },
  ];
}

function isOfAPerson({ text, isRow, headings }: Passage): boolean {
  const isUnderHeading = HEADS_A_PERSONS_APPRAISAL.test(headings.at(-1)?.text ?? "");
  return !isRow && (isUnderHeading || OF_A_PERSON.test(text)) && !ABOUT_LEAVING.test(text);
}

/** A person's scale, where the draft gives it in sentences. */
export function bandsInSentences({ body }: Draft): RatingBand[] {
  const passages = body.filter(isOfAPerson);
  const listed = bandsInTwoLists(passages);
  const bands = listed.length > 0 ? listed : bandsOneByOne(passages);
  const distinct = [...new Map(bands.map((band) => [`${band.names},${band.payout}`, band])).values()];
  return new Set(distinct.map(({ payout }) => payout)).size > 1
    ? [...distinct, ...gradesLeftOut(passages, distinct)]
    : bandsOfPassMark(body);
}
