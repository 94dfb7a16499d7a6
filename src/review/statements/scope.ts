import type { Instrument } from "../../plan/model.ts";
import type { Draft, Passage, Spot } from "../draft/model.ts";
import { above, after, before, leadOf, sentenceBefore, sentenceOf, textOf } from "../draft/spots.ts";
import type { Identity } from "./identity.ts";

export type Part = "whole" | "first" | "reserve";

/** What every finder starts from. */
export interface Context {
  draft: Draft;
  identity: Identity;
  instruments: Instrument[];
}

const MENTION = /第[一二]类(?:限制性股票|激励工具)|限制性股票|期权|行权|归属(?![于母上])|解除限售|限售期|授予价格/g;
const BOTH_NAMED = /(?:股票期权|限制性股票)(?:[与和及或、/]|以及|和\/或)(?:第[一二]类)?(?:股票期权|限制性股票)/g;
const INTRODUCTION = 12;
const OTHER_PLAN_WORDS = /(?:激励|持股)计划/;
const OTHER_MATTERS =
  /全部(?:在)?有效|尚在|仍在|正在实施|其他(?:股权)?激励计划|[累已实际计]{1,4}回购|完成(?:股份)?回购|回购(?:了|公司股份[\d数]|股份的?(?:数量|方案|期限|总))|账户中?(?:[现共已]{1,2}持?|持)有|(?:控股股东|控制人|先生|女士)(?:合计)?持[有股]|集中竞价|成交|增值权|修订前|[直间]接持有/;

/** Not the shares that a plan holds, which drafts also call 股份总数. */
export const SHARE_CAPITAL =
  /股本总[额数]|总股本|已发行(?:的|普通)?股[本份]|(?<=公司(?:目前|当前|现有)?的?)(?<!(?:持有|涉及|受让|标)的?公司的?)(?:股份总[数额]|股本)|(?<=[日时])股份总[数额]/;
export const THIS_PLAN = /本[次期]?(?:股权|限制性股票|股票期权)?(?:激励|员工持股|持股)?计划|本次授予/;
export const PLAN_NAME =
  /(?:20\d\d年度?|第[一二三四五六七八九十]{1,3}期|首期)(?:A股|第[一二三四五六七八九十]{1,3}期|股票期权|限制性股票|股权|员工持股|[与和及]){0,6}(?:激励)?(?<!年|年度)计划/g;

function instrumentNamed(word: string, instruments: readonly Instrument[]): Instrument | undefined {
  if (/期权|行权/.test(word)) return "option";
  if (/第二类|归属/.test(word)) return "restricted-stock-2";
  if (/第一类|限售/.test(word)) return "restricted-stock";
  const [stock, another] = instruments.filter((instrument) => instrument !== "option");
  return another ? undefined : stock;
}

/** In the order of mention. A phrase that names two at once points to neither. */
export function instrumentsIn(text: string, instruments: readonly Instrument[]): Instrument[] {
  const words = text.replace(BOTH_NAMED, "").match(MENTION) ?? [];
  return words.flatMap((word) => instruments.find((one) => one === instrumentNamed(word, instruments)) ?? []);
}

/** Undefined for the plan as a whole, where it has several instruments. */
export function instrumentAt({ draft, instruments }: Context, spot: Spot): Instrument | undefined {
  if (instruments.length < 2) return instruments[0];
  const { passage } = spot;
  const following = /^的?(?:第[一二]类)?(?:股票期权|限制性股票)/.exec(after(spot))?.[0] ?? "";
  const own = instrumentsIn(leadOf(spot) + textOf(spot) + following, instruments).at(-1);
  if (own || /权益/.test(leadOf(spot).split("占")[0] ?? "")) return own ?? soleInstrumentOver(passage, instruments);
  const earlier = instrumentCarriedOver(spot, instruments);
  const introduction = above(draft, passage, INTRODUCTION).find(({ text, isRow }) => !isRow && /：$|如下/.test(text));
  const introduces =
    introduction && (passage.isRow || (passage.marker && introduction.index >= (passage.headings.at(-1)?.index ?? 0)));
  const introduced = new Set(introduces ? instrumentsIn(introduction.text.split("。").at(-1) ?? "", instruments) : []);
  return earlier ?? (introduced.size === 1 ? [...introduced][0] : soleInstrumentOver(passage, instruments));
}

/** A new sentence after one that lists the instruments is about them all. */
function instrumentCarriedOver(spot: Spot, instruments: readonly Instrument[]): Instrument | undefined {
  const [current = "", previous = ""] = before(spot).split("。").reverse();
  const followsList = new Set(instrumentsIn(previous, instruments)).size > 1 && /^(?:首次|预留)/.test(current);
  return instrumentsIn(followsList ? current : before(spot), instruments).at(-1);
}

function soleInstrumentOver(passage: Passage, instruments: readonly Instrument[]): Instrument | undefined {
  const named = passage.headings.map(({ text }) => new Set(instrumentsIn(text.slice(0, 60), instruments)));
  const nearest = named.findLast(({ size }) => size > 0);
  return nearest?.size === 1 ? [...nearest][0] : undefined;
}

/** The part of the plan that the words name last, if they name one. */
export function partIn(text: string): Part | undefined {
  const both =
    /不(?:含|包[含括])预留(?!部分的?\d*$)|(?<!不|不包)含预留|(?<!不)包括预留|首次(?:授予)?(?:部分|（[^（）]{1,20}）|的[^，。及和与]{2,10})?(?:以及|[及和与、])(?:在[^，。]{2,24}前)?预留|首次|首期授予|首批授予|预留/g;
  const last = text.match(both)?.at(-1);
  if (!last) return undefined;
  if (last === "预留") return "reserve";
  return last.startsWith("不") || !last.includes("预留") ? "first" : "whole";
}

/** The class of grantees that the words name, as in 第二类激励对象, A类权益 or 首次授予（销售人员）. */
export function classIn(words = ""): string | undefined {
  return /(?<=首次授予（)(?!不?[含包])[^（）]{1,20}(?=）)|(?:[A-D]|第[一二三四])类(?:激励对象|权益|持有人|参[与加]对象)/.exec(
    words,
  )?.[0];
}

export function namesThisPlan({ identity: { title, dated }, instruments }: Context, name: string): boolean {
  const own = title?.value ?? "";
  const year = /20\d\d/.exec(own)?.[0] ?? dated?.value.from.slice(0, 4);
  const ordinal = /第.{1,3}期|首期/.exec(name)?.[0];
  const isSameKind =
    /持股/.test(name) === (instruments[0] === "esop") && (!/期权/.test(name) || instruments.includes("option"));
  const isSameStock = !/限制性/.test(name) || instruments.some((instrument) => instrument.startsWith("restricted"));
  return (
    isSameKind && isSameStock && (!/^20/.test(name) || name.slice(0, 4) === year) && (!ordinal || own.includes(ordinal))
  );
}

function namesAnotherPlan(context: Context, words: string): boolean {
  const year = context.identity.dated?.value.from.slice(0, 4) ?? "";
  const past = /于(20\d\d)年|(20\d\d)年[^，。]{0,10}股东大?会/.exec(words)?.slice(1).find(Boolean) ?? year;
  return (
    past < year ||
    /前[一次期]+(?:股权)?(?:激励|持股)?计划/.test(words) ||
    (words.match(PLAN_NAME) ?? []).some((name) => !namesThisPlan(context, name))
  );
}

/** Whether the words speak of an earlier plan, of all plans together, of a buy-back or of someone's own shares. */
export function isAboutOtherMatters(context: Context, spot: Spot): boolean {
  const sentence = sentenceBefore(spot);
  if (OTHER_MATTERS.test(sentence) || namesAnotherPlan(context, sentenceOf(spot))) return true;
  // A paragraph that has turned to another plan stays with it until it names this one.
  const turn = before(spot)
    .split("。")
    .findLast((earlier) => THIS_PLAN.test(earlier) || namesAnotherPlan(context, earlier));
  return turn === undefined ? isUnderAnotherPlan(context, spot) : namesAnotherPlan(context, turn);
}

/** The paragraphs and items that follow "前期激励计划的情况如下：", up to the next heading or mention of this plan. */
function isUnderAnotherPlan(context: Context, spot: Spot): boolean {
  const { passage } = spot;
  if (THIS_PLAN.test(passage.text)) return false;
  const upward = above(context.draft, passage, INTRODUCTION);
  const turn = upward.findIndex(({ text }) => THIS_PLAN.test(text) || /：$/.test(text) || OTHER_PLAN_WORDS.test(text));
  const opening = upward[turn];
  if (
    !opening ||
    opening.text.length > 300 ||
    !namesAnotherPlan(context, opening.text.split("。").findLast(Boolean) ?? "")
  )
    return false;
  if (/^(?:该|上述)[次期]?(?:激励|员工持股|持股)?计划/.test(passage.text)) return turn === 0;
  const isListed = [passage, ...upward.slice(0, turn)].every(
    ({ marker, isRow }) =>
      isRow || (marker ? /^（?1|①/.test(marker.style) && marker.style !== opening.marker?.style : turn === 0),
  );
  return isListed && /：$/.test(opening.text) && !THIS_PLAN.test(opening.text);
}
