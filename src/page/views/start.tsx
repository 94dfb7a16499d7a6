import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { FolderListing } from "../../editor/protocol.ts";
import { type Answer, Answered } from "../parts/answer.tsx";
import { FileButton } from "../parts/file-button.tsx";
import { Page, Panel } from "../parts/layout.tsx";
import { useListing } from "../state/listing.ts";
import { show } from "../state/navigation.ts";
import { attempt } from "../state/notices.ts";
import { createEmptyPlan, createPlan, openPlan, takeFile } from "../state/opening.ts";
import { planName } from "../state/plan.ts";
import { FolderChoice } from "./folder-choice.tsx";
import { Licences } from "./licences.tsx";
import { DraftDrop } from "./tools/review.tsx";

export function StartView(): VNode {
  return <Start listing={useListing()} />;
}

export function Start({ listing }: { listing: Answer<FolderListing> }): VNode {
  return (
    <Page class="start" title="股权激励与员工持股计划" help="填写计划，对照法规检查，生成每一步的文件。">
      <FolderChoice />
      <Answered answer={listing}>
        {(found) => (
          <div class="columns">
            <div>
              <NewPlanForm />
              <Panel title="审阅现成的草案">
                <DraftDrop />
              </Panel>
              <Plans {...found} />
            </div>
            <Examples {...found} />
          </div>
        )}
      </Answered>
      <Licences />
    </Page>
  );
}

function NewPlanForm(): VNode {
  const [name, setName] = useState("激励计划");
  const create = (event: Event): void => {
    event.preventDefault();
    void attempt(() => createEmptyPlan(name));
  };
  return (
    <Panel title="新建计划">
      <p class="buttons">
        <span>回答几个问题，得到常见的条款和最低的合规价格。</span>
        <button type="button" class="primary" onClick={() => show("wizard")}>
          逐步新建
        </button>
      </p>
      <form class="buttons" onSubmit={create}>
        <label for="new-name" class="help">
          或从空白填起，文件名
        </label>
        <input
          id="new-name"
          required
          pattern={'[^.\\s\\\\\\/:*?"<>\\|][^\\\\\\/:*?"<>\\|]*'}
          title='不能以点或空格开头，不能含有 \ / : * ? " < > |'
          autocomplete="off"
          value={name}
          onInput={(event) => setName(event.currentTarget.value)}
        />
        <button type="submit">新建空白计划</button>
      </form>
    </Panel>
  );
}

function Plans({ folder, plans }: FolderListing): VNode {
  const open = (file: string): unknown => (file === planName.value ? show("overview") : attempt(() => openPlan(file)));
  return (
    <Panel
      title="已有的计划"
      actions={<FileButton label="从别处复制一份进来" accept=".yaml,.yml,.json" onFile={takeFile} />}
    >
      <div class="choices plans">
        {plans.map((file) => (
          <button key={file} type="button" class="choice" onClick={() => open(file)}>
            {file}
            {file === planName.value && <small>继续编辑</small>}
          </button>
        ))}
      </div>
      <p class="help">
        “{folder}”中{plans.length === 0 ? "还没有计划。" : `有 ${plans.length} 份计划。`}
      </p>
    </Panel>
  );
}

function Examples({ examples }: FolderListing): VNode {
  return (
    <Panel title="从示例开始" help="复制一份，可以随意修改。人名均为虚构。">
      <div class="choices">
        {examples.map(({ name, company, title, kinds }) => (
          <button key={name} type="button" class="choice" onClick={() => attempt(() => createPlan({ example: name }))}>
            <span>
              <strong>{company}</strong> {title}
            </span>
            <small>{kinds}</small>
          </button>
        ))}
      </div>
    </Panel>
  );
}
