import { listOf, type Text, text } from "../../messages/text.ts";
import type { Board, Instrument } from "../../plan/model.ts";
import type { Spot } from "../draft/model.ts";
import { after, before, type Match, matchesIn, sentenceOf, textOf } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import { isAboutOtherMatters, namesThisPlan, PLAN_NAME } from "../statements/other-matters.ts";
import { INSTRUMENT_NAMES } from "../statements/statement.ts";
import { type Verdict, verdict, warning } from "./verdict.ts";

interface Vocabulary<Owner> {
  words: RegExp;
  /** Where these words are at home. */
  of: Owner[];
}

const IN_PLAN_NAME = /^[^，。]{0,12}激励计划/;
const LOCK_UP_AFTER_VESTING = /额外|禁售|归属后/;
const INSTRUMENT_WORDS: Vocabulary<Instrument>[] = [
  { words: /股票期权|(?<![执履])行权(?![利益])/g, of: ["option"] },
  { words: /限制性股票/g, of: ["restricted-stock", "restricted-stock-2"] },
  { words: /解除限售/g, of: ["restricted-stock", "esop"] },
  { words: /回购注销/g, of: ["restricted-stock", "esop"] },
  { words: /归属(?:期|条件|日|安排|比例)|(?:不得|尚未|办理)归属/g, of: ["restricted-stock-2", "esop"] },
  { words: /本激励计划|激励对象/g, of: ["option", "restricted-stock", "restricted-stock-2"] },
  { words: /本员工持股计划|持有人会议/g, of: ["esop"] },
];
const BOARD_WORDS: Vocabulary<Board>[] = [
  { words: /上海证券交易所|上交所|(?<=结算[^，。]{0,8})上海分公司|sse\.com\.cn/g, of: ["sse-main", "star"] },
  { words: /深圳证券交易所|深交所|(?<=结算[^，。]{0,8})深圳分公司|szse\.cn/g, of: ["szse-main", "chinext"] },
  { words: /北京证券交易所|北交所|(?<=结算[^，。]{0,8})北京分公司/g, of: ["bse"] },
  { words: /科创板/g, of: ["star"] },
  { words: /创业板/g, of: ["chinext"] },
];
/** Accounting standards and valuation speak of options whatever the instrument. */
const ACCOUNTING = /会计准则|股份支付|模型|资产负债表日|权益工具|波动率|看[涨跌]|认沽|估值|加速可行权/;
/** A draft may explain why it did not choose the other instrument. */
const WEIGHED_AGAINST =
  /(?:[如若]果?(?:仍|继续)?(?:采[用取]|选[用择]|使用)|[未不]再?(?:采[用取]|选[用择])|相[较比对]于?|不同于|区别于)(?:第.类)?$/;
const COMPARISON = /对标|同行业|指数|综指|[板证]指|波动率|可比|分拆/;
const OWN_NAME =
  /(?:《|^|指\t)([\p{Script=Han}（）]{2,30}?股份有限公司)(?=(?:公司)?章程|董事会$|20\d\d年[^，。]{0,20}计划)/gu;
/** The places where a draft calls its company by its short name. */
const OWN_SHORT_NAME = new RegExp(
  [
    "(?<=以下简称：?“)NAME(?=”[、或，]?“本?公司”)",
    "^NAME(?=[、/](?:本|上市)?公司.*\t指\t)",
    "(?<=公司[、/])NAME(?=\t指\t)",
    "(?<=^.{1,3}、)NAME(?=承诺：)",
    "(?<=[的\t])NAME(?=A股普通股)",
  ]
    .join("|")
    .replaceAll("NAME", "\\p{Script=Han}{3,6}"),
  "gu",
);
const DEFINES_THIS_PLAN = /^[^。]{0,30}本(?:激励|员工持股)?计划[^。]{0,30}指(?![标引数导南定])/;
const CALLED_THIS_PLAN = /^(?:（草案）)?》?（以下简称“?本|^实施考核管理办法/;
const IN_A_MOTION = /《关于[^》]*$/;
const NO_NAME = /公司|对象|股东|董事|人民币|境内|发行|上市|集团|持有|股票|回购/;

/** One finding for each kind of word, however often it occurs. */
function strays(matches: readonly Match[], reason: Text, witness?: Spot): Verdict[] {
  const words = listOf([...new Set(matches.map((match) => `“${textOf(match)}”`))]);
  const objection = warning(
    `${words.zh}出现 ${matches.length} 次，${reason.zh}。请核对是否为旧稿残留。`,
    `Found ${words.en} in ${matches.length} place${matches.length > 1 ? "s" : ""}, but ${reason.en}. Check whether it is left from another draft.`,
  );
  return [
    matches.length > 0 ? verdict("draft-leftover", [...matches, witness], objection) : verdict("draft-leftover", []),
  ];
}

function checkInstruments(analysis: Analysis): Verdict[] {
  const { draft, instruments } = analysis;
  const own = listOf(instruments.map((instrument) => INSTRUMENT_NAMES[instrument]));
  const isExcused = (match: Match): boolean =>
    ACCOUNTING.test(sentenceOf(match)) ||
    WEIGHED_AGAINST.test(before(match)) ||
    (before(match).endsWith("与") && /^[^，。]{0,6}(?:相[比较]|不同)/.test(after(match))) ||
    /□[^□√☑■]{0,4}$/.test(before(match)) ||
    isAboutOtherMatters(analysis, match) ||
    IN_PLAN_NAME.test(after(match)) ||
    (instruments[0] === "esop" && /股权激励/.test(sentenceOf(match))) ||
    (instruments[0] === "restricted-stock-2" && LOCK_UP_AFTER_VESTING.test(match.passage.text));
  return INSTRUMENT_WORDS.filter(
    ({ of }) => instruments.length > 0 && !of.some((owner) => instruments.includes(owner)),
  ).flatMap(({ words }) =>
    strays(
      matchesIn(draft.passages, words).filter((match) => !isExcused(match)),
      text(`而本计划为${own.zh}`, `this plan is for ${own.en}`),
    ),
  );
}

function checkExchange({ draft, identity: { board } }: Analysis): Verdict[] {
  if (!board) return [];
  const basis = textOf(board.at);
  return BOARD_WORDS.filter(({ of }) => !of.includes(board.value)).flatMap(({ words }) =>
    strays(
      matchesIn(draft.passages, words).filter((match) => !COMPARISON.test(sentenceOf(match))),
      text(`与“${basis}”所示的上市地或板块不符`, `"${basis}" points to another exchange or board`),
      board.at,
    ),
  );
}

function checkNames(analysis: Analysis): Verdict[] {
  const { draft } = analysis;
  const { name, shortName, title } = analysis.identity;
  const companies = matchesIn(draft.body, OWN_NAME).filter(
    ({ groups: [found = ""] }) => name && !found.endsWith(name.value),
  );

  const ownCharacters = new Set((name?.value.replace("股份有限公司", "") ?? "") + (shortName?.value ?? ""));
  const nicknames = matchesIn(name ? draft.body : [], OWN_SHORT_NAME).filter(
    (match) => !NO_NAME.test(textOf(match)) && ![...textOf(match)].some((character) => ownCharacters.has(character)),
  );
  const isOwnPlan = (match: Match): boolean =>
    DEFINES_THIS_PLAN.test(before(match)) || (CALLED_THIS_PLAN.test(after(match)) && !IN_A_MOTION.test(before(match)));
  const plans = matchesIn(draft.body, PLAN_NAME).filter(
    (match) => title && isOwnPlan(match) && !namesThisPlan(analysis, textOf(match)),
  );
  return [
    ...strays(
      [...companies, ...nicknames],
      text(`而封面上的公司为${name?.value}`, `the company on the cover is ${name?.value}`),
      name?.at,
    ),
    ...strays(plans, text(`而本计划为${title?.value}`, `this plan is ${title?.value}`), title?.at),
  ];
}

export function checkLeftovers(analysis: Analysis): Verdict[] {
  return [...checkInstruments(analysis), ...checkExchange(analysis), ...checkNames(analysis)];
}
