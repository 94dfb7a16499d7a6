import type { Instrument } from "../../plan/model.ts";
import { postsIn } from "../../plan/people.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { normalise } from "../draft/normalise.ts";
import { meet, sum } from "../draft/range.ts";
import { shown, whole } from "../draft/spots.ts";
import type { Allocation } from "../statements/allocation.ts";
import { NATIONALITY } from "../statements/allocation-labels.ts";
import { type AllocationRow, FIRST_GRANT, isLeaf } from "../statements/allocation-rows.ts";
import type { Analysis } from "../statements/analysis.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

/** One name is one person, in whichever table it stands. */
function placeholderIds({ allocations }: Analysis): Map<string | undefined, string> {
  const people = allocations.flatMap(({ rows }) => rows).filter(({ kind }) => kind === "person");
  const names = new Set(people.map(({ labels }) => labels[0]));
  return new Map([...names].map((name, index) => [name, `P${String(index + 1).padStart(2, "0")}`]));
}

/** A name in Latin letters needs its spaces back. */
function spacedAsPrinted({ raw }: Passage, name = ""): string {
  return (
    raw
      .split("\t")
      .map(shown)
      .find((cell) => /[A-Za-z]/.test(cell) && normalise(cell).text === name) ?? name
  );
}

function rowOf(
  { kind, labels, people, passage }: AllocationRow,
  id: string | undefined,
  quantity: Figure | undefined,
): Fields {
  const at = whole(passage);
  const said = (value: string | undefined): Tree => (value ? new Sourced(value, at) : undefined);
  if (kind !== "person") {
    const group = labels.join("、").replace(/（[^（）]{0,8}\d+[人名]）|[，、]?(?:[共合]计?|不超过)?\d+[人名]$/, "");
    return { group: said(group), people: figure(people), quantity: figure(quantity) };
  }
  const [name, ...rest] = labels;
  const nationality = rest.find((label) => NATIONALITY.test(label) || /^中国（/.test(label));
  const title = rest.filter((label) => label !== nationality).join("、");
  const role = postsIn(title)[0] ?? (/核心|骨干/.test(title) ? "core" : undefined);
  return {
    id,
    name: said(spacedAsPrinted(passage, name)),
    title: said(title),
    role: said(role),
    nationality: said(nationality),
    quantity: figure(quantity),
  };
}

/** A table pieced together from wrapped lines is trusted if every row has a label and the rows give the total. */
function addsUp({ rows, hasMergedRows }: Allocation, column: number): boolean {
  const total = rows.find(({ kind }) => kind === "total")?.figures[column];
  const leaves = rows.filter(isLeaf);
  const amounts = leaves.flatMap(({ labels, figures }) => (labels.length > 0 && figures[column]) || []);
  return !hasMergedRows && total !== undefined && amounts.length === leaves.length && meet(sum(amounts), total);
}

/** The rows of the first grant, or those of one class in it, and what they add up to. */
export function allocationOf(
  analysis: Analysis,
  instrument: Instrument,
  className = "",
): { rows: Fields[]; quantity: Tree } | undefined {
  const [table, another] = analysis.allocations.filter((one) => one.instrument === instrument);
  const column = table?.columns.findIndex(({ role }) => role === "quantity") ?? -1;
  if (!table || another || column < 0 || !(table.isIntact || addsUp(table, column))) return undefined;
  const ids = placeholderIds(analysis);
  const rows = table.rows.filter(
    (row) =>
      isLeaf(row) &&
      row.kind !== "reserve" &&
      !FIRST_GRANT.test(row.labels.join()) &&
      row.labels.some((label) => label.includes(className)),
  );
  const amounts = rows.flatMap(({ figures }) => figures[column] ?? []);
  return {
    rows: rows.map((row) => rowOf(row, ids.get(row.labels[0]), row.figures[column])),
    quantity: amounts[0] && new Sourced(Exact.sum(amounts.map(({ value }) => value)).floor(), amounts[0]),
  };
}
