import * as v from "valibot";
import { templates } from "../../actions/templates.ts";
import { utf8 } from "../../formats/bytes.ts";
import { safePaths } from "../../host/file-names.ts";
import { baseName, extensionOf, withoutExtension } from "../../host/paths.ts";
import { adoptFile } from "../working-folder.ts";
import { uploaded } from "./inputs.ts";
import { route, type Workspace } from "./route.ts";

const EXPORTED_TO = "自有模板";
const FONT = /\.(?:ttf|otf|ttc)$/i;

/** A folder of templates is known by holding a file at a path that a shipped template has. */
async function templateFolders(workspace: Workspace, files: readonly string[]): Promise<string[]> {
  const shipped = (await templates(workspace)).files.map(({ name }) => `/${name}`);
  const folders = files.flatMap((file) => {
    const path = file.replace(/\.txt$/, "");
    const longest = Math.max(0, ...shipped.filter((name) => path.endsWith(name)).map(({ length }) => length));
    return longest > 0 ? path.slice(0, -longest) : [];
  });
  return [...new Set(folders)];
}

export const HOUSE_STYLE_ROUTES = {
  "GET house-style": route(v.object({}), async (_, workspace) => {
    const files = (await workspace.folder.list("")) ?? [];
    return { templates: await templateFolders(workspace, files), fonts: files.filter((file) => FONT.test(file)) };
  }),

  /** Copies the shipped templates into the working folder, overwriting nothing. */
  "POST templates": route(
    v.object({}),
    async (_, workspace, report) => {
      const { files } = await templates(workspace);
      let copied = 0;
      for (const [index, { name, source }] of files.entries()) {
        await report({ done: index, total: files.length });
        if (await workspace.folder.write(`${EXPORTED_TO}/${name}`, utf8(source), null)) copied++;
      }
      return { folder: EXPORTED_TO, copied, kept: files.length - copied };
    },
    { reportsProgress: true },
  ),

  "POST font": route(
    v.object({ file: v.file() }),
    async ({ file }, host) => {
      const fallbackFont = await uploaded(file);
      // Opening a writer refuses a file that is no font, before it is kept.
      await (await import("../../writers/pdf/writer.ts")).openPdfWriter({ host, fallbackFont });
      const extension = FONT.test(file.name) ? extensionOf(file.name) : "ttf";
      const [path = ""] = safePaths([{ name: ["字体", withoutExtension(baseName(file.name))], extension }]);
      return { path: await adoptFile(host.folder, path, fallbackFont.bytes) };
    },
    { status: 201 },
  ),
};
