import type { Draft } from "../draft/model.ts";
import { refuseDraft } from "../read/refusals.ts";
import { type Allocation, findAllocations, statementsOfAllocation } from "./allocation.ts";
import { findAmounts } from "./amounts.ts";
import { type AverageQuote, findAverages, statementsOfAverages } from "./averages.ts";
import { type CostTable, findCostTables, statementsOfCost } from "./cost-tables.ts";
import { type Estimate, estimateFrom } from "./estimate.ts";
import { identify, isAboutAPlan } from "./identity.ts";
import { findPercentages, type Percentage } from "./percentages.ts";
import { findQuantities } from "./quantities.ts";
import { findScales, type Scale } from "./ratings.ts";
import { withConsistentReadings } from "./readings.ts";
import { findScheduleSummaries, type ScheduleSummary, scheduleFromSummaries } from "./schedule-summaries.ts";
import { findSchedules, labelsIn, type Schedule } from "./schedules.ts";
import type { Context } from "./scope.ts";
import { StatementIndex } from "./statement.ts";
import { findTargets, type TargetTable } from "./targets.ts";
import { findValuations } from "./valuation.ts";

/** All that was recognised in a draft, each item with its place. */
export interface Analysis extends Context {
  stated: StatementIndex;
  percentages: Percentage[];
  averages: AverageQuote[];
  allocations: Allocation[];
  schedules: Schedule[];
  scheduleSummaries: ScheduleSummary[];
  targets: TargetTable[];
  scales: Scale[];
  costTables: CostTable[];
  estimates: Estimate[];
}

export function analyse(draft: Draft): Analysis {
  const identity = identify(draft);
  if (!isAboutAPlan(draft, identity.kind)) refuseDraft(draft.file, "noPlan");
  const context = { draft, identity, instruments: identity.instruments.map(({ value }) => value) };
  const allocations = findAllocations(context);
  const costTables = findCostTables(context);
  const tables = findSchedules(context);
  const targets = findTargets(context);
  const tabled = new Set([
    ...[...allocations, ...costTables, ...targets.flatMap(({ rows }) => rows)].flatMap(({ passages }) => passages),
    ...tables.flatMap(({ tranches }) => tranches.flatMap(({ from }) => (from.passage.isRow ? from.passage : []))),
  ]);
  const prose = draft.body.filter((passage) => passage.figures.length > 0 && !tabled.has(passage));
  const averages = findAverages(context, prose);
  const quantities = findQuantities(context, prose);
  const hasReserve = quantities.some(({ part }) => part === "reserve");
  const scheduleSummaries = findScheduleSummaries(
    context,
    draft.body.filter((passage) => !tabled.has(passage)),
  );
  const stated = new StatementIndex(
    withConsistentReadings(
      [
        ...quantities,
        ...findAmounts(
          context,
          prose,
          new Set(averages.flatMap(({ average, floor }) => [average ?? [], floor ?? []].flat())),
        ),
        ...statementsOfAverages(averages),
        ...allocations.flatMap((table) => statementsOfAllocation(context, table, hasReserve)),
        ...costTables.flatMap(statementsOfCost),
      ],
      allocations,
    ),
  );
  const schedules =
    tables.length > 0 ? tables : scheduleFromSummaries(scheduleSummaries, labelsIn(draft.body).length > 0);
  return {
    ...context,
    stated,
    percentages: findPercentages(context, prose),
    averages,
    allocations,
    schedules,
    scheduleSummaries,
    targets,
    scales: findScales(context),
    costTables,
    estimates: findValuations(context).map((valuation) =>
      estimateFrom(valuation, { draft, stated, costTables, schedules }),
    ),
  };
}
