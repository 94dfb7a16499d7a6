import type { VNode } from "preact";
import { Group, namesIn } from "../form/field.tsx";
import { Fields } from "../form/fields.tsx";
import { STEPS, stepOf } from "../form/layout.ts";
import { show, view } from "../state/navigation.ts";
import { planForm } from "../state/plan-form.ts";
import { TermsNotice } from "./terms-notice.tsx";
import { VerdictPanel } from "./verdicts.tsx";

export function StepView(): VNode {
  const step = STEPS.find(({ id }) => id === view.value) ?? stepOf([]);
  const strays = namesIn(planForm, []).filter((name) => stepOf([name]) === step && !step.sections.includes(name));
  const next = STEPS.slice(STEPS.indexOf(step) + 1).find(({ isRecord }) => !isRecord) ?? {
    id: "overview",
    title: "概览",
  };
  return (
    <>
      <main class="step">
        <h1 tabIndex={-1} class="unseen">
          {step.title}
        </h1>
        {!step.isRecord && step.id !== "company" && <TermsNotice step={step} />}
        <Fields>
          <Group path={[]} names={[...step.sections, ...strays]} />
        </Fields>
        {!step.isRecord && (
          <p class="next">
            <button type="button" onClick={() => show(next.id)}>
              下一步：{next.title}
            </button>
          </p>
        )}
      </main>
      <VerdictPanel />
    </>
  );
}
