import type { VNode } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { STEPS } from "./form/layout.ts";
import { view } from "./state/navigation.ts";
import { notice } from "./state/notices.ts";
import { unreadable } from "./state/opening.ts";
import { planName } from "./state/plan.ts";
import { Banners } from "./views/banners.tsx";
import { Menu, RESULTS } from "./views/menu.tsx";
import { ReviewView } from "./views/review.tsx";
import { StartView } from "./views/start.tsx";
import { StepView } from "./views/step.tsx";
import { Toolbar } from "./views/toolbar.tsx";
import { UnreadableView } from "./views/unreadable.tsx";
import { VerdictPanel } from "./views/verdicts.tsx";

function CurrentView(): VNode {
  const [error] = useErrorBoundary();
  if (error)
    return (
      <main>
        <p role="alert">这一页无法显示（{String(error)}）。已填的内容都还在，可以撤销上一步或保存。</p>
      </main>
    );
  if (view.value === "review") return <ReviewView />;
  if (view.value !== "start" && unreadable.value) return <UnreadableView opened={unreadable.value} />;
  const step = STEPS.find(({ id }) => id === view.value);
  const Result = RESULTS.find(({ id }) => id === view.value)?.View;
  if (planName.value && step) return <StepView step={step} />;
  return planName.value && Result ? <Result /> : <StartView />;
}

export function App(): VNode {
  const isInPlan = planName.value !== undefined && view.value !== "start";
  return (
    <>
      <Toolbar />
      <Banners />
      <div class="workspace">
        {isInPlan && <Menu />}
        <CurrentView key={`${planName.value} ${view.value}`} />
        {isInPlan && STEPS.some(({ id }) => id === view.value) && <VerdictPanel />}
      </div>
      <p class="notice" role="status">
        {notice.value}
      </p>
    </>
  );
}
