import { datesWithin, type PrintedDay } from "../draft/dates.ts";
import { isHolding } from "../draft/figures.ts";
import type { Draft, Figure, Passage, Spot } from "../draft/model.ts";
import { after, cellAt, cellsOf, sentenceBefore, soleFigure, textOf, whole } from "../draft/spots.ts";
import { headingOver, inColumnUnit } from "../draft/tables.ts";
import type { CapitalColumn, CapitalPart, StepSubject } from "./step-subjects.ts";

/** A figure or a date whose own words, or whose row and column, say what it is. */
export interface StepStatement {
  subject: StepSubject;
  at: Figure | PrintedDay;
  /** It is what held before an adjustment. */
  isFormer?: boolean;
  /** In a table's row that is not its total: the row's cells, of which one may be a person's name. */
  row?: string[];
}

/** What must stand just before a figure in its sentence, and just after it. The first that fits counts. */
type Wording = [subject: StepSubject, lead: RegExp, tail?: RegExp];

const IS = "(?:均|共|合计|共计|总计)?(?:为|：)?(?:约为?)?(?:每股|每份)?(?:人民币)?";
const RIGHTS = "(?:A股|第[一二]类)?(?:限制性股票|股票期权|股份)";
const PEOPLE = "(?:激励对象|持有人)";
const ACT = "(?:解除限售|解锁|归属|行权)";
const PRICE = "(?:授予|行权|回购)价格";
const CHANGED = "由[^，；由]{1,24}(?:调整|调减|调增|变更)[为至](?:每股|每份)?(?:人民币)?";

const ending = (words: string): RegExp => new RegExp(`(?:${words})$`);
const starting = (words: string): RegExp => new RegExp(`^(?:${words})`);
const ANYWHERE = /(?:)/;

const QUANTITIES: Wording[] = [
  ["total.before", ending("(?:股份总数|总股本|股本总额)将?由(?:本次.{2,4}前的)?"), /^(?:增加|减少|变更?)[为至]/],
  ["total.after", ending("(?:股份总数|总股本|股本总额)将?由[^，；]{1,30}(?:增加|减少|变更?)[为至]")],
  ["adjustedQuantity", ending(`(?<!回购|注销)数量${CHANGED}`)],
  ["repurchased", ending(`(?<!已|累计)回购(?:注销)?的?(?:部分)?${RIGHTS}?的?(?:数量)?${IS}`)],
  ["repurchased", ending(`(?:回购注销|向\\d+名激励对象回购)[^，；]{0,40}${RIGHTS}，?${IS}`)],
  ["vested", ending(`(?:可以?|本次|对象)(?:申请)?${ACT}的?${RIGHTS}?(?:数量)?${IS}`)],
  ["granted", ending(`(?<!已|未|累计)(?:授予|登记)(?:登记)?的?${RIGHTS}?的?(?:数量|总量)${IS}`)],
  ["granted", ending(`(?:名(?:授予)?${PEOPLE}|计划拟)(?:首次|预留)?授予${RIGHTS}?${IS}`)],
];
const HEAD_COUNTS: Wording[] = [
  ["grantees", ending(`${PEOPLE}(?:人数)?${CHANGED}`)],
  ["sellers", ending("回购注销"), starting(PEOPLE)],
  ["sellers", ending("向"), starting(`${PEOPLE}回购`)],
  ["sellers", ending("本次回购注销[^；]{0,24}涉及[^，；\\d]{0,20}")],
  ["recipients", ANYWHERE, starting(`${PEOPLE}(?:本期)?(?:可以|符合)?${ACT}(?:条件|${RIGHTS}|\\d)`)],
  ["recipients", ending(`(?:符合${ACT}条件的${PEOPLE}(?:人数)?|${ACT}人数)${IS}`)],
  [
    "grantees",
    ending("向(?:符合[^，；]{0,8}条件的)?(?:激励对象共)?"),
    starting(`(?:授予)?${PEOPLE}?(?:首次|预留)?授予`),
  ],
  ["grantees", ending(`(?:(?:授予|登记)(?:人数|对象)|授予的${PEOPLE}(?:人数)?)${IS}`)],
];
const MONEY: Wording[] = [
  ["adjustedPrice", ending(`${PRICE}(?:${CHANGED}|调整[为至]${IS})`)],
  ["repurchasePrice", ending(`回购的?价格${IS}`)],
  ["price", ending(`(?:授予|行权)价格${IS}`)],
  ["price", ending("以"), /^的(?:授予)?价格向/],
  ["repurchaseAmount", ending(`回购(?:所需)?的?(?:资金|价款|金额|款)(?:总额)?${IS}`)],
  ["subscription", ending(`认购(?:资金|款)(?:总额)?${IS}`)],
];
const DAYS: Wording[] = [
  ["grantDay", ending("(?:授予|授权)日[为：]?")],
  ["grantDay", ending("以|确定"), /^作?为[^，；]{0,12}(?:授予|授权)日/],
  ["registrationDay", ending("(?<!股权)登记(?:完成)?日期?[为：]")],
  ["listingDay", ending("上市流通(?:日期?|时间)[为：]")],
  ["cancellationDay", ending("注销(?:完成)?日期?[为：]")],
];
const FORMER: Wording[] = [
  ["granted", ending("(?<!回购|注销)数量由"), /^(?:调整|调减|调增|变更)/],
  ["grantees", ending(`${PEOPLE}(?:人数)?由`), /^(?:调整|调减|调增|变更)/],
  ["price", ending(`${PRICE}由`), /^(?:调整|调减|调增|变更)/],
];

const CAPITAL_ROWS: [CapitalPart, RegExp][] = [
  ["restricted", /^(?:.、)?有?限售(?:条件)?的?(?:流通)?股份?$/],
  ["unrestricted", /^(?:.、)?无限售(?:条件)?的?(?:流通)?股份?$/],
  ["total", /^(?:.、)?(?:合计|总计|股份总数|总股本|股本总额)$/],
];
const CAPITAL_COLUMNS: [CapitalColumn, RegExp][] = [
  ["before", /变动前/],
  ["after", /变动后/],
  ["change", /增减|变动/],
];
const COLUMNS: [StepSubject, heading: RegExp, besideIt: RegExp][] = [
  ["vested", new RegExp(`^(?:本[次期]可?|可)${ACT}的?${RIGHTS}?数量`), ANYWHERE],
  ["granted", /^获授.{0,12}数量/, new RegExp(`^(?!.*(?:${ACT}|回购|注销|调整))`)],
  ["repurchased", /^(?:回购)?(?:股份)?数量/, /回购/],
  ["repurchasePrice", /^回购价格/, ANYWHERE],
  ["repurchaseAmount", /^(?:回购)?金额/, /回购/],
];
const TOTAL_ROW = /^(?:授予)?[合总]计/;

function subjectBy(wordings: readonly Wording[], spot: Spot): StepSubject | undefined {
  const [lead, tail] = [sentenceBefore(spot), after(spot)];
  return wordings.find(([, before, following = ANYWHERE]) => before.test(lead) && following.test(tail))?.[0];
}

function wordingsFor(figure: Figure): Wording[] {
  if (isHolding(figure)) return QUANTITIES;
  return figure.unit === "people" ? HEAD_COUNTS : figure.unit === "yuan" ? MONEY : [];
}

function inProse(passage: Passage): StepStatement[] {
  const figures = passage.figures.flatMap((at): StepStatement[] => {
    const former = subjectBy(FORMER, at);
    const subject = former ?? subjectBy(wordingsFor(at), at);
    return subject ? [{ subject, at, isFormer: former !== undefined }] : [];
  });
  const days = datesWithin(whole(passage)).flatMap((at) => {
    const subject = subjectBy(DAYS, at);
    return subject ? [{ subject, at }] : [];
  });
  return [...figures, ...days];
}

/** A cell's only figure, whether or not it has a sign. */
function figureIn(cell: Spot): Figure | undefined {
  const figure = soleFigure({ ...cell, start: cell.start + Number(/^[+-]/.test(textOf(cell))) });
  return figure && inColumnUnit(figure);
}

function inCell(figure: Figure, row: string[]): StepStatement | undefined {
  const rows = figure.passage.table?.rows ?? [];
  const [heading, header, [label = ""]] = [headingOver(cellAt(figure)), rows[0]?.text ?? "", row];
  if (figure.unit === "ratio" || /比例/.test(heading)) return undefined;
  if (/变动前/.test(header) && /限售/.test(rows.map(({ text }) => text).join())) {
    const part = CAPITAL_ROWS.find(([, words]) => words.test(label))?.[0];
    const column = CAPITAL_COLUMNS.find(([, words]) => words.test(heading))?.[0];
    return part && column && { subject: `${part}.${column}`, at: figure };
  }
  if (/^调整[前后]$/.test(heading) && /^数量|价格/.test(label)) {
    const [isFormer, isPrice] = [heading === "调整前", /价格/.test(label)];
    if (isFormer) return { subject: isPrice ? "price" : "granted", at: figure, isFormer };
    return { subject: isPrice ? "adjustedPrice" : "adjustedQuantity", at: figure };
  }
  const subject = COLUMNS.find(([, own, beside]) => own.test(heading) && beside.test(header))?.[0];
  if (!subject || figure.unit === "none") return undefined;
  const isWhole = subject === "repurchasePrice" || row.some((cell) => TOTAL_ROW.test(cell));
  return { subject, at: figure, row: isWhole ? undefined : row };
}

function inRow(passage: Passage): StepStatement[] {
  const cells = cellsOf(passage);
  return cells.flatMap((cell) => figureIn(cell) ?? []).flatMap((figure) => inCell(figure, cells.map(textOf)) ?? []);
}

export function findStepStatements({ body }: Draft): StepStatement[] {
  return body.flatMap((passage) => (passage.isRow ? inRow(passage) : inProse(passage)));
}
