import { TRADING_DAYS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { THE_PLAN } from "../../law/sources.ts";
import type { Path } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import type { Grant, Plan } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { bindingBlackouts, DISCLOSURE_LABELS, reportOn, statutoryBlackouts } from "../../timeline/blackouts.ts";
import { addDays, type Day, isWithin, yearOf } from "../../values/day.ts";
import { isStatePlan, under, type Verdict, type Verdicts } from "../rule.ts";

/** A list of reports with none in this span around a day has not been kept up. The longest real gap is the winter's. */
const LISTED_SPAN = { before: 90, after: 185 };

export function judgeBlackout(
  plan: Plan,
  say: Verdicts,
  at: Path,
  act: Text,
  date: Day,
  breach: "fail" | "warn",
): Verdict {
  if (!plan.disclosures)
    return say.missing(
      ["disclosures"],
      text(`无法判断${act.zh} ${date} 是否处于敏感期`, `it is unknown whether ${act.en}, ${date}, is in a blackout`),
    );
  const blackouts = bindingBlackouts(plan);
  const hit = blackouts.find((blackout) => isWithin(date, blackout));
  if (hit) {
    const cause = DISCLOSURE_LABELS[hit.disclosure.type];
    const own = !statutoryBlackouts(plan).some((blackout) => isWithin(date, blackout));
    let suggestion = date;
    while (
      blackouts.some((blackout) => isWithin(suggestion, blackout)) ||
      (isStatePlan(plan) && reportOn(plan, suggestion))
    )
      suggestion = plan.calendar.addTradingDays(suggestion, 1);
    const message = text(
      `${act.zh} ${date} 处于${cause.zh}的${own ? "本计划自定" : ""}敏感期（${hit.from} 至 ${hit.to}）。其后最近的可用交易日为 ${suggestion}。`,
      `${date}, ${act.en}, is in ${own ? "the plan's own" : "the"} blackout for the ${cause.en} (${hit.from} to ${hit.to}). The next free trading day is ${suggestion}.`,
    );
    return (own ? under(THE_PLAN) : say)[breach](at, message, { actual: date, suggestion, related: [hit.path] });
  }
  const around = { from: addDays(date, -LISTED_SPAN.before), to: addDays(date, LISTED_SPAN.after) };
  if (plan.disclosures.length > 0 && !plan.disclosures.some((disclosure) => isWithin(disclosure.date, around))) {
    return say.missing(
      ["disclosures", plan.disclosures.length],
      text(
        `所列披露日均与之相隔甚远，无法判断${act.zh} ${date} 是否处于敏感期`,
        `no listed report is near enough to show whether ${act.en}, ${date}, is in a blackout`,
      ),
    );
  }
  if (
    plan.company.board === "bse" &&
    plan.disclosures.some(({ type, date: day }) => day === date && (type === "annual" || type === "half-year"))
  ) {
    return say.warn(
      at,
      text(
        `${act.zh} ${date} 是定期报告的公告日。北交所的敏感期可能包括当日，请核实。`,
        `${date}, ${act.en}, is the day of a periodic report, which the Beijing exchange may count in the blackout. Confirm it.`,
      ),
    );
  }
  return say.pass(
    at,
    text(
      `${act.zh} ${date} 不在所列披露事项的敏感期内。`,
      `${date}, ${act.en}, is outside the blackouts of the listed disclosures.`,
    ),
    { actual: date },
  );
}

export function judgeTradingDay({ calendar }: Plan, at: Path, act: Text, date: Day): Verdict {
  const say = under(inForce(TRADING_DAYS, date));
  if (!calendar.isTradingDay(date)) {
    const suggestion = calendar.onOrAfter(date);
    if (calendar.expectsClosure(date))
      return say.warn(
        at,
        text(
          `${act.zh} ${date} 是法定节假日，预计休市，其后最近的交易日预计为 ${suggestion}。请以交易所的休市通知为准。`,
          `${date}, ${act.en}, is a public holiday, so the exchange is expected to be closed until ${suggestion}. Check its notice.`,
        ),
        { actual: date, suggestion },
      );
    return say.fail(
      at,
      text(
        `${act.zh} ${date} 不是交易日。其后最近的交易日为 ${suggestion}。`,
        `${date}, ${act.en}, is not a trading day. The next one is ${suggestion}.`,
      ),
      { actual: date, suggestion },
    );
  }
  if (!calendar.knows(date))
    return say.missing(
      ["calendar"],
      text(
        `没有 ${yearOf(date)} 年的休市安排，无法确认 ${date} 是交易日`,
        `the closures of ${yearOf(date)} are unknown and ${date} cannot be confirmed as a trading day`,
      ),
    );
  return say.pass(at, text(`${act.zh} ${date} 是交易日。`, `${date}, ${act.en}, is a trading day.`), { actual: date });
}

export function grantDay(plan: Plan, grant: Grant): Text {
  const { zh, en } = grantLabel(plan, grant);
  return text(`${zh}日`, `the date of ${en}`);
}
