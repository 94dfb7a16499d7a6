import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { FolderListing } from "../../editor/protocol.ts";
import { Answered, useAnswer } from "../parts/answer.tsx";
import { FileButton } from "../parts/file-button.tsx";
import { returns } from "../state/checking.ts";
import { chosenFolder } from "../state/chosen-folder.ts";
import { show } from "../state/navigation.ts";
import { attempt } from "../state/notices.ts";
import { createEmptyPlan, createPlan, openPlan, takeFile } from "../state/opening.ts";
import { planName } from "../state/plan.ts";
import { request } from "../state/request.ts";
import { FolderChoice } from "./folder-choice.tsx";
import { Licences } from "./licences.tsx";
import { DraftDrop } from "./tools/review.tsx";

export function StartView(): VNode {
  const answer = useAnswer(() => request("GET folder", {}), [returns.value, chosenFolder.value]);
  return (
    <main class="start">
      <h1 tabIndex={-1}>股权激励与员工持股计划</h1>
      <p class="help">填写计划，对照法规检查，生成草案、协议和通知。全部内容只在本机处理，不经过网络。</p>
      {chosenFolder.value && <FolderChoice {...chosenFolder.value} />}
      <Answered answer={answer}>
        {(listing) => (
          <div class="ways">
            <div>
              <NewPlanForm />
              <Plans {...listing} />
              <section>
                <h2>审阅现成的草案</h2>
                <DraftDrop />
              </section>
            </div>
            <Examples {...listing} />
          </div>
        )}
      </Answered>
      <Licences />
    </main>
  );
}

function NewPlanForm(): VNode {
  const [name, setName] = useState("激励计划");
  const create = (event: Event): void => {
    event.preventDefault();
    void attempt(() => createEmptyPlan(name));
  };
  return (
    <section>
      <h2>新建计划</h2>
      <p>回答几个问题，即可得到常见的条款和最低的合规价格。</p>
      <button type="button" class="primary" onClick={() => show("wizard")}>
        逐步新建
      </button>
      <p class="help">也可以从空白的表单填起：</p>
      <form onSubmit={create}>
        <label for="new-name">文件名</label>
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
    </section>
  );
}

function Plans({ folder, plans }: FolderListing): VNode {
  const open = (file: string): unknown => (file === planName.value ? show("overview") : attempt(() => openPlan(file)));
  return (
    <section>
      <h2>打开已有的计划</h2>
      <p class="help">工作文件夹：{folder}</p>
      <div class="choices plans">
        {plans.map((file) => (
          <button key={file} type="button" class="choice" onClick={() => open(file)}>
            {file}
            {file === planName.value && <small>继续编辑</small>}
          </button>
        ))}
      </div>
      {plans.length === 0 && <p>这里还没有计划。</p>}
      <FileButton label="从别处复制一份进来" accept=".yaml,.yml,.json" onFile={takeFile} />
    </section>
  );
}

function Examples({ examples }: FolderListing): VNode {
  return (
    <section>
      <h2>从示例开始</h2>
      <p class="help">示例会复制到工作文件夹，可以随意修改。人名均为虚构。</p>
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
    </section>
  );
}
