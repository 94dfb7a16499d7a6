import type { VNode } from "preact";
import { useRef, useState } from "preact/hooks";
import type { OpenedPlan } from "../../editor/protocol.ts";
import { Badge } from "../parts/notes.tsx";
import { attempt } from "../state/notices.ts";
import { openPlan, saveMended } from "../state/opening.ts";

/** The one place where a plan is shown as text, for a file whose syntax the forms cannot get past. */
export function UnreadableView({ opened }: { opened: OpenedPlan }): VNode {
  return (
    <main class="unreadable">
      <h1 tabIndex={-1}>{opened.file} 无法读取</h1>
      <p class="help">
        文件的写法有误，尚不能显示为表单。文件未作任何改动，可以在下面改正，也可以用其他程序改好后重新读取。
      </p>
      <Mender key={opened.version} opened={opened} />
    </main>
  );
}

function Mender({ opened }: { opened: OpenedPlan }): VNode {
  const [text, setText] = useState(opened.text);
  const area = useRef<HTMLTextAreaElement>(null);
  const select = (line: number): void => {
    const lines = text.split("\n");
    const start = lines.slice(0, line - 1).reduce((length, each) => length + each.length + 1, 0);
    area.current?.setSelectionRange(start, start);
    area.current?.focus();
    area.current?.setSelectionRange(start, start + (lines[line - 1]?.length ?? 0));
  };
  return (
    <>
      <ul class="notes">
        {opened.problems.map(({ message, line }, index) => (
          <li key={index} class="note is-error">
            <Badge status="error" /> {message}
            {line && (
              <button type="button" class="link place" onClick={() => select(line)}>
                第 {line} 行：<code>{opened.text.split("\n")[line - 1]}</code>
              </button>
            )}
          </li>
        ))}
      </ul>
      <textarea
        ref={area}
        aria-label="文件内容"
        wrap="off"
        value={text}
        onInput={(event) => setText(event.currentTarget.value)}
      />
      <p class="adders">
        <button
          type="button"
          class="primary"
          disabled={text === opened.text}
          onClick={() => attempt(() => saveMended(opened, text))}
        >
          保存改正并打开
        </button>
        <button type="button" onClick={() => attempt(() => openPlan(opened.file))}>
          重新读取
        </button>
      </p>
    </>
  );
}
