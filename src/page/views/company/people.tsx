import { signal } from "@preact/signals";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { PersonRow } from "../../../editor/company/people.ts";
import { compareCells, searchOver } from "../../../editor/company/search.ts";
import { grouped } from "../../../values/format.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { Empty, Page } from "../../parts/layout.tsx";
import { Remarks } from "../../parts/notes.tsx";
import { SearchBox, usePage } from "../../parts/paging.tsx";
import { chosenPerson, company, companyInputs } from "../../state/company.ts";
import { show } from "../../state/navigation.ts";
import { request } from "../../state/request.ts";
import { DayChoice, UnreadPlans } from "./shared.tsx";

type Column = Exclude<keyof PersonRow, "key">;

const WORDS = { name: "姓名", ids: "工号", title: "职务", plans: "计划", left: "异动" };
const FIGURES = { granted: "获授", held: "现持有", exercised: "", lost: "已失效" };
const PAGE_SIZE = 50;

/** Kept while the user looks at one person. */
const sought = signal("");
const order = signal<{ by: Column; direction: 1 | -1 } | undefined>(undefined);

export function PeopleView(): VNode {
  const answer = useAnswer(() => request("POST people", company()), companyInputs());
  return (
    <Page class="people" title="人员" help="文件夹中全部计划的激励对象和持有人" actions={<DayChoice />}>
      <Answered answer={answer}>
        {({ people, unreadable, remarks, exercised }) => (
          <>
            <UnreadPlans plans={unreadable} />
            <PeopleTable people={people} titles={{ ...WORDS, ...FIGURES, exercised }} />
            <Remarks remarks={["获授为调整前的数量。各计划的数量直接相加。", ...remarks]} />
          </>
        )}
      </Answered>
    </Page>
  );
}

function Heading({ by, title }: { by: Column; title: string }): VNode {
  const current = order.value?.by === by ? order.value.direction : undefined;
  const sort = (): void => {
    order.value = { by, direction: (current ?? (by in FIGURES ? 1 : -1)) === 1 ? -1 : 1 };
  };
  return (
    <th
      scope="col"
      class={by in FIGURES ? "figure" : undefined}
      aria-sort={current && (current === 1 ? "ascending" : "descending")}
    >
      <button type="button" onClick={sort}>
        {title}
      </button>
    </th>
  );
}

function Row({ person }: { person: PersonRow }): VNode {
  const { key, name, ids, title, plans, left, granted, held, exercised, lost } = person;
  const open = (): void => {
    chosenPerson.value = key;
    show("person");
  };
  return (
    <tr>
      <td>
        <button type="button" class="link" onClick={open}>
          {name}
        </button>
      </td>
      {[ids, title, plans, left].map((words, column) => (
        <td key={column}>{words}</td>
      ))}
      {[granted, held, exercised, lost].map((shares, column) => (
        <td key={column} class="figure">
          {grouped(shares)}
        </td>
      ))}
    </tr>
  );
}

function PeopleTable({ people, titles }: { people: PersonRow[]; titles: Record<Column, string> }): VNode {
  const search = useMemo(() => {
    const { by, direction = 1 } = order.value ?? {};
    const sorted = by ? people.toSorted((a, b) => direction * compareCells(a[by], b[by])) : people;
    return searchOver(sorted, ({ name, ids, title, plans, left }) => [name, ids, title, plans, left]);
  }, [people, order.value]);
  const found = search(sought.value);
  const [shown, pager] = usePage(found, PAGE_SIZE, JSON.stringify([sought.value, order.value]));
  const seek = (words: string): void => {
    sought.value = words;
  };
  return (
    <>
      <div class="buttons">
        <SearchBox label="查找姓名、工号、职务或计划" value={sought.value} onType={seek} />
        <span role="status">
          {found.length < people.length && `找到 ${grouped(found.length)} 人，`}共 {grouped(people.length)} 人
        </span>
        {pager}
      </div>
      <div class="grid">
        <table>
          <thead>
            <tr>
              {(Object.keys(titles) as Column[]).map((by) => (
                <Heading key={by} by={by} title={titles[by]} />
              ))}
            </tr>
          </thead>
          <tbody>
            {shown.map((person) => (
              <Row key={person.key.file + person.key.id} person={person} />
            ))}
          </tbody>
        </table>
        {found.length === 0 && <Empty icon="people" title="没有找到" />}
      </div>
    </>
  );
}
