import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { DocumentListing } from "../../editor/protocol.ts";
import { groupBy } from "../../values/group.ts";

interface DocumentListProps extends Pick<DocumentListing, "documents"> {
  current: string | undefined;
  onChoose(name: string): void;
  folderAction?(folder: string): VNode;
  /** For a short list, whose folders need not be closed. */
  isOpen?: boolean;
}

const MOST_SHOWN = 100;

const folderOf = (name: string): string => name.slice(0, Math.max(name.lastIndexOf("/"), 0));

export function DocumentList({ documents, current, onChoose, folderAction, isOpen }: DocumentListProps): VNode {
  const [sought, seek] = useState("");
  const names = documents.map(({ name }) => name).filter((name) => name.includes(sought.trim()));
  return (
    <nav class="document-list" aria-label="文件">
      <input
        type="search"
        aria-label="查找文件"
        placeholder="查找文件、姓名或工号"
        value={sought}
        onInput={(event) => seek(event.currentTarget.value)}
      />
      {names.length === 0 && <p class="help">没有找到。</p>}
      {groupBy(names, folderOf).map((group) => {
        const folder = folderOf(group[0]);
        return (
          <details key={folder} open={isOpen || !folder || sought !== ""}>
            <summary>
              {folder || "公司文件"}（{group.length}）
            </summary>
            {folder && !sought && folderAction?.(folder)}
            {group.slice(0, MOST_SHOWN).map((name) => (
              <button
                key={name}
                type="button"
                class="document"
                aria-current={name === current}
                onClick={() => onChoose(name)}
              >
                {name.split("/").at(-1)}
              </button>
            ))}
            {group.length > MOST_SHOWN && <p class="help">只列出前 {MOST_SHOWN} 份，其余请查找。</p>}
          </details>
        );
      })}
    </nav>
  );
}
