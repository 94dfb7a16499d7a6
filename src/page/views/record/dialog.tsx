import type { VNode } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { applies } from "../../../editor/applicability.ts";
import { type Edit, textOf } from "../../../editor/edits.ts";
import { pathName } from "../../../editor/fields.ts";
import type { Note } from "../../../editor/protocol.ts";
import type { OutputOf } from "../../../editor/routes/list.ts";
import { grantsAwaiting, isGrantStep, type StepKind } from "../../../editor/steps/kinds.ts";
import { nextEvent } from "../../../editor/term-changes.ts";
import type { Path } from "../../../messages/problem.ts";
import { Fields } from "../../form/fields.tsx";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { Select } from "../../parts/choices.tsx";
import { Dialog } from "../../parts/dialog.tsx";
import { filesBeingRead } from "../../parts/file-button.tsx";
import { Empty } from "../../parts/layout.tsx";
import { NoteList } from "../../parts/notes.tsx";
import { announce, trouble } from "../../state/notices.ts";
import { keyOf } from "../../state/paths.ts";
import { data, workingCopy } from "../../state/plan.ts";
import { planForm } from "../../state/plan-form.ts";
import { recording, type StepToRecord, showPapers } from "../../state/recording.ts";
import { problemsOf, request } from "../../state/request.ts";
import { ScratchForm } from "../../state/scratch-form.ts";
import { afterTyping } from "../../state/time.ts";
import { Effect } from "./effect.tsx";
import { StepFields } from "./step-fields.tsx";

const OF_COMPANY = ["distribution", "rights-issue", "consolidation", "departure"];

function close(): void {
  recording.value = undefined;
  trouble.value = [];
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
    <button
      type="button"
      class="primary"
      disabled={!effect || !isCurrent || filesBeingRead.value > 0}
      onClick={() => effect && keep(effect.day)}
    >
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
          {effect && <Effect {...effect} />}
          {!effect && !faults && (
            <Empty icon="figures" title="尚未填好" help="填好后，这里显示台账的变化和新出现的检查结果。" />
          )}
          <NoteList isAtField notes={[...trouble.value, ...(faults ?? [])]} />
        </section>
      </div>
    </Dialog>
  );
}
