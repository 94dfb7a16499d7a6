import type { Instrument } from "../../plan/model.ts";
import { Exact } from "../../values/exact.ts";
import type { Draft, Figure, Passage, Spot } from "../draft/model.ts";
import { firstMatch, matchesIn, textOf, whole } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";
import type { AverageQuote } from "../statements/averages.ts";
import { classSchedules, firstSchedule } from "../statements/schedules.ts";
import { instrumentAt } from "../statements/scope.ts";
import { allocationOf } from "./allocation.ts";
import { estimateOf } from "./estimate.ts";
import { reserveTranchesOf } from "./reserve-tranches.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";
import { countFromOf, tranchesOf } from "./tranches.ts";

const AWARD_IDS: Record<Instrument, string> = {
  option: "options",
  "restricted-stock": "stock",
  "restricted-stock-2": "stock-2",
  esop: "esop",
};
const SOURCES: [string, RegExp][] = [
  ["issue", /定向[增发]|[增发]发?行?新股|向激励对象发行|公司增发/],
  ["buyback", /回购/],
  ["market", /二级市场(?:上)?(?:购买|买入|增持)|大宗交易/],
  ["placement", /非公开发行|向特定对象发行/],
  ["gift", /赠与|赠予/],
];

const SELF_SET = /自主定价|自行定价|自定价/g;
const PRICE_RATIONALE = /定价[^，。]{0,8}(?:合理性|依据|说明|理由)/;
const MOTIVE = /目的|为了|旨在|考虑|基于|理由|原则|有利于|人才|团队|积极性|激励效果/;
const NO_MOTIVE = /^[^。]*独立财务顾问|较高者|考核指标/;
/** The rules ask only whether there is an adviser. A plan file needs the name. */
export const UNNAMED_ADVISER = "独立财务顾问";
const HAS_ADVISER = /聘[请任][^。，]{0,30}独立财务顾问|独立财务顾问[^。]{0,30}(?:认为|核查意见|定价)/;
const FIRM = "((?:(?!按照|将|对|就|及|和)[^。，、《\\t]){2,24}?(?:有限(?:责任)?公司|合伙）|证券(?=担任|作为|为)))";
const NAMES_ADVISER = new RegExp(
  `聘[请任][了的]?${FIRM}(?:担任|作为|为)[^。，]{0,12}独立财务顾问|独立财务顾问(?:\\t指\\t)?${FIRM}`,
);
const RESERVE_PRICED_ANEW =
  /预留[^。；]{0,30}(?:董事会决议公[告布]日?前|价格在[^。；，]{0,4}授予时[^。；，]{0,8}确定|价格届时由董事会)|(?<=^|[，。；]|计划)预留[^。；，及和与]{0,16}价格[^。；]{0,40}下列价格的?较高者/;
const RATIONALE_REACH = 8;

function sourcesOf(analysis: Analysis, instrument: Instrument): Tree {
  const said = matchesIn(
    analysis.draft.body,
    /(?:股票|股份)的?来源(?:为|是|于|包括|：|\t)[^。；]{2,120}|股票来源于[^。；]{2,120}/g,
  );
  const at = said.find((match) => (instrumentAt(analysis, match) ?? instrument) === instrument) ?? said[0];
  const ticked = at && textOf(at).replace(/□[^□√☑■]*/g, "");
  return at && SOURCES.flatMap(([source, words]) => (words.test(ticked ?? "") ? new Sourced(source, at) : []));
}

/** A draft may pledge a ratio of one average, and only compare its price with the others. */
function isPledgedOnAll(quotes: readonly AverageQuote[]): boolean {
  return [true, false].every((isOneDay) => {
    const some = quotes.filter(({ window }) => window.value.eq(1) === isOneDay);
    return some.some(({ discount }) => discount) || !some.some(({ priceRatio }) => priceRatio);
  });
}

/** Without its tables, and the captions and notes of its charts. */
function proseUnder({ body }: Draft, heading: Passage): Passage[] {
  return body
    .filter(({ headings, isRow }) => !isRow && headings.includes(heading))
    .filter(({ marker, text }) => (marker || /^(?!注\d?：).*[。：；]$/.test(text)) && !NO_MOTIVE.test(text));
}

/** The paragraphs that say why, where the sentence that names the method only says what. */
function reasonFor({ draft }: Analysis, method: Spot): Tree {
  const gives = ({ text, isRow }: Passage): boolean =>
    !isRow && text.length > 24 && MOTIVE.test(text) && !NO_MOTIVE.test(text);
  const headings = draft.body.filter(({ text }) => text.length < 40 && PRICE_RATIONALE.test(text));
  const heading = headings.find(({ index }) => index >= method.passage.index - RATIONALE_REACH);
  const starts = [
    heading ?? [],
    method.passage,
    ...matchesIn(draft.body, SELF_SET).map(({ passage }) => passage),
  ].flat();
  for (const start of starts) {
    const following = draft.passages.slice(start.index, start.index + RATIONALE_REACH);
    const end = following.findIndex(
      ({ marker }, index) =>
        index > 0 && marker && /章|#、|（#）/.test(marker.style) && !/\d/.test(following[index]?.text ?? ""),
    );
    const paragraph = following.slice(0, end < 0 ? undefined : end).find(gives);
    if (!paragraph) continue;
    const rest = heading && paragraph.headings.includes(heading) ? proseUnder(draft, heading) : [];
    const words = [paragraph, ...rest.filter(({ index }) => index > paragraph.index)].map(({ text }) => text);
    return new Sourced(words.join("\n"), whole(paragraph));
  }
  return undefined;
}

function pricingOf(analysis: Analysis, instrument: Instrument): Fields {
  const own = analysis.averages.filter((quote) => (quote.instrument ?? instrument) === instrument);
  const quotes = own.filter(({ window }) => !window.value.eq(1));
  const windows = new Map(quotes.map(({ window }) => [window.value.floor(), window]));
  const [only] = windows.size === 1 ? windows.values() : [];
  const isOwn = (at: Spot): boolean => (instrumentAt(analysis, at) ?? instrument) === instrument;
  const discount = analysis.stated.figure("discount", instrument);
  const statutory = Exact.percent(instrument === "option" ? 100 : 50);
  const reason =
    matchesIn(analysis.draft.body, SELF_SET).find(isOwn) ??
    (discount?.value.lt(statutory) ? discount : own.find((quote) => quote.priceRatio?.value.lt(statutory))?.priceRatio);
  const adviser = firstMatch(analysis.draft.body, NAMES_ADVISER) ?? firstMatch(analysis.draft.body, HAS_ADVISER);
  const selfSet = reason &&
    instrument !== "esop" && {
      reason: reasonFor(analysis, reason),
      adviser: adviser && new Sourced(adviser.groups.find(Boolean) ?? UNNAMED_ADVISER, adviser),
    };
  return {
    window: only && /^(?:20|60|120)\D/.test(only.printed) ? figure(only) : undefined,
    ratio: isPledgedOnAll(own) ? figure(discount) : undefined,
    selfSet: selfSet || undefined,
  };
}

export function reserveOf(
  analysis: Analysis,
  instrument: Instrument,
  quantity: Figure | undefined,
): Fields | undefined {
  const pricedAnew = firstMatch(analysis.draft.body, RESERVE_PRICED_ANEW);
  return (
    quantity && {
      id: "reserve",
      reserve: new Sourced(true, quantity),
      quantity: figure(quantity),
      pricing: { basis: pricedAnew && new Sourced("at-grant", pricedAnew) },
      ...reserveTranchesOf(analysis, instrument),
    }
  );
}

/** Where the table does not say which rows belong to which class, the schedules are left for a person to assign. */
function firstGrantsOf(analysis: Analysis, instrument: Instrument): Fields[] {
  const classes = classSchedules(analysis.schedules, instrument);
  const undivided = {
    id: "first",
    quantity: figure(analysis.stated.firstGrant(instrument)),
    allocation: allocationOf(analysis, instrument)?.rows,
  };
  if (classes.length === 0) {
    const estimate = analysis.estimates.find((one) => one.instrument === instrument);
    return [
      {
        ...undivided,
        tranches: tranchesOf(analysis, firstSchedule(analysis.schedules, instrument)),
        estimate: estimateOf(estimate, firstSchedule(analysis.schedules, instrument)?.tranches.length),
      },
    ];
  }
  const grants = classes.map((schedule, index) => {
    const { rows = [], quantity } = allocationOf(analysis, instrument, schedule.className) ?? {};
    return {
      id: `class-${index + 1}`,
      name: schedule.className,
      quantity,
      allocation: rows,
      tranches: tranchesOf(analysis, schedule),
    };
  });
  const isDivided =
    grants.every(({ allocation }) => allocation.length > 0) &&
    grants.flatMap(({ allocation }) => allocation).length === undivided.allocation?.length;
  return isDivided ? grants : [undivided];
}

export function awardsOf(analysis: Analysis): Fields[] {
  return analysis.identity.instruments.map(({ value: instrument, at }) => ({
    id: AWARD_IDS[instrument],
    instrument: new Sourced(instrument, at),
    sources: sourcesOf(analysis, instrument),
    price: figure(analysis.stated.figure("price", instrument)),
    pricing: pricingOf(analysis, instrument),
    countFrom: countFromOf(firstSchedule(analysis.schedules, instrument)),
    grants: [
      ...firstGrantsOf(analysis, instrument),
      reserveOf(analysis, instrument, analysis.stated.figure("quantity", instrument, "reserve")),
    ],
  }));
}
