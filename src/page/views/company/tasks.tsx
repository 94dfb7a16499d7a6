import { signal } from "@preact/signals";
import type { VNode } from "preact";
import type { DueStatus } from "../../../due/due.ts";
import type { Home, Task } from "../../../editor/company/home.ts";
import { type Edit, itemsOf, valueIn } from "../../../editor/edits.ts";
import { isGrantStep, type StepId } from "../../../editor/steps/kinds.ts";
import type { Path } from "../../../messages/problem.ts";
import { Field } from "../../form/field.tsx";
import { Fields } from "../../form/fields.tsx";
import { Dialog } from "../../parts/dialog.tsx";
import { Empty, Panel } from "../../parts/layout.tsx";
import { Remarks } from "../../parts/notes.tsx";
import { usePage } from "../../parts/paging.tsx";
import { bringUp } from "../../state/company.ts";
import { show } from "../../state/navigation.ts";
import { announce, attempt } from "../../state/notices.ts";
import { data } from "../../state/plan.ts";
import { planForm } from "../../state/plan-form.ts";
import { recording, type StepToRecord, showPapers } from "../../state/recording.ts";
import { useTrialForm } from "../../state/scratch-form.ts";

/** A long backlog must not push what is due next off the screen. */
const GROUPS: Record<DueStatus, { title: string; tone: string; pageSize: number }> = {
  overdue: { title: "已过期限而未记载", tone: "fail", pageSize: 4 },
  open: { title: "现在可办", tone: "warn", pageSize: 4 },
  upcoming: { title: "即将到来", tone: "pending", pageSize: 8 },
};

/** The item whose date is being asked for. It outlives the screen, which is made anew when a plan is opened. */
const marking = signal<Pick<Task, "title" | "action"> | undefined>(undefined);

/** A year's results and a repurchase are recorded for all grants at once. */
function stepOf({ action }: Task): StepToRecord | undefined {
  if (action.type === "event") {
    const { type, year, award = "", grant = "" } = action.event;
    const given = type === "exercise" ? { award, grant } : undefined;
    return { id: type as StepId, given: year === undefined ? given : { year: String(year) } };
  }
  const [id, grant] = action.type === "field" ? [action.path.at(-1), action.path.slice(0, -1)] : [];
  return isGrantStep(id) ? { id, grant } : undefined;
}

function inPlan(file: string, next: () => void): Promise<void> {
  return attempt(async () => (await bringUp(file)) && next());
}

function mark({ file, title, action }: Pick<Task, "file" | "title" | "action">): Promise<void> {
  return inPlan(file, () => {
    marking.value = { title, action };
    show("start");
  });
}

function Actions({ task }: { task: Task }): VNode {
  const { file, title, action } = task;
  const step = stepOf(task);
  const record = (): void => {
    recording.value = step;
    show("record");
  };
  const day = action.type === "field" && action.path[0] === "records" ? String(action.path[1]) : undefined;
  const papers = (): void => (day && day !== "approval" ? showPapers(day) : show("documents"));
  return (
    <span class="buttons">
      {day && (
        <button type="button" class="link" aria-label={`文件：${title}`} onClick={() => inPlan(file, papers)}>
          文件
        </button>
      )}
      <button
        type="button"
        aria-label={`${step ? "去记录" : "记为已办"}：${title}`}
        onClick={() => (step ? inPlan(file, record) : mark(task))}
      >
        {step ? "去记录" : "记为已办"}
      </button>
    </span>
  );
}

function TaskGroup({ status, tasks, namesPlan }: { status: DueStatus; tasks: Task[]; namesPlan: boolean }): VNode {
  const { title, tone, pageSize } = GROUPS[status];
  const [shown, pager] = usePage(tasks, pageSize);
  const backlog = new Map(
    shown
      .filter(
        ({ action }) =>
          status === "overdue" && (action.type === "done" || (action.type === "field" && action.path[0] === "records")),
      )
      .map(({ file, plan }) => [file, plan]),
  );
  return (
    <section class={`tasks is-${tone}`} aria-label={title}>
      <header class="buttons">
        <h3>
          {title} <span class={`badge count is-${tone}`}>{tasks.length}</span>
        </h3>
        {pager}
      </header>
      <ul>
        {shown.map((task) => (
          <li key={task.file + task.id}>
            <span>
              <time>{task.day}</time>
              <small>{task.distance}</small>
            </span>
            <span>
              {task.title}
              <small>{[namesPlan && task.plan, task.message, `依据${task.source}`].filter(Boolean).join(" · ")}</small>
            </span>
            <Actions task={task} />
          </li>
        ))}
      </ul>
      {backlog.size > 0 && (
        <p class="help backlog">
          早已办过的公告和报送，可以一并记为已办：
          {[...backlog].map(([file, plan]) => (
            <button
              key={file}
              type="button"
              class="link"
              onClick={() =>
                mark({ file, title: `${plan}：到某日为止的公告和报送均已办理`, action: { type: "done", item: "all" } })
              }
            >
              {plan}
            </button>
          ))}
        </p>
      )}
    </section>
  );
}

function MarkDialog({ title, action }: Pick<Task, "title" | "action">): VNode {
  const entry = ["done", itemsOf(valueIn(data.value, ["done"])).length];
  const first: Edit[] = action.type === "done" ? [{ op: "set", path: entry, value: { item: action.item } }] : [];
  const path: Path = action.type === "field" ? action.path : [...entry, "date"];
  const form = useTrialForm(first);
  const close = (): void => {
    marking.value = undefined;
  };
  const keep = (): void => {
    planForm.edit(...form.edits.value);
    announce("已记入，请保存。");
    close();
  };
  const isReady =
    form.isChecked.value &&
    form.typedAt(path) !== undefined &&
    !form.notesUnder(path).some(({ status }) => status === "error" || status === "blank");
  const confirm = (
    <button type="button" class="primary" disabled={!isReady} onClick={keep}>
      确认记录
    </button>
  );
  return (
    <Dialog title={title} onClose={close} actions={confirm}>
      <Fields form={form}>
        <Field path={path} isNeeded />
      </Fields>
    </Dialog>
  );
}

export function Tasks({ tasks, plans, remarks }: Home): VNode {
  return (
    <Panel title="待办事项">
      {tasks.length === 0 && (
        <Empty icon="check" title={plans.length > 0 ? "已读取的计划没有待办事项" : "没有可读取的计划"} />
      )}
      {(Object.keys(GROUPS) as DueStatus[]).map((status) => {
        const own = tasks.filter((task) => task.status === status);
        return own.length > 0 && <TaskGroup key={status} status={status} tasks={own} namesPlan={plans.length > 1} />;
      })}
      <Remarks remarks={remarks} />
      {marking.value && <MarkDialog {...marking.value} />}
    </Panel>
  );
}
