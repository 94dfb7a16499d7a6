import { formatPath, type Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import {
  childOf,
  definition,
  dereference,
  isRecord,
  labelOf,
  PLAN_SCHEMA,
  type SchemaNode,
  shapeFor,
  valueAt,
} from "../../plan/schema.ts";
import { isRecordField } from "../../plan/terms.ts";
import { Exact } from "../../values/exact.ts";
import { grouped, statedRatio, yuan } from "../../values/format.ts";
import type { Figure } from "../../values/parse.ts";

export interface Change {
  path: Path;
  /** Undefined where the field was added or removed. */
  before: string | undefined;
  after: string | undefined;
  message: Text;
  /** A term of the plan, as against a record of what has happened or of the company's circumstances. */
  amends: boolean;
}

/** A grant's people come from one place or another; the rest is what reading a plan adds to its fields. */
const NOT_FIELDS = new Set([
  "linked",
  "path",
  "award",
  "calendar",
  "roster",
  "ratingsFile",
  "averagesFrom",
  "fileFigures",
  "amendments",
  "pricedOn",
  "lastEarlyDay",
  "drawsOn",
]);

interface Side {
  value: unknown;
  shape: SchemaNode;
}

/** Every difference in meaning between two plans. `300万` and `3000000` are the same. */
export function changesBetween(before: Plan, after: Plan): Change[] {
  const fillsReserve = (path: Path): boolean => {
    const grant = valueAt(before, path.slice(0, 4)) as Grant | undefined;
    return (
      path[2] === "grants" &&
      grant?.reserve === true &&
      !grant.granted &&
      ["allocation", "holders", "price", "averages"].includes(String(path[4]))
    );
  };
  return compare(before, after, PLAN_SCHEMA, [], []).map((change) => ({
    ...change,
    amends: !isRecordField(formatPath(change.path)) && !fillsReserve(change.path),
  }));
}

type Difference = Omit<Change, "amends">;

function compare(
  before: unknown,
  after: unknown,
  field: SchemaNode,
  path: Path,
  trail: readonly string[],
): Difference[] {
  const shape = shapeFor(field, after ?? before);
  const [was, is] = [entriesOf(before), entriesOf(after)];
  const wholeItem = typeof path.at(-1) === "number" && !(was && is);
  if (
    (!was && !is) ||
    wholeItem ||
    (!was && before !== undefined) ||
    (!is && after !== undefined) ||
    (was?.size ?? 0) + (is?.size ?? 0) === 0
  ) {
    const sides: [Side, Side] = [
      { value: before, shape: shapeFor(field, before) },
      { value: after, shape },
    ];
    const [old, now] = sides.map(show);
    return old === now || isSameFigure(before, after)
      ? []
      : [{ path, before: old, after: now, message: describe(path, trail, sides) }];
  }
  return [...new Set([...(is?.keys() ?? []), ...(was?.keys() ?? [])])].flatMap((key) => {
    const { step, label } = is?.get(key) ?? was?.get(key) ?? { step: key, label: key };
    const child =
      step === "holders" ? { title: "名册", items: definition("AllocationRow") } : (childOf(shape, step) ?? {});
    const title =
      typeof step === "number" || !(shape.properties || step === "holders")
        ? labelOf(dereference(shape.propertyNames ?? {}), label)
        : (child.title ?? label);
    return compare(was?.get(key)?.value, is?.get(key)?.value, child, [...path, step], [...trail, title]);
  });
}

function isFigure(value: unknown): value is Figure {
  return isRecord(value) && "typed" in value;
}

/** Two spellings of one target are no change. Anything else is compared as it is shown. */
function isSameFigure(before: unknown, after: unknown): boolean {
  return isFigure(before) && isFigure(after) && before.value.eq(after.value);
}

/** The parts of a map or a list, keyed so that the same person or grant is found again after a reordering. */
function entriesOf(value: unknown): Map<string, { step: string | number; label: string; value: unknown }> | undefined {
  if (value instanceof Map) return entriesOf(Object.fromEntries(value));
  if (Array.isArray(value)) {
    return new Map(
      value.map((item, step) => {
        const name = isRecord(item) ? (item.id ?? item.group) : undefined;
        const label = isRecord(item) && name !== undefined ? String(item.name ?? name) : `第 ${step + 1} 项`;
        return [String(name ?? step), { step, label, value: item }];
      }),
    );
  }
  if (!isRecord(value) || value instanceof Exact || isFigure(value) || "month" in value) return undefined;
  const fields = Object.entries(value).filter(
    ([key, inner]) =>
      inner !== undefined &&
      (typeof inner === "string" && key === "award" ? true : !NOT_FIELDS.has(key)) &&
      (key !== "holders" || value.roster),
  );
  return new Map(fields.map(([key, inner]) => [key, { step: key, label: key, value: inner }]));
}

function show({ value, shape }: Side): string | undefined {
  if (value === undefined) return undefined;
  if (value instanceof Exact)
    return shape["x-value"] === "percentage"
      ? statedRatio(value)
      : shape["x-value"] === "amount"
        ? yuan(value)
        : value.toString();
  if (isFigure(value)) return value.typed;
  if (typeof value === "number" && shape["x-value"] === "quantity") return grouped(value);
  if (isRecord(value) && "month" in value) return [value.year, value.month, value.day].filter(Boolean).join("-");
  const parts = entriesOf(value);
  if (!parts) return String(value);
  const shown = [...parts.values()]
    .filter(isPublic)
    .map(
      ({ step, value: inner }) =>
        `${typeof step === "number" ? "" : `${step}: `}${show({ value: inner, shape: shapeFor(childOf(shape, step) ?? {}, inner) })}`,
    );
  return Array.isArray(value) ? `[${shown.join(", ")}]` : `{ ${shown.join(", ")} }`;
}

/** As `show`, with the Chinese labels of fields and choices. */
function inChinese(side: Side): string | undefined {
  const { value, shape } = side;
  if (typeof value === "boolean") return value ? "是" : "否";
  if (typeof value === "string") return labelOf(shape, value);
  const parts = entriesOf(value);
  if (!parts) return show(side);
  const shown = [...parts.values()].filter(isPublic).map(({ step, value: inner }) => {
    const child = childOf(shape, step) ?? {};
    const innerShape = shapeFor(child, inner);
    const words =
      step === "type" && shape.title && !innerShape.enum ? shape.title : inChinese({ value: inner, shape: innerShape });
    if (typeof step === "number") return words;
    return `${shape.properties ? (child.title ?? step) : labelOf(dereference(shape.propertyNames ?? {}), step)} ${words}`;
  });
  return `（${shown.join(Array.isArray(value) ? "、" : "，") || "无"}）`;
}

function isPublic({ step }: { step: string | number }): boolean {
  return step !== "idNumber" && step !== "securitiesAccount";
}

function describe(path: Path, trail: readonly string[], sides: [Side, Side]): Text {
  const [zh, en] = [trail.join(" › "), formatPath(path)];
  const [[before, after], [was, is]] = [sides.map(show), sides.map(inChinese)];
  if (before === undefined) return text(`${zh}：新增 ${is}`, `${en}: added ${after}`);
  if (after === undefined) return text(`${zh}：删去 ${was}`, `${en}: removed ${before}`);
  return text(`${zh}：由 ${was} 改为 ${is}`, `${en}: ${before} becomes ${after}`);
}
