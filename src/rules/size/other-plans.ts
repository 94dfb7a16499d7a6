import { THE_PLAN } from "../../law/sources.ts";
import { type OtherPlan, otherPlansOn } from "../../ledger/other-plans.ts";
import { text } from "../../messages/text.ts";
import { isCorporateAction, quantityFactor } from "../../plan/adjustments.ts";
import { eventsInEffect } from "../../plan/ex-dates.ts";
import { grantsOf } from "../../plan/grants.ts";
import { describeLookalikes, lookalikesAcrossPlans, placeOfLink } from "../../plan/linked.ts";
import type { LinkedPlan, Plan } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { hasTitle } from "../../plan/same-plan.ts";
import type { Day } from "../../values/day.ts";
import { grouped } from "../../values/format.ts";
import { sumShares } from "../../values/shares.ts";
import type { Measure } from "../finding.ts";
import { defineRule, under, unlessAny, type Verdict } from "../rule.ts";
import { dayOfRow } from "./holdings.ts";
import { priorHoldingsOn } from "./prior-holdings.ts";

const say = under(THE_PLAN);

export const otherPlans = defineRule({
  id: "other-plans",
  title: text("其他计划的文件", "The other plans' files"),
  description: text(
    "otherPlans 指向计划文件的，另填的名称、类别、股数、授予日和各人的 priorShares 须与文件一致。以下情形提示关注：两个计划中的人无法分辨是否为同一人；本计划记载的送转股在另一计划中没有记载；另一计划的窗口期已过而没有任何行使记录。",
    "Where otherPlans names a file, a typed title, kind, quantity, grant date or priorShares agrees with it. It warns of people in two plans who cannot be told apart, of a bonus issue or the like that the other file lacks, and of windows that have closed there with no exercise recorded.",
  ),
  appliesTo: ({ linked }) => linked !== undefined,
  check({ plan, announced }) {
    const filed = (otherPlansOn(plan) ?? []).flatMap((other) =>
      other.linked ? [{ ...other, linked: other.linked }] : [],
    );
    const counts = filed.map(({ title, quantity, stage }) => {
      if (stage === "live") return text(`${title}计 ${grouped(quantity)} 股`, `${title} counts ${grouped(quantity)}`);
      return stage === "ended"
        ? text(`${title}已经结束`, `${title} has ended`)
        : text(`${title}尚未公告`, `${title} is not yet announced`);
    });
    const summary = text(
      `按计划文件，在 ${announced}：${counts.map(({ zh }) => zh).join("；")}。`,
      `By the plan files, on ${announced}: ${counts.map(({ en }) => en).join("; ")}.`,
    );
    const complaints = [
      ...filed.flatMap((other) => [...judgeTyped(plan, other), ...judgeExpired(other), ...judgeActions(plan, other)]),
      ...judgePriorShares(plan),
      ...judgeLookalikes(plan),
    ];
    return unlessAny(complaints, say.pass(["otherPlans"], summary));
  },
});

type Filed = OtherPlan & { linked: LinkedPlan };

function judgeTyped(plan: Plan, other: Filed): Verdict[] {
  const { file, entry, through } = other.linked;
  const typed = through ? undefined : plan.otherPlans?.[entry];
  const fields = ["title", "kind", "quantity", "granted"] as const;
  return fields.flatMap((field) => {
    const [actual, right] = [typed?.[field], other[field]];
    if (actual === undefined || actual === right) return [];
    if (field === "title" && hasTitle(other.linked.plan, String(actual))) return [];
    const show = (value: Measure): string => (typeof value === "number" ? grouped(value) : value);
    const inFile = right === undefined ? text("尚未授予", "no grant yet") : text(`为 ${show(right)}`, show(right));
    const when = field === "quantity" ? text(`在 ${plan.plan.announced} `, ` on ${plan.plan.announced}`) : text("", "");
    const message = text(
      `${field} 填为 ${show(actual)}，而按 ${file}，${when.zh}${inFile.zh}。计算以文件为准，请删去或改正。`,
      `${field} is typed as ${show(actual)}, but ${file} gives ${inFile.en}${when.en}. The file is used; remove or correct this.`,
    );
    return [say.fail([...other.path, field], message, { actual, suggestion: right })];
  });
}

function judgePriorShares(plan: Plan): Verdict[] {
  return grantsOf(plan).flatMap((grant) => {
    const day = dayOfRow(plan, grant);
    const prior = priorHoldingsOn(plan, day);
    return grant.holders.flatMap((row) => {
      const [actual, { least, most }] = [row.priorShares, prior.of(row)];
      if (actual === undefined || (least <= actual && actual <= most)) return [];
      const suggestion = actual < least ? least : most;
      const bound =
        least === most ? text("", "") : actual < least ? text("至少", "at least ") : text("至多", "at most ");
      const { zh, en } = personLabel(row);
      const message = text(
        `${zh}的 priorShares 填为 ${grouped(actual)}，而按其他计划的文件，在 ${day} ${bound.zh}为 ${grouped(suggestion)} 股。计算以文件为准，请删去或改正。`,
        `The priorShares of ${en} is typed as ${grouped(actual)}, but the other plans' files give ${bound.en}${grouped(suggestion)} on ${day}. The files are used; remove or correct this.`,
      );
      return [say.fail([...row.path, "priorShares"], message, { actual, suggestion })];
    });
  });
}

function judgeLookalikes(plan: Plan): Verdict[] {
  const sets = lookalikesAcrossPlans(plan);
  return sets[0] ? [say.warn([...sets[0].own.rows[0].path, "id"], describeLookalikes(sets))] : [];
}

/** A file that nobody has kept up looks as if everything had lapsed, which would leave too much room. */
function judgeExpired({ grants, linked }: Filed): Verdict[] {
  const actual = sumShares(grants, ({ expiredUnrecorded }) => expiredUnrecorded);
  if (actual === 0) return [];
  const message = text(
    `${linked.file} 中有 ${grouped(actual)} 股因窗口期届满而未计入，且该次授予没有任何行使记录。实际已经行权、归属或解除限售的，仍须计入，请在该文件中补记。`,
    `In ${linked.file}, ${grouped(actual)} shares ran out with their window and are not counted, and the grant has no exercise recorded. If they were exercised or released they still count, so record that there.`,
  );
  return [say.warn(placeOfLink(linked), message, { actual })];
}

function daysOfShareChanges(plan: Plan): Day[] {
  return eventsInEffect(plan)
    .filter((event) => isCorporateAction(event) && !quantityFactor(event).eq(1))
    .map(({ date }) => date);
}

/** A bonus issue is the company's, so any one file shows what another lacks. */
function judgeActions(plan: Plan, { linked, stage }: Filed): Verdict[] {
  const recorded = daysOfShareChanges(linked.plan);
  const witnesses = [plan, ...(plan.linked ?? []).map((each) => each.plan)];
  const matters = (day: Day): boolean => grantsOf(plan).some((grant) => day <= dayOfRow(plan, grant));
  const [lacking] = witnesses
    .flatMap(daysOfShareChanges)
    .filter((day) => day >= linked.plan.plan.announced && matters(day) && !recorded.includes(day));
  if (!lacking || stage === "ended") return [];
  const message = text(
    `${lacking} 的送转股、配股或缩股在 ${linked.file} 中没有记载，其数量可能未经调整。请在该文件中补记。`,
    `${linked.file} does not record the bonus issue, rights issue or consolidation of ${lacking}, so its shares may be unadjusted. Record it there.`,
  );
  return [say.warn(placeOfLink(linked), message)];
}
