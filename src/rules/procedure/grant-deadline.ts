import { BLACKOUT_DAYS } from "../../law/dealing.ts";
import { GRANT_DAYS } from "../../law/measures.ts";
import { inForce } from "../../law/provision.ts";
import { text } from "../../messages/text.ts";
import { firstGrantsOf } from "../../plan/grants.ts";
import type { Grant } from "../../plan/model.ts";
import { grantLabel } from "../../plan/names.ts";
import { grantDeadline } from "../../timeline/deadlines.ts";
import { latest } from "../../values/day.ts";
import { defineRule, isIncentivePlan, type RuleContext, under, type Verdict } from "../rule.ts";
import { terminationOf } from "../terminations.ts";
import { lastDaysToGrant, saleBy } from "./deferral.ts";

export const grantWithinDeadline = defineRule({
  id: "grant-deadline",
  title: text("60 日内完成授予", "Grant within 60 days"),
  description: text(
    "股东会通过（设有授予条件的，条件成就）后 60 日内须完成首次授予和登记；第二类限制性股票只须完成授予。限制性股票的法定敏感期不计入 60 日；股票期权和第二类限制性股票能否扣除尚无定论，依赖扣除的提示关注。董事、高级管理人员因减持（lastSale）而暂缓授予的，单列一项授予，暂缓期间不计入。最后一天逢休市不顺延。",
    "The first grant is made and registered within 60 days of the meeting, or of meeting the grant conditions; type II stock need only be granted. For restricted stock the law's blackout days are not counted. For options and type II stock that is doubtful, so relying on it warns. Where a grant to directors or officers alone is deferred after their sales (lastSale), the deferral is not counted. A last day on which the exchange is closed does not roll forward.",
  ),
  law: [GRANT_DAYS, BLACKOUT_DAYS],
  appliesTo: isIncentivePlan,
  check: (context) => firstGrantsOf(context.plan).flatMap((grant) => judge(context, grant) ?? []),
});

function judge({ plan, announced, asOf }: RuleContext, grant: Grant): Verdict | undefined {
  const deadline = grantDeadline(plan);
  const say = under(inForce(GRANT_DAYS, deadline?.start ?? announced));
  const { zh, en } = grantLabel(plan, grant);
  const field = grant.award.instrument === "restricted-stock-2" ? "granted" : "registered";
  const verb = field === "granted" ? text("授予", "granted") : text("授予登记", "registered");
  const at = [...grant.path, field];
  const done = grant[field];
  // A plan that has been ended has nothing left to do in time.
  if (!done && terminationOf(plan, grant)) return undefined;
  if (!deadline) {
    if (grant.granted)
      return say.missing(["dates", "meeting"], text("不知道 60 日从何时起算", "the start of the 60 days is unknown"));
    return say.pending(
      at,
      text(`${zh}须在股东会通过后 60 日内完成${verb.zh}。`, `Within 60 days of the meeting, ${en} must be ${verb.en}.`),
    );
  }

  const { plain, tolled } = deadline;
  const { limit, undeferred, deferred } = lastDaysToGrant(plan, grant, deadline);
  const reached = done ?? latest([asOf, grant.granted]);
  const fact = done
    ? text(`${zh}于 ${done} 完成${verb.zh}`, `On ${done} ${en} was ${verb.en}`)
    : text(
        `${zh}${reached ? `截至 ${reached} ` : ""}尚未完成${verb.zh}`,
        `${reached ? `By ${reached}` : "So far"} ${en} has not been ${verb.en}`,
      );
  const details = { actual: done, limit, related: [["dates", "meeting"]] };
  if (!reached || reached <= limit) {
    const extension =
      limit > undeferred
        ? text("（已扣除敏感期和减持后的暂缓期间）", ", with blackouts and the deferral after a sale left out")
        : limit > plain
          ? text("（已扣除敏感期）", ", with blackouts left out")
          : text("", "");
    return say[done ? "pass" : "pending"](
      at,
      text(`${fact.zh}，期限至 ${limit}${extension.zh}。`, `${fact.en}; the last day is ${limit}${extension.en}.`),
      details,
    );
  }
  if (!tolled)
    return say.missing(
      ["disclosures"],
      text(
        `${fact.zh}，已过 ${plain}，无法判断扣除敏感期后是否仍在期限内`,
        `it is unknown whether blackouts carry the last day, ${plain}, as far as ${reached}`,
      ),
    );
  if (reached <= tolled) {
    return say.warn(
      at,
      text(
        `${fact.zh}，已过第 60 日 ${plain}。扣除敏感期则至 ${tolled}，但该工具能否扣除尚无定论。`,
        `${fact.en}, past day 60 (${plain}). Leaving out blackouts gives ${tolled}, but that is doubtful for this instrument.`,
      ),
      { ...details, suggestion: plan.calendar.onOrBefore(plain) },
    );
  }
  const longest = latest(deferred) ?? limit;
  if (reached <= longest) {
    const message = text(
      `${fact.zh}。扣除各人的暂缓期间后，期限分别在 ${limit} 至 ${longest} 之间，部分人员已经逾期。请核实，或分列为不同的授予。`,
      `${fact.en}. With each person's deferral left out, the last days run from ${limit} to ${longest}, so it is late for some. Confirm it, or list them as separate grants.`,
    );
    return say.warn(at, message, details);
  }
  const isSetApart = grant.award.grants.some((other) => !other.reserve && other[field] && other[field] <= undeferred);
  const unexplained = isSetApart && grant.holders.find((row) => !saleBy(plan, row));
  if (deferred.length > 0 && unexplained) {
    const unknown = text(
      `无法判断${zh}晚于 ${limit} 是否因减持而暂缓`,
      `it is unknown whether ${en}, which is past ${limit}, was deferred after a sale`,
    );
    return say.missing([...unexplained.path, "lastSale"], unknown);
  }
  if (plan.performance?.grantTarget && !plan.dates?.conditionsMet) {
    return say.missing(
      ["dates", "conditionsMet"],
      text(
        `${fact.zh}，自股东会起已逾期，而设有授予条件的应自条件成就起算`,
        "the 60 days, which have run out if counted from the meeting, cannot be counted from the grant conditions",
      ),
    );
  }
  const suggestion = plan.calendar.onOrBefore(limit);
  return say.fail(
    at,
    text(
      `${fact.zh}，已过期限 ${limit}（最后一个交易日为 ${suggestion}）。逾期须终止本计划。`,
      `${fact.en}, past the last day, ${limit} (the last trading day is ${suggestion}). A late plan must be terminated.`,
    ),
    { ...details, suggestion },
  );
}
