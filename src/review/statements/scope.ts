import type { Instrument } from "../../plan/model.ts";
import type { Draft, Passage, Spot } from "../draft/model.ts";
import { above, after, before, leadOf, textOf } from "../draft/spots.ts";
import { headingOver } from "../draft/tables.ts";
import type { Identity } from "./identity.ts";

export type Part = "whole" | "first" | "reserve";

/** What every finder starts from. */
export interface Context {
  draft: Draft;
  identity: Identity;
  instruments: Instrument[];
}

const OPTION_WORDS = /期权|行权/;
const TYPE_TWO_WORDS = /第二类|归属/;
const TYPE_ONE_WORDS = /第一类|限售/;
const INSTRUMENT = "(?:第[一二]类)?(?:股票期权|限制性股票)";
/** An instrument's name, or a word that is used of it alone. */
const MENTION = /第[一二]类(?:限制性股票|激励工具)|限制性股票|期权|行权|归属(?![于母上])|解除限售|限售期|授予价格/g;
const NAMED_TOGETHER = new RegExp(`${INSTRUMENT}(?:[与和及或、/]|以及|和/或)${INSTRUMENT}`, "g");
/** "归属日/行权日" serves both instruments. */
const TERMS_TOGETHER =
  /(?:归属|解除限售|限售|行权|授予|等待)(?:日|期|价格)?[/或](?:归属|解除限售|限售|行权|授予|等待)(?:日|期|价格)?/g;
/** The name of a plan with two instruments says nothing of what follows it. */
const IN_PLAN_NAME = new RegExp(`${NAMED_TOGETHER.source}激励计划`, "g");
const FOLLOWING_NAME = new RegExp(`^的?${INSTRUMENT}`);
/** Rights of any kind. */
const RIGHTS = /权益/;
const INTRODUCES = /：$|如下/;
const OPENS_WITH_PART = /^(?:首次|预留)/;
const PARTS =
  /不(?:含|包[含括])预留(?!(?:部分的?|权益的?|授予的|的)(?:股票期权|限制性股票)?$)|(?<!不|不包)含预留|(?<!不)包括预留|首次(?:授予)?(?:部分|（[^（）]{1,20}）|的[^，。及和与]{2,10})?(?:以及|[及和与、])(?:在[^，。]{2,24}前)?预留|首次|首期授予|首批授予|预留/g;
const CLASS =
  /(?<=首次授予（)(?!不?[含包])[^（）]{1,20}(?=）)|(?:[A-D]|第[一二三四])类(?:激励对象|权益|持有人|参[与加]对象)/;
const INTRODUCTION = 12;
const HEADING_WORDS = 60;

function instrumentNamed(word: string, instruments: readonly Instrument[]): Instrument | undefined {
  if (OPTION_WORDS.test(word)) return "option";
  if (TYPE_TWO_WORDS.test(word)) return "restricted-stock-2";
  if (TYPE_ONE_WORDS.test(word)) return "restricted-stock";
  const [stock, another] = instruments.filter((instrument) => instrument !== "option");
  return another ? undefined : stock;
}

/** In the order of mention. A phrase that names two at once points to neither. */
export function instrumentsIn(text: string, instruments: readonly Instrument[]): Instrument[] {
  const words = text.replace(NAMED_TOGETHER, "").replace(TERMS_TOGETHER, "").match(MENTION) ?? [];
  return words.flatMap((word) => instruments.find((one) => one === instrumentNamed(word, instruments)) ?? []);
}

/** What some words are about: one instrument, or all of them. Undefined where they do not say. */
type Owner = Instrument | "all" | undefined;

function ownerOf(words: string, instruments: readonly Instrument[]): Owner {
  const [named, another] = new Set(instrumentsIn(words, instruments));
  if (another) return "all";
  return named ?? (words.replace(IN_PLAN_NAME, "").search(NAMED_TOGETHER) < 0 ? undefined : "all");
}

function ownerInClause(spot: Spot, instruments: readonly Instrument[]): Owner {
  const words = leadOf(spot) + textOf(spot) + (FOLLOWING_NAME.exec(after(spot))?.[0] ?? "");
  return instrumentsIn(words, instruments).at(-1) ?? ownerOf(words, instruments);
}

/** The instrument last named, unless the clause turns back to the plan after a list of them. */
function ownerInParagraph(spot: Spot, instruments: readonly Instrument[]): Owner {
  const earlier = spot.passage.text.slice(0, spot.start);
  if (RIGHTS.test(leadOf(spot).split("占")[0] ?? "")) {
    const [opening = ""] = earlier.split(/[，。]/, 1);
    return RIGHTS.test(opening) && !ownerOf(opening, instruments) ? undefined : ownerOf(earlier, instruments);
  }
  const [current = "", previous = ""] = before(spot).split("。").reverse();
  const followsList = ownerOf(previous, instruments) === "all" && OPENS_WITH_PART.test(current);
  return instrumentsIn(followsList ? current : before(spot), instruments).at(-1);
}

/** A table or a list is about what the sentence that introduces it is about. */
function ownerIntroduced({ draft, instruments }: Context, passage: Passage): Owner {
  const introduction = above(draft, passage, INTRODUCTION).find(({ text, isRow }) => !isRow && INTRODUCES.test(text));
  if (!introduction || introduction.index < (passage.headings.at(-1)?.index ?? 0)) return undefined;
  return passage.isRow || passage.marker ? ownerOf(introduction.text.split("。").at(-1) ?? "", instruments) : undefined;
}

function ownerOfBlock({ headings }: Passage, instruments: readonly Instrument[]): Owner {
  return headings.map(({ text }) => ownerOf(text.slice(0, HEADING_WORDS), instruments)).findLast(Boolean);
}

/** The nearest place that names one decides. Undefined for the plan as a whole, where it has several instruments. */
export function instrumentAt(context: Context, spot: Spot): Instrument | undefined {
  const { instruments } = context;
  if (instruments.length < 2) return instruments[0];
  const owner =
    ownerInClause(spot, instruments) ??
    ownerOf(spot.start > 0 ? headingOver(spot) : "", instruments) ??
    ownerInParagraph(spot, instruments) ??
    ownerIntroduced(context, spot.passage) ??
    ownerOfBlock(spot.passage, instruments);
  return owner === "all" ? undefined : owner;
}

/** The part of the plan that the words name last, if they name one. */
export function partIn(text: string): Part | undefined {
  const last = text.match(PARTS)?.at(-1);
  if (!last) return undefined;
  if (last === "预留") return "reserve";
  return last.startsWith("不") || !last.includes("预留") ? "first" : "whole";
}

/** The class of grantees that the words name, as in 第二类激励对象, A类权益 or 首次授予（销售人员）. */
export function classIn(words = ""): string | undefined {
  return CLASS.exec(words)?.[0];
}
