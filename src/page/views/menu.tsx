import type { ComponentType, VNode } from "preact";
import type { Note } from "../../editor/protocol.ts";
import { STEPS, stepOf } from "../form/layout.ts";
import { needsAttention, worstOf } from "../parts/statuses.ts";
import { verdicts } from "../state/checking.ts";
import { show, view } from "../state/navigation.ts";
import { DocumentsView } from "./documents.tsx";
import { CostView, LedgerView, TimetableView } from "./figures.tsx";

export const RESULTS: readonly { id: string; title: string; View: ComponentType }[] = [
  { id: "timetable", title: "日程", View: TimetableView },
  { id: "cost", title: "股份支付费用", View: CostView },
  { id: "ledger", title: "权益台账", View: LedgerView },
  { id: "documents", title: "预览与下载", View: DocumentsView },
];

function Item({ id, title, notes = [] }: { id: string; title: string; notes?: Note[] }): VNode {
  return (
    <button type="button" aria-current={view.value === id ? "page" : undefined} onClick={() => show(id)}>
      {title}
      {notes.length > 0 && (
        <span class={`badge is-${worstOf(notes)}`}>
          {notes.length}
          <span class="unseen"> 项待处理</span>
        </span>
      )}
    </button>
  );
}

export function Menu(): VNode {
  const open = verdicts.value?.notes.filter(needsAttention) ?? [];
  return (
    <nav class="menu" aria-label="计划">
      <p>填写</p>
      {STEPS.map((step) => (
        <Item
          key={step.id}
          id={step.id}
          title={step.title}
          notes={open.filter(({ path }) => path && stepOf(path) === step)}
        />
      ))}
      <p>结果</p>
      {RESULTS.map(({ id, title }) => (
        <Item key={id} id={id} title={title} />
      ))}
      <p>核对</p>
      <Item id="review" title="审阅草案" />
    </nav>
  );
}
