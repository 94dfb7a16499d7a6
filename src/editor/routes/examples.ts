import { utf8 } from "../../formats/bytes.ts";
import { decodeText } from "../../formats/decode.ts";
import type { Folder } from "../../host/host.ts";
import { refuse } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import { itemsOf, textOf, valueIn } from "../edits.ts";
import { stepName } from "../fields.ts";
import type { FolderListing } from "../protocol.ts";
import { addFile, adoptFile } from "../working-folder.ts";
import { dataIn } from "../yaml/edit-source.ts";
import type { Workspace } from "./route.ts";

const ROSTER = /\brosters\/[\w.-]+/g;
/** Its path to the schema holds only inside the package. */
const EDITOR_HINT = /^# yaml-language-server:.*\n/;

async function exampleNames(shipped: Folder): Promise<string[]> {
  return ((await shipped.list("examples")) ?? []).filter((name) => /^[^/]+\.yaml$/.test(name)).sort();
}

async function exampleText(shipped: Folder, name: string): Promise<string> {
  return decodeText(await shipped.read(`examples/${name}`), name);
}

export async function listExamples(shipped: Folder): Promise<FolderListing["examples"]> {
  const describe = async (name: string): Promise<FolderListing["examples"][number]> => {
    const data = dataIn(await exampleText(shipped, name), name);
    const instruments = itemsOf(valueIn(data, ["awards"])).map((_, index) => stepName(data, ["awards", index]));
    return {
      name,
      company: textOf(valueIn(data, ["company", "shortName"])),
      title: textOf(valueIn(data, ["plan", "title"])),
      kinds: [...instruments, ...(valueIn(data, ["events"]) ? ["含后续事件"] : [])].join("、"),
    };
  };
  return Promise.all((await exampleNames(shipped)).map(describe));
}

/** Copies an example and its rosters, overwriting nothing, and gives the name of the copy. */
export async function copyExample({ folder, shipped }: Workspace, name: string): Promise<string> {
  if (!(await exampleNames(shipped)).includes(name)) refuse(text("没有这个示例。", "There is no such example."));
  const source = (await exampleText(shipped, name)).replace(EDITOR_HINT, "");
  const copies = new Map<string, string>();
  for (const roster of new Set(source.match(ROSTER)))
    copies.set(roster, await adoptFile(folder, roster, await shipped.read(`examples/${roster}`)));
  return addFile(folder, name, utf8(source.replace(ROSTER, (roster) => copies.get(roster) ?? roster)));
}
