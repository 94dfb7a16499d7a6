import type { Instrument } from "../../plan/model.ts";
import { postsIn } from "../../plan/people.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import { firstMatch, matchesIn, sentenceOf, shown, textOf, whole } from "../draft/spots.ts";
import { type AllocationRow, isLeaf } from "../facts/allocation.ts";
import { type Estimate, estimatesOf, givesTotal, spreadOf } from "../facts/estimate.ts";
import type { Facts } from "../facts/facts.ts";
import { firstSchedule, type Schedule, schedulesOf } from "../facts/schedules.ts";
import { instrumentAt } from "../facts/scope.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

const AWARD_IDS: Record<Instrument, string> = {
  option: "options",
  "restricted-stock": "stock",
  "restricted-stock-2": "stock-2",
  esop: "esop",
};
const SOURCES: [string, RegExp][] = [
  ["issue", /定向[增发]|[增发]发?行?新股/],
  ["buyback", /回购/],
  ["market", /二级市场(?:上)?(?:购买|买入|增持)|大宗交易/],
  ["placement", /非公开发行|向特定对象发行/],
  ["gift", /赠与|赠予/],
];
const SAME_MONTHS = Exact.of("0.02");

function sourcesOf(facts: Facts, instrument: Instrument): Tree {
  const said = matchesIn(
    facts.draft.body,
    /(?:股票|股份)的?来源(?:为|是|于|包括|：|\t)[^。；]{2,120}|股票来源于[^。；]{2,120}/g,
  );
  const at = said.find((match) => (instrumentAt(facts, match) ?? instrument) === instrument) ?? said[0];
  const ticked = at && textOf(at).replace(/□[^□√☑■]*/g, "");
  return at && SOURCES.flatMap(([source, words]) => (words.test(ticked ?? "") ? new Sourced(source, at) : []));
}

function pricingOf(facts: Facts, instrument: Instrument): Fields {
  const quotes = facts.averages.filter(
    (quote) => (quote.instrument ?? instrument) === instrument && !quote.window.value.eq(1),
  );
  const windows = new Map(quotes.map(({ window }) => [window.value.floor(), window]));
  const [only] = windows.size === 1 ? windows.values() : [];
  const isOwn = (at: Parameters<typeof sentenceOf>[0]): boolean =>
    (instrumentAt(facts, at) ?? instrument) === instrument;
  const discount = facts.stated.figure("discount", instrument);
  const statutory = Exact.percent(instrument === "option" ? 100 : 50);
  const reason =
    matchesIn(facts.draft.body, /自主定价|自行定价|自定价/g).find(isOwn) ??
    (discount?.value.lt(statutory)
      ? discount
      : facts.averages.find((quote) => quote.priceRatio?.value.lt(statutory))?.priceRatio);
  const adviser =
    firstMatch(facts.draft.body, /聘[请任][了的]?([^。，]{4,30}?)(?:担任|作为|为)[^。，]{0,12}独立财务顾问/) ??
    firstMatch(facts.draft.body, /聘[请任][^。，]{0,30}(独立财务顾问)|独立财务顾问[^。]{0,30}(?:认为|核查意见|定价)/);
  const selfSet = reason &&
    instrument !== "esop" && {
      reason: new Sourced(sentenceOf(reason), reason),
      adviser: adviser && new Sourced(adviser.groups[0] ?? "独立财务顾问", adviser),
    };
  return {
    window: only && /^(?:20|60|120)\D/.test(only.printed) ? figure(only) : undefined,
    ratio: figure(discount),
    selfSet: selfSet || undefined,
  };
}

/** One name is one person, in whichever table it stands. */
function placeholderId({ allocations }: Facts, name: string | undefined): string {
  const names = allocations.flatMap(({ rows }) =>
    rows.flatMap(({ kind, labels }) => (kind === "person" ? labels.slice(0, 1) : [])),
  );
  return `P${String([...new Set(names)].indexOf(name ?? "") + 1).padStart(2, "0")}`;
}

function rowOf(facts: Facts, { kind, labels, people, passage }: AllocationRow, quantity: Figure | undefined): Fields {
  const at = whole(passage);
  const said = (value: string | undefined): Tree => (value ? new Sourced(value, at) : undefined);
  if (kind !== "person") {
    const group = labels.join("、").replace(/（[^（）]{0,8}\d+[人名]）|，?(?:[共合]计?|不超过)?\d+[人名]$/, "");
    return { group: said(group), people: figure(people), quantity: figure(quantity) };
  }
  const [name, ...rest] = labels;
  const nationality = rest.find((label) =>
    /^中国|国$|^(?:日本|新加坡|加拿大|澳大利亚|马来西亚|印度|新西兰)$/.test(label),
  );
  const title = rest.filter((label) => label !== nationality).join("、");
  const role = postsIn(title)[0] ?? (/核心(?:技术|员工|业务)/.test(title) ? "core" : undefined);
  return {
    id: placeholderId(facts, name),
    name: said(name),
    title: said(title),
    role: said(role),
    nationality: said(nationality),
    quantity: figure(quantity),
  };
}

function allocationOf(facts: Facts, instrument: Instrument): Tree {
  const [table, another] = facts.allocations.filter((one) => one.instrument === instrument);
  const column = table?.columns.findIndex(({ role }) => role === "quantity") ?? -1;
  if (!table || another || column < 0 || table.hasMergedRows) return undefined;
  return table.rows
    .filter((row) => isLeaf(row) && row.kind !== "reserve")
    .map((row) => rowOf(facts, row, row.figures[column]));
}

export function tranchesOf({ targets }: Facts, schedule: Schedule | undefined): Tree {
  if (!schedule) return undefined;
  const tables = targets.filter(
    ({ instrument, rows }) =>
      (instrument ?? schedule.instrument) === schedule.instrument && rows.length === schedule.tranches.length,
  );
  const isReserve = schedule.part === "reserve";
  const years =
    tables.find(({ part }) => (part === "reserve") === isReserve) ?? tables.find(({ part }) => part === "whole");
  return schedule.tranches.map(({ from, to, share }, index) => ({
    from: figure(from),
    to: figure(to),
    share: figure(share),
    year: figure(years?.rows[index]?.year),
  }));
}

/** How the grant month counts is seldom said, but the first year's charge shows it. */
function firstYearOf(estimate: Estimate): Fields {
  const { assumedGrant, row, computed } = estimate;
  const months = spreadOf(
    estimate,
    computed.find((reading) => givesTotal(estimate, reading))?.values,
  )?.monthsInFirstYear;
  const [first] = row?.charges ?? [];
  const isWeighted =
    computed.length > 0 || estimate.instrument === "restricted-stock" || estimate.instrument === "esop";
  if (!assumedGrant || !months || !first?.year.value.eq(assumedGrant.value.year) || !isWeighted || months.gt(12))
    return {};
  const extra = months.minus(12 - assumedGrant.value.month);
  if (extra.abs().lt(SAME_MONTHS)) return {};
  if (extra.minus(1).abs().lt(SAME_MONTHS)) return { firstMonth: new Sourced("whole", first.amount) };
  return { monthsInFirstYear: new Sourced(months.toString(), first.amount) };
}

function estimateOf(estimate: Estimate | undefined): Tree {
  if (!estimate) return undefined;
  const { assumedGrant, instrument, computed, total } = estimate;
  const each = (figures: readonly Figure[] | undefined): Tree =>
    instrument === "restricted-stock" || instrument === "esop"
      ? undefined
      : figures?.length === 1
        ? figure(figures[0])
        : figures?.map(figure);
  const date =
    assumedGrant && Object.values(assumedGrant.value).flatMap((part) => (part ? String(part).padStart(2, "0") : []));
  const decimals = computed.find((reading) => givesTotal(estimate, reading))?.decimals;
  return {
    date: date && new Sourced(date.join("-"), assumedGrant.at),
    spot: figure(estimate.spot),
    volatility: each(estimate.volatility),
    rate: each(estimate.rate),
    dividendYield: each(estimate.dividendYield),
    years: each(
      estimate.term?.map((term) => (term.unit === "months" ? { ...term, value: term.value.over(12).round(4) } : term)),
    ),
    unitDecimals: decimals && total ? new Sourced(decimals, total) : undefined,
    ...firstYearOf(estimate),
  };
}

/** Where a reserve has one schedule if granted early and another if granted late, the early one is its own. */
export function reserveSchedule({ schedules, draft }: Facts, instrument: Instrument): Schedule | undefined {
  const own = schedulesOf(schedules, instrument);
  const first = firstSchedule(schedules, instrument);
  const followsFirst = firstMatch(
    draft.body,
    /预留[^。；]{0,80}(?:安排|比例|时间)[^。；]{0,6}[与同和]首次[^。；]{0,20}(?:一致|相同)/,
  );
  return (
    (followsFirst ? first : own.find(({ part }) => part === "reserve")) ?? (first?.part === "whole" ? first : undefined)
  );
}

function reserveOf(facts: Facts, instrument: Instrument): Tree {
  const quantity = facts.stated.figure("quantity", instrument, "reserve");
  const pricedAnew = firstMatch(facts.draft.body, /预留[^。；]{0,30}董事会决议公[告布]日?前/);
  return (
    quantity && {
      id: "reserve",
      reserve: new Sourced(true, quantity),
      quantity: figure(quantity),
      pricing: { basis: pricedAnew && new Sourced("at-grant", pricedAnew) },
      tranches: tranchesOf(facts, reserveSchedule(facts, instrument)),
    }
  );
}

function firstQuantity({ stated }: Facts, instrument: Instrument): Tree {
  const [total, reserve] = [stated.figure("quantity", instrument), stated.figure("quantity", instrument, "reserve")];
  const rest =
    total && reserve && total.value.gt(reserve.value)
      ? new Sourced(total.value.minus(reserve.value).floor(), total)
      : undefined;
  return figure(stated.firstGrant("quantity", instrument)) ?? rest;
}

function countFromOf(schedule: Schedule | undefined): Tree {
  const from = schedule?.tranches[0]?.from;
  const words = from ? shown(from.passage.text.slice(0, from.start)) : "";
  const start = /登记|过户|上市之?日/.test(words)
    ? "registration"
    : /授[予权](?:之)?日/.test(words)
      ? "grant"
      : undefined;
  return from && start ? new Sourced(start, from) : undefined;
}

export function awardsOf(facts: Facts): Fields[] {
  const estimates = estimatesOf(facts);
  return facts.identity.instruments.map(({ value: instrument, at }) => {
    const schedule = firstSchedule(facts.schedules, instrument);
    const first = {
      id: "first",
      quantity: firstQuantity(facts, instrument),
      allocation: allocationOf(facts, instrument),
      tranches: tranchesOf(facts, schedule),
      estimate: estimateOf(estimates.find((estimate) => estimate.instrument === instrument)),
    };
    return {
      id: AWARD_IDS[instrument],
      instrument: new Sourced(instrument, at),
      sources: sourcesOf(facts, instrument),
      price: figure(facts.stated.figure("price", instrument)),
      pricing: pricingOf(facts, instrument),
      countFrom: countFromOf(schedule),
      grants: [first, reserveOf(facts, instrument)],
    };
  });
}
