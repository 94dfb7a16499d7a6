import type { VNode } from "preact";
import { Editor } from "../form/editor.tsx";
import { Group, namesIn } from "../form/field.tsx";
import { STEPS, type Step, stepOf } from "../form/layout.ts";
import { EditorContext } from "../form/nested.tsx";
import { show } from "../state/navigation.ts";

export function StepView({ step }: { step: Step }): VNode {
  const strays = namesIn([]).filter((name) => stepOf([name]) === step && !step.sections.includes(name));
  const next = STEPS[STEPS.indexOf(step) + 1] ?? { id: "documents", title: "预览与下载" };
  return (
    <main class="form">
      <h1 tabIndex={-1} class="unseen">
        {step.title}
      </h1>
      <EditorContext.Provider value={Editor}>
        <Group path={[]} names={[...step.sections, ...strays]} />
      </EditorContext.Provider>
      <p class="next">
        <button type="button" onClick={() => show(next.id)}>
          下一步：{next.title}
        </button>
      </p>
    </main>
  );
}
