import type { VNode } from "preact";
import type { OutputOf } from "../../../editor/routes/list.ts";
import { GridTable } from "../../parts/grid.tsx";
import { NoteList } from "../../parts/notes.tsx";
import { usePage } from "../../parts/paging.tsx";
import { newAmong } from "../../state/checking.ts";

const PAGE_SIZE = 10;

export function Effect({ ledger, later, motions, people, objections }: OutputOf<"POST step-effect">): VNode {
  const [shown, pager] = usePage(people, PAGE_SIZE);
  const added = newAmong(objections);
  return (
    <>
      {added.length > 0 ? <NoteList notes={added} /> : <p class="help">检查没有发现新的问题。</p>}
      <GridTable grid={motions} />
      {ledger.rows.length === 0 && <p>台账的数量和价格不变。</p>}
      <GridTable grid={ledger} />
      <GridTable grid={later} />
      <dl class="workings">
        {shown.map(({ who, message }) => (
          <div key={who}>
            <dt>{who}</dt>
            <dd>{message}</dd>
          </div>
        ))}
      </dl>
      {pager}
    </>
  );
}
