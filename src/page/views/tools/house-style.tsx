import type { VNode } from "preact";
import { useState } from "preact/hooks";
import type { HouseStyle, Note } from "../../../editor/protocol.ts";
import { Answered, useAnswer } from "../../parts/answer.tsx";
import { Select } from "../../parts/choices.tsx";
import { Dialog } from "../../parts/dialog.tsx";
import { FileButton } from "../../parts/file-button.tsx";
import { Page, Panel } from "../../parts/layout.tsx";
import { NoteList } from "../../parts/notes.tsx";
import { ProgressBar } from "../../parts/progress-bar.tsx";
import { returns } from "../../state/checking.ts";
import { chosenFolder } from "../../state/chosen-folder.ts";
import { addFont, chooseHouseStyle, houseStyle, stoppedForFont } from "../../state/house-style.ts";
import { announce } from "../../state/notices.ts";
import { underWay, withProgress } from "../../state/progress.ts";
import { problemsOf, request } from "../../state/request.ts";

const FONT_TYPES = ".ttf,.otf,.ttc";
const WHERE_FONTS_ARE = "Windows 的“宋体-ExtB”含有许多生僻字：先把它从 C:\\Windows\\Fonts 复制到桌面，再在这里选择。";
const CHOICES = {
  templates: { label: "生成文件所用的模板", none: "内置模板" },
  fallbackFont: { label: "补充字体", none: "不用补充字体" },
};

function useFound() {
  return useAnswer(() => request("GET house-style", {}), [returns.value, chosenFolder.value, houseStyle.value]);
}

function Choice({ of, paths }: { of: keyof HouseStyle; paths: readonly string[] }): VNode {
  return (
    <Select
      aria-label={CHOICES[of].label}
      placeholder={CHOICES[of].none}
      choices={paths.map((path) => ({ value: path, label: path }))}
      value={houseStyle.value[of] ?? ""}
      onChoose={(path) => chooseHouseStyle({ [of]: path || undefined })}
    />
  );
}

/** The choice is not remembered, so it is offered beside the downloads wherever the folder has templates. */
export function TemplateChoice(): VNode | null {
  const found = useFound();
  const paths = found && "templates" in found ? found.templates : [];
  return paths.length > 0 || houseStyle.value.templates ? <Choice of="templates" paths={paths} /> : null;
}

export function HouseStyleView(): VNode {
  const copyOut = (): Promise<void> =>
    withProgress(async (options) => {
      const { folder, copied, kept } = await request("POST templates", {}, options);
      chooseHouseStyle({ templates: folder });
      announce(`已向“${folder}”导出 ${copied} 个模板。${kept > 0 ? `${kept} 个已有的保持原样。` : ""}`);
    });
  return (
    <Page title="模板与字体" help="这里的选择用于此后生成的全部文件。本页不会记住它，下次请重新选择。" class="tool">
      <Answered answer={useFound()}>
        {({ templates, fonts }) => (
          <>
            <Panel title="自有模板" help="让文件使用本所或本公司的表述">
              <ol class="instructions">
                <li>导出模板。它们会存入工作文件夹中的“自有模板”，已有的文件不会被覆盖。</li>
                <li>用记事本修改需要的文件，删去其余的。删去的仍用内置模板。</li>
                <li>在下面选用。别处已有的模板文件夹，复制到工作文件夹后也会列出。</li>
              </ol>
              <p class="buttons">
                <Choice of="templates" paths={templates} />
                <button type="button" disabled={underWay.value !== undefined} onClick={copyOut}>
                  导出模板
                </button>
                <ProgressBar />
              </p>
            </Panel>
            <Panel title="生僻字的字体" help="只影响 PDF">
              <p class="instructions">姓名中有内置字体没有的字时，添加一个含有该字的字体。{WHERE_FONTS_ARE}</p>
              <p class="buttons">
                <Choice of="fallbackFont" paths={fonts} />
                <FileButton label="添加字体" accept={FONT_TYPES} onFile={addFont} />
              </p>
            </Panel>
          </>
        )}
      </Answered>
    </Page>
  );
}

function FontOffer({ notes, retry }: NonNullable<typeof stoppedForFont.value>): VNode {
  const [problems, setProblems] = useState<Note[]>([]);
  const found = useFound();
  const untried = found && "fonts" in found ? found.fonts.filter((path) => path !== houseStyle.value.fallbackFont) : [];
  const close = (): void => {
    stoppedForFont.value = undefined;
  };
  const goOn = (): Promise<void> => {
    close();
    return retry();
  };
  const use = (fallbackFont: string): Promise<void> => {
    chooseHouseStyle({ fallbackFont });
    return goOn();
  };
  const add = (file: File): Promise<void> => addFont(file).then(goOn, (error) => setProblems(problemsOf(error)));
  return (
    <Dialog
      title="PDF 需要补充字体"
      onClose={close}
      actions={
        <>
          {untried.map((path) => (
            <button key={path} type="button" onClick={() => use(path)}>
              用 {path}
            </button>
          ))}
          <FileButton label="选择字体并继续" accept={FONT_TYPES} onFile={add} />
        </>
      }
    >
      <NoteList notes={[...notes, ...problems].map((note) => ({ ...note, path: undefined }))} />
      <p class="instructions">{WHERE_FONTS_ARE}也可以改为下载 Word。</p>
    </Dialog>
  );
}

export function FontDialog(): VNode | null {
  return stoppedForFont.value ? <FontOffer {...stoppedForFont.value} /> : null;
}
