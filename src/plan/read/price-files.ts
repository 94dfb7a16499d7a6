import type { Path } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { AVERAGE_DAYS, averageBefore, printableAverage } from "../../prices/averages.ts";
import { History } from "../../prices/history.ts";
import { averageLabel, labelled, unitNotes, volatilityLabel } from "../../prices/labels.ts";
import { readPrices } from "../../prices/read.ts";
import { unitsOf } from "../../prices/units.ts";
import { volatilityBefore } from "../../prices/volatility.ts";
import { addDays, type Day } from "../../values/day.ts";
import type { Exact } from "../../values/exact.ts";
import { tidy } from "../../values/parse.ts";
import { grantedOn, grantsOf, scheduleOf } from "../grants.ts";
import type { Averages, FileFigure, Grant, Plan } from "../model.ts";
import { lacks } from "../problems.ts";
import { valueAt } from "../schema.ts";
import type { Attachments } from "./attachments.ts";

interface Reading {
  plan: Plan;
  /** The plan as typed, which alone tells 24.50 from 24.5. */
  data: unknown;
  attachments: Attachments;
  /** Those that the plan records. */
  exDates: readonly Day[];
}

/** Fills in the averages and volatility that a plan takes from files, and gives each with what was typed beside it. */
export async function readPriceFiles(reading: Reading): Promise<FileFigure[]> {
  const { plan } = reading;
  const figures = await fillAverages(reading, plan.plan, ["plan"], plan.plan.announced);
  for (const grant of grantsOf(plan)) {
    const granted = grantedOn(grant);
    figures.push(
      ...(await fillAverages(reading, grant, grant.path, undefined)),
      ...(await fillVolatility(reading, grant, "estimate", plan.plan.announced)),
      ...(await fillVolatility(reading, grant, "valuation", granted && addDays(granted, 1))),
    );
  }
  return figures;
}

async function open(
  { plan, attachments }: Reading,
  path: Path,
  { file, before }: { file: string; before?: Day },
  usualDay: Day | undefined,
  exDates: readonly Day[] = [],
): Promise<{ history: History; before: Day } | undefined> {
  const day = before ?? usualDay;
  if (!day) attachments.problems.push(lacks(path, "before", "基准日"));
  const series = await attachments.read([...path, "file"], file, readPrices);
  // Findings are printed in the compliance report, so the file keeps the name that the plan gives it.
  return series && day && { history: new History({ ...series, file }, plan.calendar, exDates), before: day };
}

function typedAt({ data }: Reading, path: Path, value: Exact | undefined): FileFigure["typed"] {
  const typed = tidy(String(valueAt(data, path)));
  const decimals = (/\.(\d+)/.exec(typed)?.[1]?.length ?? 0) + (typed.endsWith("%") ? 2 : 0);
  return value && { value, decimals, path };
}

async function fillAverages(
  reading: Reading,
  owner: Plan["plan"] | Grant,
  ownerPath: Path,
  usualDay: Day | undefined,
): Promise<FileFigure[]> {
  const { plan, attachments, exDates } = reading;
  const path = [...ownerPath, "averagesFrom"];
  const opened = owner.averagesFrom && (await open(reading, path, owner.averagesFrom, usualDay, exDates));
  if (!opened) return [];
  const { history, before } = opened;
  const { file, code } = history.series;
  const units = unitsOf(history.series);
  attachments.notes.push(...unitNotes(units).map((note) => labelled(text(file, file), note)));

  const pricings = [...plan.awards, ...grantsOf(plan)].flatMap(({ pricing }) => pricing ?? []);
  const ratios = pricings.flatMap(({ ratio }) => ratio ?? []);
  const typed = owner.averages ?? {};
  const keyOf = (days: number): keyof Averages => String(days) as keyof Averages;
  // Typing some of the long averages chooses among them, and the file must not bring in a lower one.
  const hasChosen = AVERAGE_DAYS.some((days) => days > 1 && typed[keyOf(days)]);
  const isAskedFor = (days: number): boolean =>
    days === 1 || keyOf(days) in typed || pricings.some(({ window }) => window === days);
  const averages = { ...typed };
  const figures = AVERAGE_DAYS.filter((days) => !hasChosen || isAskedFor(days)).map((days): FileFigure => {
    const key = keyOf(days);
    const measure = averageBefore(history, units, before, days);
    // Across an ex-date, a typed average may be one that the company has adjusted.
    if ("value" in measure && !(typed[key] && measure.exDates.length > 0))
      averages[key] = printableAverage(measure.value, ratios);
    const beside = typedAt(reading, [...ownerPath, "averages", key], typed[key]);
    return {
      kind: "average",
      label: averageLabel(days),
      path,
      file,
      code,
      measure,
      typed: beside,
      isNeeded: isAskedFor(days) || days === 20,
    };
  });
  owner.averages = averages;
  return figures;
}

async function fillVolatility(
  reading: Reading,
  grant: Grant,
  field: "estimate" | "valuation",
  usualDay: Day | undefined,
): Promise<FileFigure[]> {
  const inputs = grant[field];
  const source = inputs?.volatilityFrom;
  const path = [...grant.path, field, "volatilityFrom"];
  const opened = source && (await open(reading, path, source, usualDay));
  if (!opened) return [];
  const { history, before } = opened;
  const { file } = history.series;
  const terms = inputs.years && [inputs.years].flat().map((years) => years.times(12).round(0).floor());
  const spans = source.months ? [source.months] : (terms ?? scheduleOf(grant).map(({ from }) => from));
  const typed = [inputs.volatility ?? []].flat();
  const figures = Array.from({ length: Math.max(spans.length, typed.length) }, (_, index): FileFigure => {
    const months = spans[index] ?? spans[0] ?? 0;
    const place = typed.length > 1 ? index : 0;
    const typedPath = [...grant.path, field, "volatility", ...(Array.isArray(inputs.volatility) ? [place] : [])];
    return {
      kind: "volatility",
      label: volatilityLabel(months),
      path,
      file,
      measure: volatilityBefore(history, before, months, source.yearDays),
      typed: typedAt(reading, typedPath, typed[place]),
      isNeeded: true,
    };
  });
  const values = figures.flatMap(({ measure }) => ("value" in measure && measure.value.gt(0) ? measure.value : []));
  if (values.length > 0 && values.length === figures.length) inputs.volatility ??= values;
  return figures;
}
