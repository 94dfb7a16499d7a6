import type { Draft, Passage, Spot } from "../draft/model.ts";
import { matchesIn, textOf } from "../draft/spots.ts";
import { type Level, levelIn } from "./levels.ts";
import { type PayoutSentence, payoutIn, payoutSentencesIn, VEST } from "./payouts.ts";

export interface RatingBand {
  /** A grade, a label or a band of scores, from each line of the table that names the bands. */
  names: string[];
  payout: string;
  at: Spot;
}

const USUAL_GRADE =
  "(?<![A-Za-z])[A-ES][+-]?(?![A-Za-z])|卓越|杰出|优秀|优良|良好|中等|一般|较差|[待需]改[进善]|[一二三四五]星|(?<=[为、或“])(?<!分为)[一二三四五]级|(?:基本|[不未])?(?:合格|及格|达标|称职|胜任|通过)";
const GRADE = `(?:“?(?:${USUAL_GRADE})[级档]?”?|“\\p{Script=Han}{1,6}(?:（[A-Z]{1,3}）)?”)(?:（[^（）]{1,8}）)?`;
const GRADES = `(?:(?:不?低于|未达到)?${GRADE}[、或及和与/]?)+(?:[及或]?以[上下]”?(?:（[^（）]{1,8}）)?)?`;
const SCORE = "\\d{2,3}[分%](?:（不?含）)?";
const BOUND = `(?:不?[大高低小]于(?:或?等于)?|不[满足]|达到|[≥<])${SCORE}(?:[及或]?以上)?`;
const SCORES = `${BOUND}(?:，?[且但]${BOUND})?|${SCORE}(?:[及或]?以[上下](?:（不?含[^）]*）|[，、]?[且但]?${BOUND})?|[-~至]${SCORE}(?:之间)?)`;
const OPENS_CLAUSE = "(?<=[，；。：])";
const WHO = "(?:者|的(?:激励对象|持有人|员工)?)";
const THEN = `(?:${WHO}?[时则]?，则?|${WHO}|[时则]|(?=方?可|后?才|根据|为${VEST}|对应[^，；。]{0,12}\\d|为\\d|不[得能可]|取消|减半|全[部额]|${VEST}))`;
/** A grade in quotation marks or a letter is plainly a result. A bare word is one only after these. */
const BEFORE_GRADE = `(?:结果|等级|评级|评定|评价|考核|绩效|考评|[被获]评)[均须需应]?(?:为|达到|是|在)?|(?:${OPENS_CLAUSE}(?:为|取得)?)|(?:为|达到|取得|获得|其中)(?=[“A-ES])`;
const AFTER_GRADE = "(?:的?(?:绩效|考核)?(?:等级|评级|评价|结果)|档|[两三]档(?=对应))?";
const RESULT = new RegExp(
  [
    `(?<!公司[^，；。个人对象]{0,8}|分)(?:${BEFORE_GRADE})(${GRADES})${AFTER_GRADE}${THEN}`,
    `(?:(?:得分|分数|评分|考核系数|结果|完成率)|${OPENS_CLAUSE})[在为]?(${SCORES})${THEN}`,
  ].join("|"),
  "gu",
);
const GRADES_THEN_PAYOUTS = new RegExp(
  `[为分](${GRADES})[^。\\d]{0,40}(?:比例|系数)(?:（[A-Z]）)?(?:分别|依次)?(?:为|是|对应)：?((?:[\\d.]+%?[、，和及与/])+[\\d.]+%?)(?:[，。；]|$)`,
  "gu",
);
const LISTS_GRADES = new RegExp(`分为(${GRADES})`, "gu");
const PASS_MARK_IN_TARGETS = new RegExp(
  `(?:激励对象|个人)(?:绩效)?考核(?:结果)?(?:为|达到)?“?(${USUAL_GRADE})级?”?(?:（含）|[及或])以上。?(?=\t|$)`,
  "g",
);
const OF_A_PERSON = /个人|激励对象[^，。]{0,12}(?:绩效|考核结果)/;
const HEADS_AN_APPRAISAL = /^[^，。]{2,22}(?:考核|绩效|业绩)[^，。]{0,8}$/;
const ABOUT_LEAVING = /离职|职务变更/;
const OF_A_PAYOUT = new RegExp(`可${VEST}|${VEST}比例|系数`);
const AND_ABOVE = /(?:（含）)?[及或]以上|（含）以上/;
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

function oppositeOf(result: string): string | undefined {
  const passed = PASS_MARK.exec(result)?.[1];
  return passed ? `不${passed}` : AND_ABOVE.test(result) ? result.replace(AND_ABOVE, "以下") : undefined;
}

function bandsOneByOne(passages: readonly Passage[]): RatingBand[] {
  return withoutRenamings(payoutSentencesIn(passages, RESULT)).flatMap(({ result, outcome, otherwise, at }) => {
    const band = (name: string, words: string): RatingBand => ({ names: [name], payout: payoutIn(words) ?? words, at });
    const name = result.replace(/^不低于(\D+)$/, "$1及以上").replace(/^(?:低于|未达到)(\D+)$/, "$1以下");
    const other = otherwise && oppositeOf(name);
    return other ? [band(name, outcome), band(other, otherwise)] : [band(name, outcome)];
  });
}

function bandsInTwoLists(passages: readonly Passage[]): RatingBand[] {
  return matchesIn(passages, GRADES_THEN_PAYOUTS).flatMap((at) => {
    const [grades = "", shares = ""] = at.groups;
    const [names, payouts] = [grades.match(new RegExp(GRADE, "gu")) ?? [], shares.match(/[\d.]+%?/g) ?? []];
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

/** A share in a clause about payouts that no band pays. A result has then been missed. */
function sharesLeftOut(passages: readonly Passage[], bands: readonly RatingBand[]): RatingBand[] {
  const used = bands.flatMap(({ names, payout }) => [...names, payout]).join();
  const clauses = matchesIn(passages, /[^，；。=×*]+(?=[，；。]|$)/g).filter((at) => OF_A_PAYOUT.test(textOf(at)));
  return clauses.flatMap((at) =>
    (textOf(at).match(/(?<![\d.])[1-9][\d.]*%/g) ?? [])
      .filter((share) => !used.includes(share))
      .map((share) => ({ names: [share], payout: "", at })),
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

/** By its heading, or else by its own words. */
function levelOf({ text, headings }: Passage): Level | undefined {
  const heading = headings.at(-1)?.text ?? "";
  const level = HEADS_AN_APPRAISAL.test(heading) ? levelIn(heading) : undefined;
  return level === "unit" && !/个人/.test(text) ? level : OF_A_PERSON.test(text) ? "individual" : level;
}

/** A person's scale or a unit's, where the draft gives it in sentences. */
export function bandsInSentences({ body }: Draft, level: Level): RatingBand[] {
  const passages = body.filter((one) => !one.isRow && levelOf(one) === level && !ABOUT_LEAVING.test(one.text));
  const listed = bandsInTwoLists(passages);
  const bands = listed.length > 0 ? listed : bandsOneByOne(passages);
  const distinct = [...new Map(bands.map((band) => [`${band.names},${band.payout}`, band])).values()];
  if (new Set(distinct.map(({ payout }) => payout)).size > 1)
    return [...distinct, ...gradesLeftOut(passages, distinct), ...sharesLeftOut(passages, distinct)];
  return level === "individual" ? bandsOfPassMark(body) : [];
}
