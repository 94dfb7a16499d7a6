import type { Problem } from "../../messages/problem.ts";
import { grantsOf, isEsop } from "../grants.ts";
import type { EventOf, Plan } from "../model.ts";
import { at, lacks } from "../problems.ts";
import { everyoneIn, reallocationsOf } from "../reallocations.ts";

/** Terms on people and events that contradict each other, or could have no effect. */
export function leaverProblems(plan: Plan): Problem[] {
  const { changeOfControl, changeOfControlDays } = plan.plan;
  return [
    changeOfControlDays !== undefined &&
      changeOfControl !== "board-decides" &&
      at(
        ["plan", "changeOfControlDays"],
        "这是董事会作出决定的期限，须与 changeOfControl: board-decides 一起使用。",
        "This is the board's time to decide. It goes with changeOfControl: board-decides.",
      ),
    ...Object.entries(plan.leavers ?? {}).map(
      ([reason, { rating, unvested }]) =>
        rating &&
        (unvested === "forfeit" || unvested === "continue-unrated") &&
        at(
          ["leavers", reason, "rating"],
          `约定为 ${unvested} 的，此后不再考核个人。请删去 rating，或改为 continue。`,
          `Nobody is rated after ${unvested}. Remove rating, or use continue.`,
        ),
    ),
    plan.interest?.basis &&
      plan.interest.rates &&
      at(
        ["interest", "basis"],
        "浮动利率（basis）和固定利率（rates）只能选一种。",
        "Give a floating basis or fixed rates, not both.",
      ),
    plan.plan.ifDissolved !== undefined &&
      changeOfControl === "meeting-if-restructured" &&
      at(
        ["plan", "ifDissolved"],
        "meeting-if-restructured 已约定公司不再存续的由股东会决定。请删去 ifDissolved。",
        "meeting-if-restructured already leaves a dissolution to the shareholders. Remove ifDissolved.",
      ),
    ...Object.entries(plan.leavers ?? {}).map(
      ([reason, { unvested, decidedBy }]) =>
        decidedBy !== undefined &&
        unvested !== "committee" &&
        at(
          ["leavers", reason, "decidedBy"],
          "只有留待决定的情形（unvested: committee）才填写 decidedBy。",
          "Only an outcome that is left to a decision (unvested: committee) takes decidedBy.",
        ),
    ),
    ...plan.events.map(
      (event) =>
        event.type === "termination" &&
        event.companyIneligible &&
        event.year !== undefined &&
        at(
          [...event.path, "year"],
          "公司不得实行股权激励的，整个计划终止，不能只取消一期。请删去 year。",
          "When the company becomes ineligible the whole plan ends, not one tranche. Remove year.",
        ),
    ),
    ...reallocationsOf(plan).map((event) => reallocationProblem(plan, event)),
  ].flatMap((problem) => problem || []);
}

function reallocationProblem(plan: Plan, event: EventOf<"reallocation">): Problem | undefined {
  const { holder, to, toReserve, quantity, newcomer, path } = event;
  if (toReserve && to !== undefined)
    return at([...path, "to"], "to 和 toReserve 只能选一个。", "Give to or toReserve, not both.");
  if (toReserve) return quantity === undefined ? lacks(path, "quantity", "调入预留的数量") : undefined;
  if (to === undefined) return lacks(path, "to", "受让人工号");
  if (to === holder) return at([...path, "to"], "受让人不能是原持有人本人。", "Nobody takes over from themselves.");
  if (!newcomer) return undefined;
  if (!isEsop(plan))
    return at(
      [...path, "newcomer"],
      "股权激励的权益只能分配给已经公示的激励对象。新增人员请通过预留授予，或变更计划。",
      "Under an incentive plan, rights go only to people on the published list. Add someone through the reserve or an amendment.",
    );
  const other = grantsOf(plan)
    .flatMap((grant) => everyoneIn(plan, grant))
    .find(({ id, name }) => id === to && name !== newcomer.name);
  return (
    other &&
    at(
      [...path, "to"],
      `工号 ${to} 既是${other.name}又是${newcomer.name}。同一工号须是同一人。`,
      `The id ${to} is both ${other.name} and ${newcomer.name}. One id is one person.`,
    )
  );
}
