import type { Board, Company, Instrument } from "../../plan/model.ts";
import { dayFrom, daysInMonth, type Period } from "../../values/day.ts";
import type { Draft, Passage, Spot } from "../draft/model.ts";
import { NUMERAL, wholeNumber } from "../draft/numerals.ts";
import { firstMatch, type Match, matchesIn } from "../draft/spots.ts";
import { kindOf, type PaperKind, statesTerms } from "./kind.ts";

export interface Stated<T> {
  value: T;
  at: Spot;
}

export interface Identity {
  kind: PaperKind;
  /** Its cover says 修订稿. */
  isRevised: boolean;
  instruments: Stated<Instrument>[];
  title?: Stated<string>;
  name?: Stated<string>;
  shortName?: Stated<string>;
  code?: Stated<string>;
  board?: Stated<Board>;
  /** Absent where the draft gives no sign of state control. */
  ownership?: Stated<Company["ownership"]>;
  /** The day under the signature, or else the month on the cover, or else the year in the title. */
  dated?: Stated<Period>;
  coverDate?: Stated<Period>;
}

const TYPE_ONE_WORDS = /第一类限制性股票|解除限售|解锁/g;
const TYPE_TWO_WORDS = /第二类限制性股票|归属(?!于)/g;
const NAMES_INSTRUMENT = /期权|限制性股票/;
const GRANTS_OPTIONS = /股票期权的行权价格|份股票期权|期权数量/g;
const GRANTS_BOTH_TYPES = /激励(?:工具|形式)为[^。]{0,12}第一类限制性股票[及和与、]第二类/g;
const STATE_CONTROL =
  /(?:国有|中央企业)控股上市公司|(?:国资委|国有资产监督管理|国资(?:监管|主管|管理))[^，。]{0,16}(?:批|审|备案|同意|规定)/;
const LOCAL_REGULATOR = /[省市区县州](?:人民)?(?:政府)?(?:国资委|国有资产监督管理)/;
const CENTRAL_REGULATOR = /国务院(?:国资委|国有资产监督管理)|中央企业控股/;
const SHORT_NAME =
  /(?:证券|股票|公司|A股)简称：\t?(\D[^：\t]{1,9}?)(?=\t|$|(?:证券|股票|公司|[AH]股|债券)(?:代码|简称)|公告|编号)/;
const BESIDE_NAME = /简称|代码|事务所/;
export const STOCK_CODE = /(?:证券|股票|公司|A股)(?:代码|简称)：?\t?(\d{6})(?!\d)/g;
const COMPANY_NAME = /((?:[\p{Script=Han}A-Za-z]|（\p{Script=Han}{2,4}）){2,30}?股份有限公司)/u;

const PLAN_TITLE = /((?:20\d\d年度?|第[一二三四五六七八九十]+期|首期)[^，。《》\t]{0,30}?(?:激励|持股|期权|股票)计划)/;
const UNDATED_TITLE = /((?:A股)?(?:股票期权|限制性股票|股权激励|员工持股)[^，。《》\t]{0,20}?计划)/;
const DATE = new RegExp(
  `(?:^|[董监]事会|委员会|公司|日期：)([〇零一二三四五六七八九O\\d]{4})年(${NUMERAL})月(?:(${NUMERAL})日)?$`,
  "g",
);
const REVISED = /修订[稿版后]/;
const PLAN_WORDS = /激励计划|持股计划|股权激励|期权计划|股票计划/;
const PARTICIPANT_WORDS = /激励对象|持有人|参[与加]对象/;
const TERM_WORDS = /授予|行权|解除限售|解锁|归属|锁定期|存续期/;
const PLAN_FILE_FIELD = /^"?(?:format|awards)"?：/;
const COVER_PASSAGES = 14;
/** A stray word does not make an instrument part of the plan. */
const FEWEST_MENTIONS = 6;

const BOARD_BY_CODE: [RegExp, Board][] = [
  [/^68/, "star"],
  [/^30/, "chinext"],
  [/^60/, "sse-main"],
  [/^00/, "szse-main"],
  [/^(?:[48]|92)/, "bse"],
];
const BOARD_BY_WORD: [RegExp, Board][] = [
  [/科创板(?:股票上市规则|上市公司)/, "star"],
  [/创业板(?:股票上市规则|上市公司)/, "chinext"],
  [/北京证券交易所/, "bse"],
  [/上海证券交易所/, "sse-main"],
  [/深圳证券交易所/, "szse-main"],
];

function stated(match: Match | undefined): Stated<string> | undefined {
  return match && { value: match.groups[0] ?? "", at: match };
}

function findInstruments({ body }: Draft, cover: string): Stated<Instrument>[] {
  const mentions: Record<Instrument, Match[]> = {
    esop: matchesIn(body, /持股计划/g),
    option: matchesIn(body, /股票期权/g),
    "restricted-stock": matchesIn(body, TYPE_ONE_WORDS),
    "restricted-stock-2": matchesIn(body, TYPE_TWO_WORDS),
  };
  const count = (pattern: RegExp): number => matchesIn(body, pattern).length;
  const isEsop = /激励计划/.test(cover) ? false : /持股计划/.test(cover) || mentions.esop.length > count(/激励对象/g);
  const isNamed = NAMES_INSTRUMENT.test(cover);
  const hasOptions = isNamed ? /期权/.test(cover) : count(GRANTS_OPTIONS) >= 2;
  const hasStock = isNamed ? /限制性股票/.test(cover) : count(/限制性股票/g) >= FEWEST_MENTIONS;
  const hasBoth =
    count(GRANTS_BOTH_TYPES) > 0 ||
    (count(/第一类限制性股票/g) >= FEWEST_MENTIONS && count(/第二类限制性股票/g) >= FEWEST_MENTIONS);
  const vests = mentions["restricted-stock-2"].length > mentions["restricted-stock"].length;
  const present: Record<Instrument, boolean> = {
    esop: isEsop,
    option: !isEsop && hasOptions,
    "restricted-stock": !isEsop && hasStock && (hasBoth || !vests),
    "restricted-stock-2": !isEsop && hasStock && (hasBoth || vests),
  };
  return (Object.keys(present) as Instrument[]).flatMap((value) => {
    const at = present[value] && (mentions[value][0] ?? firstMatch(body, /限制性股票|期权/));
    return at ? [{ value, at }] : [];
  });
}

function findBoard({ body }: Draft, code: Stated<string> | undefined): Stated<Board> | undefined {
  const byCode = BOARD_BY_CODE.find(([pattern]) => pattern.test(code?.value ?? ""));
  if (code && byCode) return { value: byCode[1], at: code.at };
  return BOARD_BY_WORD.flatMap(([pattern, value]) => {
    const at = firstMatch(body, pattern);
    return at ? [{ value, at }] : [];
  })[0];
}

function findOwnership({ body }: Draft): Identity["ownership"] {
  const state = firstMatch(body, STATE_CONTROL);
  const local = firstMatch(body, LOCAL_REGULATOR);
  const central = firstMatch(body, CENTRAL_REGULATOR);
  if (state && central && !local) return { value: "central-state", at: central };
  return state && { value: "local-state", at: local ?? state };
}

function periodOf(year: number, month?: number, day?: number): Period | undefined {
  const from = dayFrom({ year, month: month ?? 1, day: day ?? 1 });
  const to = dayFrom({ year, month: month ?? 12, day: day ?? daysInMonth(year, month ?? 12) });
  return from && to && { from, to };
}

function datesIn(passages: readonly Passage[]): Stated<Period>[] {
  return matchesIn(passages, DATE).flatMap((at) => {
    const [year = 0, month, day] = at.groups.map((part) => (part ? wholeNumber(part) : undefined));
    const value = periodOf(year, month, day);
    return value ? [{ value, at }] : [];
  });
}

function findDates(draft: Draft, title: Stated<string> | undefined): Pick<Identity, "dated" | "coverDate"> {
  const [coverDate] = datesIn(draft.cover);
  const signed = datesIn(draft.body.slice(-COVER_PASSAGES).filter(({ isRow }) => !isRow)).at(-1);
  const year = periodOf(Number.parseInt(title?.value ?? "", 10));
  return { coverDate, dated: signed ?? coverDate ?? (title && year && { value: year, at: title.at }) };
}

export function identify(draft: Draft): Identity {
  const { cover } = draft;
  // A long title runs over two lines, and the kind of document follows it.
  const lines = cover.filter(({ isRow }) => !isRow).map(({ text }) => text);
  const titleEnd = lines.findIndex((line) => line.includes("计划")) + 1;
  const heading = lines.slice(0, titleEnd).join("");
  const opening = draft.body.slice(0, 3 * COVER_PASSAGES);
  const found = stated(
    firstMatch(cover, PLAN_TITLE) ?? firstMatch(cover, UNDATED_TITLE) ?? firstMatch(opening, PLAN_TITLE),
  );
  const title = found && { ...found, value: PLAN_TITLE.exec(heading)?.[1] ?? found.value };
  const code = stated(matchesIn(opening, STOCK_CODE)[0]);
  const named = cover.filter(({ text }) => !BESIDE_NAME.test(text));
  return {
    kind: kindOf(draft.body, cover),
    isRevised: firstMatch(cover, REVISED) !== undefined,
    instruments: findInstruments(draft, heading || (title?.value ?? "")),
    title,
    name: stated(firstMatch(named, COMPANY_NAME)),
    shortName: stated(firstMatch(opening, SHORT_NAME)),
    code,
    board: findBoard(draft, code),
    ownership: findOwnership(draft),
    ...findDates(draft, title),
  };
}

export function isAboutAPlan({ body }: Draft, kind: PaperKind): boolean {
  const terms = statesTerms(kind) ? [PLAN_WORDS, PARTICIPANT_WORDS, TERM_WORDS] : [PLAN_WORDS];
  return !firstMatch(body, PLAN_FILE_FIELD) && terms.every((term) => firstMatch(body, term));
}
