import type { VNode } from "preact";
import { Group, namesIn } from "../form/field.tsx";
import { Fields } from "../form/fields.tsx";
import { FORM_TABS, tabOf } from "../form/layout.ts";
import { show, view } from "../state/navigation.ts";
import { planForm } from "../state/plan-form.ts";
import { TermsNotice } from "./terms-notice.tsx";
import { VerdictPanel } from "./verdicts.tsx";

export function FormTabView(): VNode {
  const tab = FORM_TABS.find(({ id }) => id === view.value) ?? tabOf([]);
  const strays = namesIn(planForm, []).filter((name) => tabOf([name]) === tab && !tab.sections.includes(name));
  const next = FORM_TABS.slice(FORM_TABS.indexOf(tab) + 1).find(({ isRecord }) => !isRecord) ?? {
    id: "overview",
    title: "概览",
  };
  return (
    <>
      <main class="form-tab">
        <h1 tabIndex={-1} class="unseen">
          {tab.title}
        </h1>
        {!tab.isRecord && tab.id !== "company" && <TermsNotice tab={tab} />}
        <Fields>
          <Group path={[]} names={[...tab.sections, ...strays]} />
        </Fields>
        {!tab.isRecord && (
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
