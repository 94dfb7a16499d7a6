import { Calendar } from "../../calendar/calendar.ts";
import { InputError, type Path } from "../../messages/problem.ts";
import type { PlanFields } from "../../plan/generated/types.ts";
import type { Plan, PlanFile } from "../../plan/model.ts";
import { assemble } from "../../plan/read/assemble.ts";
import { Attachments } from "../../plan/read/attachments.ts";
import { convertValues } from "../../plan/read/convert.ts";
import { isRecord, shapeAt, valueAt } from "../../plan/schema.ts";
import { toFindings } from "../../rules/check.ts";
import type { Finding } from "../../rules/finding.ts";
import { happeningsOf } from "../../rules/happenings.ts";
import { RULES } from "../../rules/list.ts";
import type { Rule, Verdict } from "../../rules/rule.ts";

/** A rule asked for something that the draft does not state. */
class NotStated extends Error {
  readonly path: Path;

  constructor(path: Path) {
    super(path.join("."));
    this.path = path;
  }
}

export interface Judgement {
  findings: Finding[];
  /** Rules that need something which the draft does not give. */
  unjudged: string[];
}

/** Rules take these one award or grant at a time, so the others can be judged without the one that lacks it. */
const JUDGED_SEPARATELY: ReadonlySet<unknown> = new Set(["tranches", "price", "sources"]);

/** Each field that a plan file requires, and the draft lacks, stops the rule that reads it. */
function markUnstated(node: unknown, fields: unknown, path: Path): void {
  const source = valueAt(fields, path);
  if (typeof node !== "object" || node === null || !(isRecord(source) || Array.isArray(source))) return;
  for (const key of Object.keys(source)) {
    const step = Array.isArray(source) ? Number(key) : key;
    if (step !== "allocation") markUnstated(valueAt(node, [step]), fields, [...path, step]);
  }
  for (const name of shapeAt(fields, path).required ?? []) {
    if (valueAt(node, [name]) !== undefined) continue;
    const get = (): never => {
      throw new NotStated([...path, name]);
    };
    Object.defineProperty(node, name, { get, enumerable: true });
  }
}

/** From the fields of a plan file, as typed text. A value that no plan can have counts as not stated. */
export async function partialPlan(fields: unknown): Promise<Plan> {
  const { converted, problems } = convertValues(fields);
  for (const { path = [] } of problems) {
    const owner = valueAt(converted, path.slice(0, -1));
    if (isRecord(owner)) delete owner[String(path.at(-1))];
  }
  // An allocation is judged whole, so one row without a quantity takes the table with it.
  for (const { path = [] } of problems.filter(
    ({ path }) => path?.at(-3) === "allocation" && path.at(-1) === "quantity",
  )) {
    const grant = valueAt(converted, path.slice(0, -3));
    if (isRecord(grant)) delete grant.allocation;
  }
  const { plan } = await assemble(converted as PlanFields, new Calendar([]), new Attachments(undefined));
  markUnstated(plan, fields, []);
  return plan;
}

function isWithin(path: Path, part: Path): boolean {
  return part.every((step, index) => step === path[index]);
}

/** Undefined where that would leave nothing to judge. */
function without(plan: Plan, part: Path): Plan | undefined {
  const awards = plan.awards.flatMap((award) => {
    const grants = award.grants.filter(({ path }) => !isWithin(path, part));
    return grants.length > 0 ? [Object.create(award, { grants: { value: grants } })] : [];
  });
  const count = ({ awards }: Pick<Plan, "awards">): number => awards.flatMap(({ grants }) => grants).length;
  return awards.length > 0 && count({ awards }) < count(plan) ? { ...plan, awards } : undefined;
}

function verdictsOf(rule: Rule, plan: Plan): { verdicts: Verdict[]; isComplete: boolean } {
  try {
    const context = { plan, announced: plan.plan.announced, asOf: undefined, happenings: () => happeningsOf(plan) };
    return { verdicts: (rule.appliesTo?.(plan) ?? true) ? rule.check(context) : [], isComplete: true };
  } catch (error) {
    if (!(error instanceof NotStated || error instanceof InputError)) throw error;
    const isSeparate = error instanceof NotStated && JUDGED_SEPARATELY.has(error.path.at(-1));
    const rest = isSeparate ? without(plan, error.path.slice(0, -1)) : undefined;
    // What passes for a part of the plan says nothing of the whole.
    const verdicts = rest ? verdictsOf(rule, rest).verdicts : [];
    return {
      verdicts: verdicts.filter(({ status, at }) => status !== "pass" || at[0] === "awards"),
      isComplete: false,
    };
  }
}

/** Runs every rule as far as the plan's stated fields allow. */
export function checkPartialPlan(planFile: PlanFile): Judgement {
  const results = RULES.map((rule) => ({ id: rule.id, ...verdictsOf(rule, planFile.plan) }));
  const isDecided = ({ status }: Verdict): boolean => status !== "missing" && status !== "pending";
  return {
    findings: results.flatMap(({ id, verdicts }) => toFindings(planFile, id, verdicts.filter(isDecided))),
    unjudged: results
      .filter(({ verdicts, isComplete }) => !isComplete || verdicts.some(({ status }) => status === "missing"))
      .map(({ id }) => id),
  };
}
