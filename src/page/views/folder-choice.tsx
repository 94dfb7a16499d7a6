import type { VNode } from "preact";
import { FileButton } from "../parts/file-button.tsx";
import { Panel } from "../parts/layout.tsx";
import { canPickFolder, openZip, pickFolder } from "../standalone/folders.ts";
import { save } from "../state/checking.ts";
import { chosenFolder, hasUnsavedWork } from "../state/chosen-folder.ts";
import { attempt } from "../state/notices.ts";

/** Under `serve` there is no choice. */
export function FolderChoice(): VNode | null {
  if (!chosenFolder.value) return null;
  const { folder, zip } = chosenFolder.value;
  return (
    <Panel title="计划存放在哪里" class="folder-choice">
      {zip ? (
        <p>
          {canPickFolder() && "选择一个文件夹，计划和名册就直接保存在其中。不选也可以开始："}
          计划和名册暂存在本页，保存时下载为“{folder.name}”，下次打开这个压缩包即可继续。
        </p>
      ) : (
        <p>计划和名册直接保存在文件夹“{folder.name}”中。本页不会记住它，下次请重新选择。</p>
      )}
      <p class="buttons">
        {canPickFolder() && (
          <button type="button" class={zip && "primary"} onClick={() => attempt(pickFolder)}>
            {zip ? "选择文件夹" : "换一个文件夹"}
          </button>
        )}
        <FileButton label="打开压缩包" accept=".zip" onFile={openZip} />
        {zip && hasUnsavedWork.value && (
          <button type="button" onClick={() => attempt(save)}>
            下载压缩包
          </button>
        )}
      </p>
    </Panel>
  );
}
