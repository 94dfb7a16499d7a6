import type { Entry } from "../../ledger/entries.ts";
import { replay } from "../../ledger/replay.ts";
import { INSTRUMENT_WORDS } from "../../ledger/words.ts";
import { isPaidUp } from "../../plan/grants.ts";
import type { Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { compareDays, type Day } from "../../values/day.ts";
import { Exact, type Operand } from "../../values/exact.ts";
import { grouped, rateText, yuan } from "../../values/format.ts";
import type { Grid } from "../protocol.ts";
import { gridOf } from "./grid.ts";

/** `shares` and `money` add up over the holders. A price or a ratio is listed once for each value that it takes. */
type Figure = [label: string, kind: "shares" | "money" | "price" | "ratio", value: Operand | undefined];

function figuresIn(entry: Entry): Figure[] {
  const { instrument } = entry.account.grant.award;
  const { act, lapse } = INSTRUMENT_WORDS[instrument];
  switch (entry.kind) {
    case "opened":
      return entry.parts.map((part, index) => [`第 ${index + 1} 期获授数量`, "shares", part]);
    case "adjusted":
      return [
        ["调整后的数量", "shares", entry.after],
        ["调整后的价格（元）", "price", entry.priceAfter],
      ];
    case "assessed":
      return [
        [`${entry.event.year} 年度公司层面比例`, "ratio", entry.outcome.payout],
        [`${entry.event.year} 年度可${act}数量`, "shares", entry.vested],
      ];
    case "exercised":
      return [
        [`${act}数量`, "shares", entry.quantity],
        [`${act}时的价格（元）`, "price", entry.price],
      ];
    case "lost":
      return [[`${isPaidUp(instrument) ? `不得${act}` : lapse}数量`, "shares", entry.quantity]];
    case "bought-back":
      return [
        ["回购或收回数量", "shares", entry.quantity],
        ["回购或收回金额（元）", "money", entry.amount],
      ];
    case "received":
      return [["受让数量", "shares", entry.quantity]];
    default:
      return [];
  }
}

interface Line {
  heading: [date: Day, grant: string, label: string];
  kind: Figure[1];
  /** By holder, since a change may move shares between people and leave their sum alone. */
  values: Map<string, Exact[]>;
}

function linesOf(plan: Plan, until: Day): Map<string, Line> {
  const lines = new Map<string, Line>();
  const observe = (entry: Entry): void => {
    const { grant, holder } = entry.account;
    for (const [label, kind, value] of figuresIn(entry)) {
      if (value === undefined) continue;
      const key = [entry.date, grant.path, label].join();
      const line: Line = lines.get(key) ?? {
        heading: [entry.date, grantLabel(plan, grant).zh, label],
        kind,
        values: new Map(),
      };
      line.values.set(holder.id, [...(line.values.get(holder.id) ?? []), Exact.of(value)]);
      lines.set(key, line);
    }
  };
  replay(plan, { until, observe });
  return lines;
}

function shown(line: Line | undefined): string {
  if (!line) return "—";
  const values = [...line.values.values()].flat();
  if (line.kind === "shares") return grouped(Exact.sum(values));
  if (line.kind === "money") return yuan(Exact.sum(values));
  return [...new Set(values.map((value) => (line.kind === "price" ? yuan(value) : rateText(value))))].join("、");
}

/** The ledger up to a day under two versions of a plan: a row for each figure that comes out differently for anyone. */
export function effectOnPast(before: Plan, after: Plan, until: Day): Grid {
  const [was, is] = [linesOf(before, until), linesOf(after, until)];
  const rows = [...new Map([...was, ...is])].flatMap(([key, { heading }]) => {
    const [old, now] = [was.get(key), is.get(key)];
    const holders = new Set([...(old?.values.keys() ?? []), ...(now?.values.keys() ?? [])]);
    const affected = [...holders].filter((id) => String(old?.values.get(id)) !== String(now?.values.get(id))).length;
    return affected > 0 ? [[...heading, shown(old), shown(now), affected]] : [];
  });
  rows.sort(([one], [other]) => compareDays(one as Day, other as Day));
  return gridOf("已记录的事项将这样重算", ["日期", "授予", "项目", "改动前", "改动后", "涉及人数"], rows);
}

/** The forms show a price as it was announced, but a new one replaces the price as adjusted up to its day. */
export function newPrices(before: Plan, after: Plan, date: Day): string[] {
  const old = [...replay(before, { until: date }).books.values()];
  return [...replay(after, { until: date }).books.values()].flatMap(({ grant, price }, index) => {
    const was = old[index]?.price;
    return was && price && !was.eq(price)
      ? `${grantLabel(after, grant).zh}在 ${date} 的价格（已计入此前的派息、送转）将由 ${yuan(was)} 元变为 ${yuan(price)} 元。`
      : [];
  });
}
