import { TOTAL_CAP } from "../../law/boards.ts";
import { FEWEST_UNRELATED_DIRECTORS } from "../../law/company.ts";
import { ESOP_INDIVIDUAL_CAP, ESOP_TOTAL_CAP } from "../../law/esop.ts";
import * as measures from "../../law/measures.ts";
import { type Citation, ifInForce, type Law } from "../../law/provision.ts";
import { Exact, type Operand } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import { NUMERAL, wholeNumber } from "../draft/numerals.ts";
import { exactly } from "../draft/range.ts";
import { after, leadOf, matchesIn, sentenceBefore, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { printedLike, type Verdict, verdict, warning } from "./verdict.ts";

/** A figure that drafts copy from the law, known by the words before and after it. */
interface Recital {
  unit: Figure["unit"];
  before: RegExp;
  after?: RegExp;
  /** Each value that a draft may rightly give, the law's own first. */
  allowed(analysis: Analysis): { values: Operand[]; citation?: Citation } | undefined;
}

/** A draft dated only by its month is judged by the law at either end of it. */
export function provisions<T>({ identity: { dated } }: Analysis, subject: Law<T>): Law<T>["history"][number][] {
  return dated
    ? [dated.value.to, dated.value.from].flatMap((date) => ifInForce(subject, date) ?? [])
    : [...subject.history];
}

function inLaw(subject: Law<Operand>, ...alsoUsed: Operand[]): Recital["allowed"] {
  return (analysis) => {
    const found = provisions(analysis, subject);
    return found[0] && { values: [...found.map(({ value }) => value), ...alsoUsed], citation: found[0].citation };
  };
}

function fixed(value: Operand, subject?: Law<unknown>): Recital["allowed"] {
  return (analysis) => ({ values: [value], citation: subject && provisions(analysis, subject)[0]?.citation });
}

const isEsop = (analysis: Analysis): boolean => analysis.instruments[0] === "esop";

function totalCap(analysis: Analysis): ReturnType<Recital["allowed"]> {
  const { board, ownership } = analysis.identity;
  if (isEsop(analysis)) return inLaw(ESOP_TOTAL_CAP)(analysis);
  // State-asset rules keep some companies at the main-board cap on any board.
  return board && inLaw(TOTAL_CAP[board.value], ...(ownership ? [Exact.percent(10)] : []))(analysis);
}

const OF_CAPITAL = "(?:不|未)得?超过[^，；]{0,40}(?:股本总额|总股本|股份总数)[^，；%]{0,16}$";

const RECITALS: Recital[] = [
  { unit: "people", before: /[非无]关联(?:关系)?董事(?:人数)?不足$/, allowed: inLaw(FEWEST_UNRELATED_DIRECTORS) },
  { unit: "shares", before: /即$/, after: /^[^，。]{0,8}缩为/, allowed: fixed(1) },
  { unit: "shares", before: /每份[^。]{0,60}购买$/, allowed: fixed(1) },
  {
    unit: "ratio",
    before: /(?:不得?高于|不得?超过|控制在)[^，。]{0,6}薪酬总水平[^，。]{0,16}$/,
    allowed: () => ({ values: [Exact.percent(40), Exact.percent(30)] }),
  },
  {
    unit: "ratio",
    before: new RegExp(`(?:任[何一]|单[个一名]|每[一位名个]|个人|激励对象(?:通过|累计))[^；%]{0,80}${OF_CAPITAL}`),
    allowed: (analysis) => inLaw(isEsop(analysis) ? ESOP_INDIVIDUAL_CAP : measures.INDIVIDUAL_CAP)(analysis),
  },
  { unit: "ratio", before: new RegExp(`全部[^；%]{0,6}有效[^；%]{0,80}${OF_CAPITAL}`), allowed: totalCap },
  {
    unit: "ratio",
    before: /预留[^，；%]{0,20}[不未]得?超过[^，；%]{0,30}$/,
    allowed: (analysis) => (isEsop(analysis) ? undefined : inLaw(measures.RESERVE_CAP)(analysis)),
  },
  {
    unit: "ratio",
    before: /(?:合计|属于)持[有股][^，；]{0,6}$/,
    after: /^(?:（含）)?以上(?:公司)?(?:股份|的股东)/,
    allowed: fixed(Exact.percent(5), measures.GRANTEE_BARS),
  },
  { unit: "ratio", before: /每年转让的?(?:公司)?股份不得超过[^，；]{0,24}$/, allowed: fixed(Exact.percent(25)) },
  {
    unit: "ratio",
    before: /出席会议的(?:非关联)?股东所持(?:有效)?表决权的$/,
    allowed: (analysis) => (isEsop(analysis) ? undefined : inLaw(measures.MEETING_MAJORITY)(analysis)),
  },
  {
    unit: "months",
    before: /最近$/,
    after: /^内?(?:年内)?(?:被|因重大违法)/,
    allowed: fixed(12, measures.GRANTEE_BARS),
  },
  { unit: "months", before: /最近$/, after: /^内出现过未按/, allowed: fixed(36, measures.COMPANY_BARS) },
  { unit: "months", before: /(?:买入|卖出)(?:公司股票)?后$/, after: /^内/, allowed: fixed(6) },
  { unit: "months", before: /(?:公告|披露|公布)日?前$/, after: /^内买卖/, allowed: fixed(6, measures.INSIDER_CHECK) },
  {
    unit: "months",
    before: /(?:减持|卖出)[^，。]{0,12}推迟$|推迟至[^，。]{0,8}(?:减持|卖出)[^，。]{0,4}满$|授予(?:登记)?前$/,
    after: /^(?:向其)?授予|^之?后|^内(?:发生过?减持|卖出)/,
    allowed: fixed(6),
  },
  { unit: "months", before: /./, after: /^内，?(?:公司)?不得再次审议/, allowed: inLaw(measures.COOLING_OFF_MONTHS) },
  { unit: "months", before: /超过$/, after: /^未明确激励对象/, allowed: inLaw(measures.RESERVE_MONTHS) },
  {
    unit: "months",
    before: /股东大?会审议通过[^，；]{0,10}(?:后|起)的?$/,
    after: /^内，?[^，。]{0,6}(?:明确|确[定认]|授[予出])/,
    allowed: (analysis) => (isEsop(analysis) ? undefined : inLaw(measures.RESERVE_MONTHS)(analysis)),
  },
  {
    unit: "months",
    before: /(?:首次|第一个)[^，；]{0,10}间隔不得少于$/,
    allowed: (analysis) =>
      inLaw(
        measures.STOCK.firstWait,
        ...analysis.schedules.flatMap(({ tranches }) => tranches[0]?.from.value ?? []),
      )(analysis),
  },
  { unit: "days", before: /公示期为?不得?少于$/, allowed: inLaw(measures.PUBLICITY_DAYS) },
  {
    unit: "days",
    before: /股东大?会审议[^，；]{0,12}前(?:3[至-])?$/,
    after: /^内?披露/,
    allowed: inLaw(measures.LIST_REVIEW_DAYS),
  },
  {
    unit: "days",
    before: /股东大?会审议通过[^。；]{0,40}(?:起|后|在)的?$|未能在$|不计(?:算在|入)$/,
    after: /^(?:内|期限)(?![^。]{0,20}(?:清算|协商|通知|缴))/,
    allowed: (analysis) => (isEsop(analysis) ? undefined : inLaw(measures.GRANT_DAYS)(analysis)),
  },
];

/** § stands for the article that is cited. */
const ARTICLES: [words: RegExp, subject: Law<unknown>][] = [
  [/§[^。]{0,8}不得实[行施]股权激励|）公司符合§/, measures.COMPANY_BARS],
  [/§[^。]{0,12}不得成为激励对象|）激励对象符合§/, measures.GRANTEE_BARS],
  [/§规定的股权激励计划内容/, measures.PLAN_CONTENTS],
];
const ARTICLE_CITED = new RegExp(`《(?:上市公司股权激励)?管理办法》第(${NUMERAL})条`, "g");

function checkRecital(analysis: Analysis, figure: Figure): Verdict[] {
  const candidates = RECITALS.filter(({ unit }) => unit === figure.unit);
  const [earlier, later] = candidates.length > 0 ? [sentenceBefore(figure), after(figure)] : ["", ""];
  const allowed = candidates
    .find((recital) => (recital.after?.test(later) ?? true) && recital.before.test(earlier))
    ?.allowed(analysis);
  const [own] = allowed?.values ?? [];
  if (!allowed || own === undefined) return [];
  const lawful =
    /^\d/.test(figure.printed) && !figure.printed.includes("/")
      ? printedLike(figure, exactly(Exact.of(own)))
      : String(own);
  const objection = warning(
    `“${leadOf(figure).slice(-24)}${figure.printed}”与规定不同，规定为 ${lawful}。`,
    `"${leadOf(figure).slice(-24)}${figure.printed}" departs from the rule, which says ${lawful}.`,
    allowed.citation,
  );
  return [
    verdict("draft-legal-wording", [figure], !allowed.values.some((value) => figure.value.eq(value)) && objection),
  ];
}

function checkArticles(analysis: Analysis): Verdict[] {
  return matchesIn(analysis.draft.body, ARTICLE_CITED).flatMap((match) => {
    const subject = ARTICLES.find(([words]) => words.test(`${sentenceBefore(match)}§${after(match)}`))?.[1];
    const citation = subject && provisions(analysis, subject)[0]?.citation;
    if (!citation) return [];
    const objection = warning(
      `${textOf(match)}不是关于“${subject.name.zh}”的条文，应为第 ${citation.article} 条。`,
      `${textOf(match)} is the wrong article: "${subject.name.en}" is Article ${citation.article}.`,
      citation,
    );
    return [
      verdict(
        "draft-legal-wording",
        [match],
        String(wholeNumber(match.groups[0] ?? "")) !== citation.article && objection,
      ),
    ];
  });
}

export function checkRecitals(analysis: Analysis): Verdict[] {
  const figures = analysis.draft.body.flatMap((passage) => passage.figures);
  return [...figures.flatMap((figure) => checkRecital(analysis, figure)), ...checkArticles(analysis)];
}
