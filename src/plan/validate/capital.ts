import type { Path, Problem } from "../../messages/problem.ts";
import type { Shares } from "../../values/exact.ts";
import { grouped } from "../../values/format.ts";
import type { Plan, PlanEvent } from "../model.ts";
import { at } from "../problems.ts";

export function capitalProblems(plan: Plan): Problem[] {
  const { restrictedShares, shareCapital } = plan.company;
  return [
    ...overTotal(["company", "restrictedShares"], restrictedShares, shareCapital),
    ...plan.events.flatMap(eventProblems),
  ];
}

function eventProblems(event: PlanEvent): Problem[] {
  const { path, date } = event;
  if (event.type === "share-capital")
    return (["restricted", "treasury"] as const).flatMap((part) =>
      overTotal([...path, part], event[part], event.total),
    );
  if (event.type !== "repurchase" || !event.completed || event.completed >= date) return [];
  return [
    at(
      [...path, "completed"],
      `注销完成日 ${event.completed} 早于决议日 ${date}。`,
      `The cancellation is completed on ${event.completed}, before it is resolved on ${date}.`,
    ),
  ];
}

function overTotal(path: Path, part: Shares | undefined, total: Shares): Problem[] {
  if (part === undefined || part <= total) return [];
  return [
    at(
      path,
      `${grouped(part)} 股多于股本总额 ${grouped(total)} 股。请核对数字和单位。`,
      `${grouped(part)} shares are more than the whole capital of ${grouped(total)}. Check the figures and their units.`,
    ),
  ];
}
