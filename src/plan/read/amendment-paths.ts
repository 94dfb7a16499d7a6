import { didYouMean } from "../../messages/nearest.ts";
import { formatPath, type Path, refuse } from "../../messages/problem.ts";
import { sentences, text } from "../../messages/text.ts";
import { childOf, isRecord, PLAN_SCHEMA, shapeFor, valueAt } from "../schema.ts";

const stop = (at: Path, zh: string, en: string): never => refuse(text(zh, en), { path: at });

/** The place in a plan's data that `awards[0].price`, `awards.0.price` or `awards.main.price` means. */
export function resolvePath(typed: string, data: unknown, at: Path): Path {
  const path: (string | number)[] = [];
  let shape = shapeFor(PLAN_SCHEMA, data);
  for (const step of typed
    .normalize("NFKC")
    .replace(/\[([^\]]*)\]/g, ".$1")
    .split(/\s*\.\s*/)) {
    const holder = valueAt(data, path);
    const next = Array.isArray(holder) ? itemOf(holder, step, path, at) : step;
    const field = step === "" || step === "__proto__" ? undefined : childOf(shape, next);
    if (!field)
      refuse(
        sentences(
          text(
            `${formatPath(path) || "计划"} 中没有“${step}”这个字段。`,
            `${formatPath(path) || "A plan"} has no field "${step}".`,
          ),
          didYouMean(step, Object.keys(shape.properties ?? {})),
        ),
        { path: at },
      );
    path.push(next);
    shape = shapeFor(field, valueAt(data, path));
  }
  return path;
}

function itemOf(items: readonly unknown[], step: string, path: Path, at: Path): number {
  const list = formatPath(path);
  const byId = items.findIndex((item) => isRecord(item) && item.id === step);
  const byPlace = /^(?:0|[1-9]\d*)$/.test(step) && Number(step) < items.length ? Number(step) : -1;
  if (byId >= 0 && byPlace >= 0 && byId !== byPlace)
    stop(
      at,
      `“${step}”既可以是 ${list} 中编号为 ${step} 的一项，也可以是自 0 起的序号。请改为变更整个 ${list}。`,
      `"${step}" could be the entry of ${list} with that id, or the one at that place from 0. Restate all of ${list} instead.`,
    );
  if (byId < 0 && byPlace < 0)
    stop(
      at,
      `${list} 共 ${items.length} 项（序号自 0 起），其中没有“${step}”。增删其中的项，请变更整个列表。`,
      `${list} has ${items.length} entries, counted from 0, and "${step}" is none of them. To add or remove one, restate the list.`,
    );
  return Math.max(byId, byPlace);
}

/** A copy of the data with one value set. What is not on the path is shared. */
export function withValue(data: unknown, [step, ...rest]: Path, value: unknown): unknown {
  if (step === undefined) return value;
  const inner = withValue(valueAt(data, [step]), rest, value);
  return Array.isArray(data)
    ? data.with(Number(step), inner)
    : Object.assign(Object.create(null), data, { [step]: inner });
}
