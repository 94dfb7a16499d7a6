import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DocumentListing } from "../../editor/protocol.ts";
import { groupBy } from "../../values/group.ts";
import type { Order } from "../state/downloads.ts";

interface DocumentListProps extends Pick<DocumentListing, "documents"> {
  current: string | undefined;
  onChoose(name: string): void;
  downloadButton?(label: string, order: Order): VNode;
  /** For a short list, whose folders need not be closed. */
  isOpen?: boolean;
}

const MOST_SHOWN = 100;

const folderOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf("/"), 0));
const withoutDay = (folder: string): string => folder.replace(/^[\d-]+_/, "").replaceAll(/[_/]/g, " ");

/** Each step has the company's papers, and then a folder for each kind of personal one. */
export function DocumentList({ documents, current, onChoose, downloadButton, isOpen }: DocumentListProps): VNode {
  const [sought, seek] = useState("");
  const found = documents.filter(({ name }) => name.includes(sought.trim()));
  const entry = ({ name }: { name: string }): VNode => (
    <button
      key={name}
      type="button"
      class="document"
      title={name}
      aria-current={name === current}
      onClick={() => onChoose(name)}
    >
      {name.split("/").at(-1)}
    </button>
  );
  return (
    <nav class="document-list" aria-label="文件">
      <input
        type="search"
        aria-label="查找文件"
        placeholder="查找文件、姓名或工号"
        value={sought}
        onInput={(event) => seek(event.currentTarget.value)}
      />
      {found.length === 0 && <p class="help">没有找到。</p>}
      {groupBy(found, ({ step }) => step).map((papers, index) => {
        const [{ step }] = papers;
        const personal = papers.filter(({ isPersonal }) => isPersonal);
        return (
          <details key={step} class="of-step" open={isOpen || index === 0 || sought !== ""}>
            <summary>
              {step}（{papers.length}）
            </summary>
            {!sought && downloadButton?.("下载这一步的全部文件（ZIP）", { step })}
            {papers.filter(({ isPersonal }) => !isPersonal).map(entry)}
            {groupBy(personal, ({ name }) => folderOf(name)).map((group) => {
              const only = folderOf(group[0].name);
              return (
                <details key={only} open={isOpen || sought !== ""}>
                  <summary>
                    {withoutDay(only)}（{group.length}）
                  </summary>
                  {!sought && downloadButton?.("下载这一组（ZIP）", { only })}
                  {group.slice(0, MOST_SHOWN).map(entry)}
                  {group.length > MOST_SHOWN && <p class="help">只列出前 {MOST_SHOWN} 份，其余请查找。</p>}
                </details>
              );
            })}
          </details>
        );
      })}
    </nav>
  );
}
