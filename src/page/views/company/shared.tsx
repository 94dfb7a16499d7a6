import type { VNode } from "preact";
import type { UnreadPlan } from "../../../editor/company/plans.ts";
import { NoteList } from "../../parts/notes.tsx";
import { bringUp, chosenDay, company } from "../../state/company.ts";
import { show } from "../../state/navigation.ts";
import { attempt } from "../../state/notices.ts";

export function enterPlan(file: string): Promise<void> {
  return attempt(async () => (await bringUp(file)) && show("overview"));
}

export function DayChoice(): VNode {
  const choose = (day: string): void => {
    chosenDay.value = day;
  };
  return (
    <span class="buttons">
      {chosenDay.value && (
        <button type="button" class="link" onClick={() => choose("")}>
          回到今天
        </button>
      )}
      <label for="company-day">查看日期</label>
      <input
        id="company-day"
        type="date"
        max="2099-12-31"
        value={company().day}
        onChange={({ currentTarget: { value } }) => value >= "1990" && choose(value)}
      />
    </span>
  );
}

export function UnreadPlans({ plans }: { plans: readonly UnreadPlan[] }): VNode {
  return (
    <>
      {plans.map(({ file, notes }) => (
        <section key={file} class="unread" aria-label={`无法读取：${file}`}>
          <p class="buttons">
            <strong>{file} 无法读取，本页未计入。</strong>
            <button type="button" class="link" onClick={() => enterPlan(file)}>
              打开 {file} 修改
            </button>
          </p>
          <NoteList notes={notes} />
        </section>
      ))}
    </>
  );
}
