import type { Instrument } from "../../plan/model.ts";
import { postsIn } from "../../plan/people.ts";
import { placeholderId } from "../../plan/placeholders.ts";
import { Exact } from "../../values/exact.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { normalise } from "../draft/normalise.ts";
import { meet, sum } from "../draft/range.ts";
import { shown, whole } from "../draft/spots.ts";
import { cellsAcross } from "../draft/tables.ts";
import type { Allocation } from "../statements/allocation.ts";
import { NATIONALITY } from "../statements/allocation-labels.ts";
import { type AllocationRow, FIRST_GRANT, isLeaf, isName } from "../statements/allocation-rows.ts";
import type { Analysis } from "../statements/analysis.ts";
import { instrumentsIn } from "../statements/scope.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

const NAME_WITH_ASIDE = /^([^（]+)（([^（）\d]+)）$/;

/** "员工甲（副总经理）" in one cell is a person. */
function withNameApart(row: AllocationRow): AllocationRow {
  const [, name = "", aside = ""] = NAME_WITH_ASIDE.exec(row.labels.join("")) ?? [];
  return row.kind === "group" && !row.people && isName(name) && postsIn(aside).length > 0
    ? { ...row, kind: "person", labels: [name, aside] }
    : row;
}

/** One name is one person, in whichever table it stands, unless a table lists it twice. */
function placeholderIds({ allocations }: Analysis): Map<AllocationRow, string> {
  const numbers = new Map<string, number>();
  const ids = allocations.flatMap(({ rows }) => {
    const people = rows.filter((row) => withNameApart(row).kind === "person");
    const names = people.map((row) => withNameApart(row).labels[0]);
    return people.map((row, index) => {
      const person = `${names[index]},${names.slice(0, index).filter((name) => name === names[index]).length}`;
      numbers.set(person, numbers.get(person) ?? numbers.size + 1);
      return [row, placeholderId(numbers.get(person) as number)] as const;
    });
  });
  return new Map(ids);
}

/** The instrument's own table, or its column in a table of several instruments. */
function columnFor({ allocations, instruments }: Analysis, instrument: Instrument): [Allocation, number] | undefined {
  const found = allocations.flatMap((table): [Allocation, number][] => {
    const column = table.columns.findIndex(
      ({ role, heading }) =>
        role === "quantity" && (table.instrument ?? instrumentsIn(heading, instruments)[0]) === instrument,
    );
    return column < 0 ? [] : [[table, column]];
  });
  return found.length === 1 ? found[0] : undefined;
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
    // A row with only a head count is named by the heading above it.
    const heading = passage.table?.rows.findLast((row) => row.index < passage.index && cellsAcross(row).length === 1);
    return {
      group: said(group || heading?.text.slice(heading.marker?.printed.length).trim()),
      people: figure(people),
      quantity: figure(quantity),
    };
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
  const [table, column = -1] = columnFor(analysis, instrument) ?? [];
  if (!table || !(table.isIntact || addsUp(table, column))) return undefined;
  const ids = placeholderIds(analysis);
  const rows = table.rows.filter(
    (row) =>
      isLeaf(row) &&
      row.kind !== "reserve" &&
      (table.instrument || row.figures[column]?.value.gt(0)) &&
      !FIRST_GRANT.test(row.labels.join()) &&
      row.labels.some((label) => label.includes(className)),
  );
  const amounts = rows.flatMap(({ figures }) => figures[column] ?? []);
  return {
    rows: rows.map((row) => rowOf(withNameApart(row), ids.get(row), row.figures[column])),
    quantity: amounts[0] && new Sourced(Exact.sum(amounts.map(({ value }) => value)).floor(), amounts[0]),
  };
}
