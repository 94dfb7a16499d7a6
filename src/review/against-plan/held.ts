import type { Path } from "../../messages/problem.ts";
import type { Text } from "../../messages/text.ts";
import { Exact, type Operand } from "../../values/exact.ts";
import { failure, printedLike, type Verdict, verdict } from "../checks/verdict.ts";
import type { Figure } from "../draft/model.ts";
import { exactly, meet } from "../draft/range.ts";

/** `path` is the other end of the comparison, in the plan file. */
export type PlanVerdict = Verdict & { path: Path };

/** Agrees with any of the values that the plan file may mean; says nothing where either side is absent. */
export function held(
  name: Text,
  figure: Figure | undefined,
  values: readonly (Operand | undefined)[],
  path: Path,
): PlanVerdict[] {
  const ranges = values.flatMap((value) => (value === undefined ? [] : exactly(Exact.of(value))));
  if (!figure || !ranges[0]) return [];
  const expected = printedLike(figure, ranges[0]);
  const objection = failure(
    `${name.zh}在草案中为 ${figure.printed}，在计划文件中为 ${expected}。`,
    `The draft gives ${name.en} as ${figure.printed}, but the plan file as ${expected}.`,
  );
  return [{ ...verdict("draft-plan", [figure], !ranges.some((range) => meet(range, figure)) && objection), path }];
}
