import { type Text, text } from "../messages/text.ts";
import type { Grant, Holder, Instrument, LeaverReason, Plan } from "./model.ts";
import { definition, labelOf } from "./schema.ts";

export const INSTRUMENT_LABELS: Record<Instrument, Text> = {
  option: text("股票期权", "options"),
  "restricted-stock": text("限制性股票", "restricted stock"),
  "restricted-stock-2": text("第二类限制性股票", "type II restricted stock"),
  esop: text("员工持股计划", "the ESOP"),
};

/** 首次授予, 预留授予, or with the instrument and the class where the plan has several. */
export function grantLabel(plan: Plan, grant: Grant, name: string = grant.name ?? grant.id): Text {
  const instrument = plan.awards.length > 1 ? INSTRUMENT_LABELS[grant.award.instrument] : undefined;
  const hasTwin = grant.award.grants.some(
    (other) => other !== grant && Boolean(other.reserve) === Boolean(grant.reserve),
  );
  const which = hasTwin ? name : undefined;
  return text(
    `${instrument?.zh ?? ""}${grant.reserve ? "预留" : "首次"}授予${which ? `（${which}）` : ""}`,
    `the ${grant.reserve ? "reserve" : "first grant"}${which ? ` (${which})` : ""}${instrument ? ` of ${instrument.en}` : ""}`,
  );
}

export function personLabel({ id, name }: Holder): Text {
  return text(`${name}（${id}）`, `${name} (${id})`);
}

export function reasonLabel(reason: LeaverReason): Text {
  return text(labelOf(definition("LeaverReason"), reason), reason);
}
