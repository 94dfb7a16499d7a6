import type { VNode } from "preact";
import { useMemo, useState } from "preact/hooks";
import { type Edit, textOf, type Value } from "../../editor/edits.ts";
import { pathName } from "../../editor/fields.ts";
import type { JudgedChange } from "../../editor/routes/term-change.ts";
import { valueInWords } from "../../editor/views/values.ts";
import type { Path } from "../../messages/problem.ts";
import { Field } from "../form/field.tsx";
import { Fields } from "../form/fields.tsx";
import { useAnswer } from "../parts/answer.tsx";
import { Dialog } from "../parts/dialog.tsx";
import { GridTable } from "../parts/grid.tsx";
import { NoteList } from "../parts/notes.tsx";
import { worstFirst } from "../parts/statuses.ts";
import { newAmong } from "../state/checking.ts";
import { announce, attempt } from "../state/notices.ts";
import { release, workingCopy } from "../state/plan.ts";
import { request } from "../state/request.ts";
import { ScratchForm } from "../state/scratch-form.ts";
import { confirming, heldAsAmendment, heldAsCorrection, heldFields, inForce, proposed } from "../state/terms.ts";
import { today } from "../state/time.ts";

const KINDS = {
  amendment: { title: "变更计划", help: "公司决定修改条款。自变更之日起适用，此前的事项不变。", act: "记录变更" },
  correction: { title: "更正笔误", help: "当初就录入错了或漏填了。视同自始如此，已记录的事项会重算。", act: "更正" },
};
type Kind = keyof typeof KINDS;

const DATE = ["events", 0, "date"];
const REASON = ["events", 0, "reason"];

export function changeRow(before: Value, after: Value, path: Path): string[] {
  return [pathName(after, path), valueInWords(before, path) || "（未填）", valueInWords(after, path) || "（删去）"];
}

/** Asks what the held changes to an approved plan are, and shows what each answer would do before it is taken. */
export function TermChangeDialog(): VNode {
  const [kind, setKind] = useState<Kind>("amendment");
  const event = useMemo(() => new ScratchForm({ events: [{ type: "amendment", date: today() }] }), []);
  const [date, reason] = [textOf(event.typedAt(DATE)), textOf(event.typedAt(REASON)).trim()];
  const editsWith = (more: object): Edit[] | undefined =>
    kind === "amendment" ? heldAsAmendment({ date, ...more }) : heldAsCorrection();
  const change = editsWith({});
  const answer = useAnswer(
    async () => change && request("POST term-change", { ...workingCopy(), change, today: today() }),
    [kind, date],
    { forgets: true },
  );
  const judged = answer && "verdicts" in answer ? { ...answer, objections: newAmong(answer.objections) } : undefined;
  const isDoubtful = !judged || [...judged.verdicts, ...judged.objections].some(({ status }) => status === "fail");
  // A plan that cannot be read may need a correction to make it readable, but no amendment can be laid over it.
  const isReady = kind === "amendment" ? judged !== undefined && reason !== "" : answer !== undefined;
  const close = (): void => {
    confirming.value = undefined;
  };
  const take = (): void => {
    const { next } = confirming.value ?? {};
    release(editsWith({ reason }) ?? []);
    close();
    announce(kind === "amendment" ? `已记录 ${date} 的变更。` : "已更正。");
    if (next) void attempt(next);
  };
  const rows = heldFields.value.map((path) => changeRow(inForce.value, proposed.value, path));
  const actions = (
    <>
      <button type="button" class={answer && isDoubtful ? "danger" : "primary"} disabled={!isReady} onClick={take}>
        {answer && isDoubtful && "仍要"}
        {KINDS[kind].act}
      </button>
    </>
  );
  return (
    <Dialog title="这是变更计划，还是更正笔误？" isWide onClose={close} actions={actions}>
      <div class="term-change">
        <div>
          <div class="tiles">
            {(["amendment", "correction"] as const).map((each) => (
              <button key={each} type="button" class="tile" aria-pressed={each === kind} onClick={() => setKind(each)}>
                <strong>{KINDS[each].title}</strong>
                <span class="help">{KINDS[each].help}</span>
              </button>
            ))}
          </div>
          <GridTable grid={{ name: "改动的条款", columns: ["条款", "现为", "改为"], rows, more: 0 }} />
          {kind === "amendment" && (
            <Fields form={event}>
              <Field path={DATE} />
              <Field path={REASON} help="" isNeeded />
            </Fields>
          )}
        </div>
        <div aria-live="polite">
          {!change && <p>这部分条款曾经变更，不能整体更正。请逐项更正，或在“记录事项”中修改那一次变更。</p>}
          {change && !answer && <p class="help waiting">正在核对…</p>}
          {judged && <Consequences kind={kind} {...judged} />}
          {answer && "problems" in answer && (
            <>
              <h3>计划有以下问题，无法判断这项改动的影响</h3>
              <NoteList notes={answer.problems.map((note) => ({ ...note, path: undefined }))} />
            </>
          )}
        </div>
      </div>
    </Dialog>
  );
}

function Consequences({ kind, verdicts, objections, effect, remarks }: JudgedChange & { kind: Kind }): VNode {
  return (
    <>
      <h3>{kind === "amendment" ? "能否这样变更" : "若公告的条款确是原来的，这就不是笔误，而是变更"}</h3>
      <NoteList notes={[...verdicts, ...objections].sort(worstFirst)} />
      {remarks.map((remark) => (
        <p key={remark} class="note is-warn">
          {remark}
        </p>
      ))}
      {effect.rows.length > 0 ? (
        <GridTable grid={effect} />
      ) : (
        <>
          <h3>对已记录事项的影响</h3>
          <p>台账中已记录的数量、价格和金额均不变。</p>
        </>
      )}
    </>
  );
}
