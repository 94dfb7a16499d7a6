import { text } from "../../messages/text.ts";
import { postsIn } from "../../plan/people.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure } from "../draft/model.ts";
import { exactly, meet, type Range } from "../draft/range.ts";
import { leadOf, whole } from "../draft/spots.ts";
import { type Allocation, type AllocationRow, isLeaf } from "../facts/allocation.ts";
import type { Facts } from "../facts/facts.ts";
import { isAboutOtherMatters } from "../facts/scope.ts";
import { recomputed, type Verdict } from "./verdict.ts";

const COUNTED = text("分配表所列人数", "the head count of the allocation table");
const OF_OFFICERS = /董事[^，]{0,20}高级管理人员(?:[共合总]计|共|为|人数|不超过)*$/;

function peopleIn(rows: readonly AllocationRow[]): Range | undefined {
  const counts = rows
    .filter(({ kind }) => kind !== "reserve")
    .map(({ kind, people }) => (kind === "person" ? Exact.ONE : people?.value));
  const known = counts.filter((count) => count !== undefined);
  return known.length === counts.length ? exactly(Exact.sum(known)) : undefined;
}

/** Holds a number of people against the first set of rows that gives it, or else the likeliest. */
export function countHeads(
  table: Allocation,
  stated: Figure | undefined,
  readings: readonly AllocationRow[][],
): Verdict[] {
  if (!stated || table.hasMergedRows) return [];
  const rows = readings.find((some) => meet(peopleIn(some) ?? exactly(Exact.ZERO), stated)) ?? readings[0];
  const counted = rows && peopleIn(rows);
  if (!counted) return [];
  const places = rows.filter(({ kind }) => kind !== "reserve").map(({ people, passage }) => people ?? whole(passage));
  return [recomputed("draft-sum", stated, counted, COUNTED, places, "warn")];
}

function checkTotal({ stated, allocations }: Facts, table: Allocation): Verdict[] {
  const isOnlyTable = allocations.filter(({ instrument }) => instrument === table.instrument).length === 1;
  const hasOwnTotal = table.rows.some(
    (row) => row.people && !isLeaf(row) && (row.kind === "total" || /首次/.test(row.labels.join())),
  );
  const isWhole = table.isIntact || table.rows.some(({ kind }) => kind === "total");
  return isOnlyTable && isWhole && !hasOwnTotal
    ? countHeads(table, stated.figure("people", table.instrument), [table.rows.filter(isLeaf)])
    : [];
}

/** "其中董事、高级管理人员 3 人". */
function checkOfficers(facts: Facts, table: Allocation): Verdict[] {
  const named = table.rows.filter(({ kind }) => kind === "person");
  const holdingPosts = named.filter(({ labels }) => labels.some((label) => postsIn(label).length > 0));
  const isListed =
    named.length > 0 &&
    !table.rows.some((row) => row.kind === "group" && /(?<!非|除)董事(?!会)/.test(row.labels.join()));
  return (isListed ? facts.draft.body : [])
    .flatMap(({ figures, isRow }) => (isRow ? [] : figures))
    .filter(
      (figure) =>
        figure.unit === "people" && OF_OFFICERS.test(leadOf(figure)) && !/[除非]|现任|现有/.test(leadOf(figure)),
    )
    .filter((figure) => /其中|参[加与]|认购/.test(leadOf(figure)) && !isAboutOtherMatters(facts, figure))
    .flatMap((figure) => countHeads(table, figure, [named, holdingPosts]));
}

export function checkHeadCounts(facts: Facts): Verdict[] {
  const { allocations } = facts;
  return allocations.flatMap((table) => [
    ...checkTotal(facts, table),
    ...(allocations.length === 1 ? checkOfficers(facts, table) : []),
  ]);
}
