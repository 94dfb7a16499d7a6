import { Fragment, type VNode } from "preact";
import { useEffect } from "preact/hooks";
import { applies } from "../../../editor/applicability.ts";
import { isReserve } from "../../../editor/fields.ts";
import type { StepChoices } from "../../../editor/steps/choices.ts";
import { isGrantStep, type StepId, type StepKind } from "../../../editor/steps/kinds.ts";
import type { Path } from "../../../messages/problem.ts";
import { Field, Group, isOffered, namesIn } from "../../form/field.tsx";
import { namesPerson } from "../../form/known-names.ts";
import { useForm } from "../../state/plan-form.ts";
import { AssessmentFields } from "./assessment.tsx";
import { MeetingFields } from "./meeting.tsx";
import { PersonField } from "./person-field.tsx";

/** These have a layout of their own. */
const LAID_OUT: Partial<Record<StepId, string[]>> = {
  assessment: ["year", "ratings", "benchmarks"],
  "holder-meeting": ["motions", "ballots"],
};

/** The step's date and short form, and its other fields under 更多. */
export function StepFields({ kind, at, choices }: { kind: StepKind; at: Path; choices: StepChoices }): VNode {
  const form = useForm();
  const { id, whichDay, fields } = kind;
  const [date = "", ...asked] = fields;
  useEffect(() => form.reveal([...at, date]), [form]);
  // A first grant's people and price are terms of the plan, so only a reserve's are asked for.
  const grantsReserve = id === "granted" && isReserve(form.data, at);
  const isAsked = (name: string): boolean =>
    name === "roster"
      ? grantsReserve
      : isGrantStep(id)
        ? applies(form.data, [...at, name])
        : isOffered(form, [...at, name]);
  const further = isGrantStep(id)
    ? grantsReserve
      ? ["price", "averages"]
      : []
    : namesIn(form, at).filter((name) => !["type", ...fields, ...(LAID_OUT[id] ?? [])].includes(name));
  const draw = (path: Path): VNode =>
    namesPerson(path) ? <PersonField path={path} people={choices.people} /> : <Field path={path} />;
  return (
    <>
      <Field path={[...at, date]} help={whichDay} isNeeded />
      {asked.filter(isAsked).map((name) => (
        <Fragment key={name}>{draw([...at, name])}</Fragment>
      ))}
      {id === "assessment" && <AssessmentFields at={at} {...choices} />}
      {id === "holder-meeting" && <MeetingFields at={at} people={choices.people} />}
      {grantsReserve && (
        <p class="help remark">一项预留只授予一次。还要分批授予的，请先在“计划条款”中把预留分为几项。</p>
      )}
      <Group isFolded path={at} names={further} draw={draw} />
    </>
  );
}
