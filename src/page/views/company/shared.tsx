import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { UnreadPlan } from "../../../editor/company/plans.ts";
import { parseDate, Unreadable } from "../../../values/parse.ts";
import { DateBox } from "../../parts/boxes.tsx";
import { bringUp, chosenDay, company } from "../../state/company.ts";
import { show } from "../../state/navigation.ts";
import { attempt } from "../../state/notices.ts";
import { today } from "../../state/time.ts";

export function enterPlan(file: string): Promise<void> {
  return attempt(async () => (await bringUp(file)) && show("overview"));
}

/** The day changes only once what is typed is a date. */
export function DayChoice(): VNode {
  const [typed, setTyped] = useState(company().day);
  const take = (words: string): void => {
    const day = parseDate(words);
    setTyped(words);
    if (!(day instanceof Unreadable)) chosenDay.value = day === today() ? "" : day;
  };
  return (
    <span class="buttons day-choice">
      {typed !== today() && (
        <button type="button" class="link" onClick={() => take(today())}>
          回到今天
        </button>
      )}
      {parseDate(typed) instanceof Unreadable && <span class="help">仍按 {company().day} 显示</span>}
      <label for="company-day">查看日期</label>
      <DateBox id="company-day" value={typed} onType={take} />
    </span>
  );
}

export function UnreadPlans({ plans }: { plans: readonly UnreadPlan[] }): VNode {
  return (
    <>
      {plans.map(({ file, note }) => (
        <section key={file} class="unread" aria-label={`无法读取：${file}`}>
          <strong>{file} 无法读取，本页未计入。</strong>
          {note?.message}{" "}
          <button type="button" class="link" aria-label={`打开 ${file} 修改`} onClick={() => enterPlan(file)}>
            打开修改
          </button>
        </section>
      ))}
    </>
  );
}
