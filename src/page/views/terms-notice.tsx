import type { VNode } from "preact";
import { differences } from "../../editor/terms.ts";
import { type FormTab, tabOf } from "../form/layout.ts";
import { Icon } from "../parts/icons.tsx";
import { goToField } from "../state/navigation.ts";
import { showPapers } from "../state/recording.ts";
import { amended, approval } from "../state/terms.ts";
import { changeRow } from "./term-change.tsx";

/** Says that a tab's terms are protected, and which of them have been amended. */
export function TermsNotice({ tab }: { tab: FormTab }): VNode | null {
  const changes = amended.value.flatMap(({ before, after, date, place }) =>
    differences(before, after)
      .filter((path) => tabOf(path) === tab)
      .map((path) => ({ date, place, row: changeRow(before, after, path) })),
  );
  if (!approval.value && changes.length === 0) return null;
  return (
    <div class="terms-notice">
      <Icon name="lock" />
      <div>
        <p>
          {approval.value && "计划已经通过。"}以下是{amended.value.length > 0 ? "历次变更之后" : "现行"}
          的条款，改动后须确认是变更还是更正笔误。日期和实际业绩可以直接填写。
        </p>
        {changes.map(({ date, place, row: [name, before, after] }, index) => (
          <p key={index}>
            <button type="button" class="link" onClick={() => goToField(place)}>
              {date} 变更
            </button>{" "}
            {name}：由 {before} 改为 {after}{" "}
            <button type="button" class="link" onClick={() => showPapers(date)}>
              变更的文件
            </button>
          </p>
        ))}
      </div>
    </div>
  );
}
