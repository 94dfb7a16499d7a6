import type { VNode } from "preact";
import { useErrorBoundary } from "preact/hooks";
import { Empty } from "./parts/layout.tsx";
import { SCREENS, type Screen, SECTIONS, START } from "./screens.ts";
import { view } from "./state/navigation.ts";
import { notice } from "./state/notices.ts";
import { unreadable } from "./state/opening.ts";
import { planName } from "./state/plan.ts";
import { confirming } from "./state/terms.ts";
import { Banners, HeldBanner } from "./views/banners.tsx";
import { ImportBanner } from "./views/imported.tsx";
import { Menu, SectionTabs } from "./views/menu.tsx";
import { TermChangeDialog } from "./views/term-change.tsx";
import { Toolbar } from "./views/toolbar.tsx";
import { FontDialog } from "./views/tools/house-style.tsx";
import { UnreadableView } from "./views/unreadable.tsx";

function Guarded({ screen: { View } }: { screen: Screen }): VNode {
  const [error] = useErrorBoundary();
  if (!error) return <View />;
  return (
    <main>
      <Empty title="这一页无法显示" help={`已填的内容都还在，可以撤销上一步或保存。（${String(error)}）`} />
    </main>
  );
}

export function App(): VNode {
  const wanted = SCREENS.find(({ id }) => id === view.value) ?? START;
  const lacksPlan = SECTIONS[wanted.section].isOfPlan && planName.value === undefined;
  const broken = lacksPlan ? unreadable.value : undefined;
  const screen = lacksPlan ? START : wanted;
  return (
    <>
      <Menu current={screen} />
      <div class="desk">
        <Toolbar hasAsOf={!screen.ignoresAsOf} />
        <Banners />
        {SECTIONS[screen.section].isOfPlan && <ImportBanner />}
        {!broken && <SectionTabs current={screen} />}
        <div class="workspace">
          {broken ? (
            <UnreadableView opened={broken} />
          ) : (
            <Guarded key={`${SECTIONS[screen.section].isOfPlan && planName.value} ${screen.id}`} screen={screen} />
          )}
        </div>
        <HeldBanner />
      </div>
      {confirming.value && <TermChangeDialog />}
      <FontDialog />
      <p class="notice" role="status">
        {notice.value}
      </p>
    </>
  );
}
