import type { Instrument } from "../../plan/model.ts";
import { postsIn } from "../../plan/people.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { normalise } from "../draft/normalise.ts";
import { shown, whole } from "../draft/spots.ts";
import { type AllocationRow, isLeaf } from "../facts/allocation.ts";
import type { Facts } from "../facts/facts.ts";
import { type Fields, figure, Sourced, type Tree } from "./sourced.ts";

/** One name is one person, in whichever table it stands. */
function placeholderIds({ allocations }: Facts): Map<string | undefined, string> {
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
    id,
    name: said(spacedAsPrinted(passage, name)),
    title: said(title),
    role: said(role),
    nationality: said(nationality),
    quantity: figure(quantity),
  };
}

export function allocationOf(facts: Facts, instrument: Instrument): Tree {
  const [table, another] = facts.allocations.filter((one) => one.instrument === instrument);
  const column = table?.columns.findIndex(({ role }) => role === "quantity") ?? -1;
  if (!table || another || column < 0 || !table.isIntact) return undefined;
  const ids = placeholderIds(facts);
  return table.rows
    .filter((row) => isLeaf(row) && row.kind !== "reserve")
    .map((row) => rowOf(row, ids.get(row.labels[0]), row.figures[column]));
}
