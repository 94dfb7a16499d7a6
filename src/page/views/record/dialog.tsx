import type { VNode } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { applies } from "../../../editor/applicability.ts";
import { type Edit, textOf } from "../../../editor/edits.ts";
import { isReserve, pathName } from "../../../editor/fields.ts";
import type { Note } from "../../../editor/protocol.ts";
import type { OutputOf } from "../../../editor/routes/list.ts";
import type { StepChoices } from "../../../editor/steps/choices.ts";
import { grantsAwaiting, isGrantStep, type StepKind } from "../../../editor/steps/kinds.ts";
import { nextEvent } from "../../../editor/term-changes.ts";
import type { Path } from "../../../messages/problem.ts";
import { Field, isCalledFor, namesIn } from "../../form/field.tsx";
import { Fields } from "../../form/fields.tsx";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { Select } from "../../parts/choices.tsx";
import { Dialog } from "../../parts/dialog.tsx";
import { NoteList } from "../../parts/notes.tsx";
import { announce } from "../../state/notices.ts";
import { keyOf } from "../../state/paths.ts";
import { data, workingCopy } from "../../state/plan.ts";
import { planForm, useForm } from "../../state/plan-form.ts";
import { recording, type StepToRecord, showPapers } from "../../state/recording.ts";
import { problemsOf, request } from "../../state/request.ts";
import { ScratchForm } from "../../state/scratch-form.ts";
import { afterTyping } from "../../state/time.ts";
import { AssessmentFields } from "./assessment.tsx";
import { Effect } from "./effect.tsx";
import { PersonField } from "./person-field.tsx";

/** A first grant's people and price are terms of the plan, so only a reserve's are asked for. */
const OF_RESERVE = ["roster", "price", "averages"];
const OF_COMPANY = ["distribution", "rights-issue", "consolidation", "departure"];
const OF_PEOPLE = ["holder", "to"];

function close(): void {
  recording.value = undefined;
}

/** The grant that the step is written in, or the place of its new event. */
function usePlace({ id, grant }: StepToRecord): [at: Path, choice: VNode | undefined] {
  const awaiting = isGrantStep(id) ? grantsAwaiting(data.value, id) : [];
  const [at, choose] = useState(grant ?? awaiting[0] ?? nextEvent(data.value));
  if (!isGrantStep(id)) return [at, undefined];
  const offered = awaiting.some((path) => keyOf(path) === keyOf(at)) ? awaiting : [at, ...awaiting];
  const choice = (
    <div class="field">
      <label for="step-grant">哪一次</label>
      <Select
        id="step-grant"
        choices={offered.map((path) => ({ value: keyOf(path), label: pathName(data.value, path) }))}
        value={keyOf(at)}
        onChoose={(key) => choose(offered.find((path) => keyOf(path) === key) ?? at)}
      />
    </div>
  );
  return [at, choice];
}

/** The answer counts only for the edits that it was asked about. */
function useEffectOfStep(form: ScratchForm, date: Path) {
  const [change, day] = [form.edits.value, textOf(form.typedAt(date))];
  const answer = useAnswer(
    async (signal) => {
      await afterTyping(signal);
      if (!day) return { change };
      return request("POST step-effect", { ...workingCopy(), change, day }).then(
        (effect) => ({ change, effect }),
        (error) => ({ change, faults: problemsOf(error) }),
      );
    },
    [change],
  ) as Trial | undefined;
  useEffect(() => {
    form.shownNotes.value = answer?.faults ?? [];
  }, [answer]);
  return { ...answer, isCurrent: answer?.change === change };
}

interface Trial {
  change: readonly Edit[];
  effect?: OutputOf<"POST step-effect">;
  faults?: Note[];
}

export function StepDialog({ kind, step }: { kind: StepKind; step: StepToRecord }): VNode {
  const [at, grantChoice] = usePlace(step);
  const form = useMemo(() => {
    const given = Object.entries(step.given ?? {}).filter(([name]) => applies(data.peek(), [...at, name]));
    const event: Edit = { op: "set", path: at, value: { date: "", type: kind.id, ...Object.fromEntries(given) } };
    return new ScratchForm(data.peek(), isGrantStep(kind.id) ? [] : [event]);
  }, [at]);
  const choices = useAnswer(() => request("POST step-choices", workingCopy()), []);
  const { effect, faults, isCurrent } = useEffectOfStep(form, [...at, kind.fields[0] ?? ""]);
  const keep = (day: string): void => {
    planForm.edit(...form.edits.value);
    close();
    showPapers(day);
    announce("已记入，请保存。");
  };
  const confirm = (
    <button type="button" class="primary" disabled={!effect || !isCurrent} onClick={() => effect && keep(effect.day)}>
      确认记录
    </button>
  );
  return (
    <Dialog isWide title={kind.title} onClose={close} actions={confirm}>
      <div class="step-form">
        <Answered answer={choices} refused="计划中有以下问题，处理后才能记录。">
          {(offered) => (
            <Fields form={form}>
              {grantChoice}
              <StepFields kind={kind} at={at} choices={offered} />
              {OF_COMPANY.includes(kind.id) && (
                <p class="help remark">只记入本计划。还涉及公司其他计划的，请在那些计划中也各记一次。</p>
              )}
            </Fields>
          )}
        </Answered>
        <section class={isCurrent ? "effect" : "effect stale"} aria-label="影响" aria-busy={!isCurrent}>
          <h3>影响</h3>
          {effect ? <Effect {...effect} /> : <p class="help">填好后，这里显示台账的变化和新出现的检查结果。</p>}
          <NoteList isAtField notes={faults ?? []} />
        </section>
      </div>
    </Dialog>
  );
}

function StepFields({ kind, at, choices }: { kind: StepKind; at: Path; choices: StepChoices }): VNode {
  const form = useForm();
  useEffect(() => form.reveal([...at, kind.fields[0] ?? ""]), [form]);
  const isEvent = !isGrantStep(kind.id);
  const isAsked = (name: string): boolean =>
    applies(form.data, [...at, name]) && (isEvent || !OF_RESERVE.includes(name) || isReserve(form.data, at));
  const field = (name: string): VNode =>
    OF_PEOPLE.includes(name) ? (
      <PersonField key={name} path={[...at, name]} people={choices.people} />
    ) : (
      <Field key={name} path={[...at, name]} />
    );
  const elsewhere = kind.id === "assessment" ? ["type", "year", "ratings", "benchmarks"] : ["type"];
  const further = isEvent
    ? namesIn(form, at).filter((name) => !kind.fields.includes(name) && !elsewhere.includes(name))
    : [];
  const kept = useRef(new Set<string>()).current;
  for (const name of further)
    if (form.typedAt([...at, name]) !== undefined || isCalledFor(form, [...at, name])) kept.add(name);
  const folded = further.filter((name) => !kept.has(name) && isAsked(name));
  return (
    <>
      {kind.fields.filter(isAsked).map(field)}
      {kind.id === "assessment" && <AssessmentFields at={at} {...choices} />}
      {[...kept].map(field)}
      {folded.length > 0 && (
        <p class="folded">
          <span>更多</span>
          {folded.map((name) => (
            <button key={name} type="button" onClick={() => form.reveal([...at, name])}>
              {form.titleOf([...at, name])}
            </button>
          ))}
        </p>
      )}
    </>
  );
}
