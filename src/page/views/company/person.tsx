import type { VNode } from "preact";
import type { PersonKey } from "../../../editor/company/people.ts";
import type { HoldingView, PersonView } from "../../../editor/company/person.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { GridTable } from "../../parts/grid.tsx";
import { Page, Panel } from "../../parts/layout.tsx";
import { NoteList } from "../../parts/notes.tsx";
import { ProgressBar } from "../../parts/progress-bar.tsx";
import { chosenPerson, company, companyInputs, copyOf } from "../../state/company.ts";
import { downloadDocuments, type Order } from "../../state/downloads.ts";
import { show } from "../../state/navigation.ts";
import { attempt } from "../../state/notices.ts";
import { request } from "../../state/request.ts";
import { DayChoice, UnreadPlans } from "./shared.tsx";

export function PersonPage(): VNode {
  const key = chosenPerson.value ?? { file: "", id: "" };
  const answer = useAnswer(() => request("POST person", { ...company(), key }), companyInputs());
  const { name = "人员", ids, title, left } = answer && "name" in answer ? answer : ({} as Partial<PersonView>);
  const actions = (
    <>
      <DayChoice />
      <button type="button" onClick={() => show("people")}>
        返回名单
      </button>
    </>
  );
  return (
    <Page
      class="person"
      title={name}
      help={[ids && `工号 ${ids}`, title, left].filter(Boolean).join(" · ")}
      actions={actions}
    >
      <Answered answer={answer}>
        {({ unreadable, remarks, holdings, history, taxes, places }) => (
          <>
            <UnreadPlans plans={unreadable} />
            <NoteList notes={remarks.map((message) => ({ status: "warn", message }))} />
            {holdings.map((holding, index) => (
              <Holding key={index} {...holding} />
            ))}
            <GridTable grid={taxes} />
            <div class="columns">
              <History history={history} namesGrant={holdings.length > 1} />
              <Panel title="本人的文件" actions={<ProgressBar />}>
                {places.map(({ title: plan, ...place }) => (
                  <Papers key={place.file + place.id} place={place} plan={plan} />
                ))}
              </Panel>
            </div>
          </>
        )}
      </Answered>
    </Page>
  );
}

function Holding({ title, facts, balances, tranches }: HoldingView): VNode {
  return (
    <Panel title={title} help={facts}>
      <dl class="balances">
        {balances.map(({ label, shown }) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{shown}</dd>
          </div>
        ))}
      </dl>
      <GridTable grid={tranches} />
    </Panel>
  );
}

function History({ history, namesGrant }: Pick<PersonView, "history"> & { namesGrant: boolean }): VNode {
  return (
    <Panel title="经过" help="每一步的算式" class="tasks">
      <ul>
        {history.map(({ date, grant, message }, index) => (
          <li key={index}>
            <time>{date}</time>
            <span>
              {message}
              {namesGrant && <small>{grant}</small>}
            </span>
          </li>
        ))}
      </ul>
    </Panel>
  );
}

/** A paper's folder, less the kind of paper, which some folders repeat. */
function occasionOf(name: string): string {
  const kind = name.split(/[/_]/).at(-1);
  return (name.split("/")[0] ?? "")
    .split("_")
    .filter((part) => part !== kind)
    .join(" ");
}

function Papers({ place, plan }: { place: PersonKey; plan: string }): VNode {
  const answer = useAnswer(() => request("POST person-papers", { open: company().open, key: place }), companyInputs());
  const button = (label: string, order: Order, isBarred: boolean): VNode => (
    <button
      type="button"
      class="link"
      aria-label={`${label}：${order.only}`}
      disabled={isBarred}
      onClick={() => attempt(async () => downloadDocuments(order, await copyOf(place.file)))}
    >
      {label}
    </button>
  );
  return (
    <section class="own-papers">
      <h3>{plan}</h3>
      <Answered answer={answer}>
        {({ documents, failing }) => (
          <>
            {failing && <p class="help">该计划有规则不符合。请先修改，或在其“文件”页下载带标记的版本。</p>}
            {documents.length === 0 && <p class="help">还没有。</p>}
            {documents.map(({ name }) => (
              <p key={name} class="buttons">
                <span>
                  {name.split(/[/_]/).at(-1)}
                  <small>{occasionOf(name)}</small>
                </span>
                {button("Word", { only: name, format: "docx" }, failing)}
                {button("PDF", { only: name, format: "pdf" }, failing)}
              </p>
            ))}
          </>
        )}
      </Answered>
    </section>
  );
}
