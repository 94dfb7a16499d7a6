import type { VNode } from "preact";
import { useEffect, useState } from "preact/hooks";
import { Fields } from "../form/fields.tsx";
import { filesBeingRead } from "../parts/file-button.tsx";
import { attempt, trouble } from "../state/notices.ts";
import { isUnder } from "../state/paths.ts";
import { useChecked } from "../state/scratch-form.ts";
import { newPlan } from "./state.ts";
import { WIZARD_STEPS, type WizardStep } from "./steps.tsx";

export function WizardView(): VNode {
  const making = newPlan.value;
  const { form, step } = making;
  const [isBusy, setBusy] = useState(false);
  const { View, needs = [], endsAnswers } = WIZARD_STEPS[step.value] as WizardStep;
  const next = WIZARD_STEPS[step.value + 1];

  useChecked(form, () => making.check());
  // Undoing what another step holds would go unseen.
  useEffect(() => form.settle(), [step.value]);
  // The banner's links would lead to the open plan, which this is not.
  useEffect(() => {
    if (trouble.value.some(({ path }) => path))
      trouble.value = trouble.value.map((note) => ({ ...note, status: "error", path: undefined }));
  }, [trouble.value]);

  const goOn = async (): Promise<void> => {
    if (!next) return making.create();
    form.shownNotes.value = await making.check();
    const unmet = form.notes.find(
      ({ path, status }) => ["blank", "error"].includes(status) && needs.some((need) => isUnder(path, need)),
    );
    if (unmet?.path) return form.reveal(unmet.path);
    if (endsAnswers) await making.propose();
    step.value++;
  };
  const submit = async (): Promise<void> => {
    setBusy(true);
    await attempt(goOn);
    setBusy(false);
  };
  const back = (index: number) => (): void => {
    trouble.value = [];
    step.value = index;
  };
  return (
    <main class="wizard">
      <header class="heading">
        <h1 tabIndex={-1}>新建计划</h1>
        <ol aria-label="步骤">
          {WIZARD_STEPS.map(({ title }, index) => (
            <li key={title} aria-current={index === step.value ? "step" : undefined}>
              <button type="button" disabled={index >= step.value} onClick={back(index)}>
                {title}
              </button>
            </li>
          ))}
        </ol>
      </header>
      <div class="questions" key={step.value}>
        <Fields form={form}>
          <View />
        </Fields>
      </div>
      <footer class="buttons">
        {step.value > 0 && (
          <button type="button" onClick={back(step.value - 1)}>
            上一步
          </button>
        )}
        <button type="button" class="primary" disabled={isBusy || filesBeingRead.value > 0} onClick={submit}>
          {next ? `下一步：${next.title}` : "建立计划"}
        </button>
      </footer>
    </main>
  );
}
