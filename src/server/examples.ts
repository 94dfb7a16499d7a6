import { readdirSync, readFileSync } from "node:fs";
import { packagePath } from "../disk/package.ts";
import { itemsOf, textOf, valueIn } from "../editor/edits.ts";
import { stepName } from "../editor/fields.ts";
import type { FolderListing } from "../editor/protocol.ts";
import { dataIn } from "../editor/yaml/edit-source.ts";
import { refuse } from "../messages/problem.ts";
import { text } from "../messages/text.ts";
import type { WorkingFolder } from "./folder.ts";

const ROSTER = /\brosters\/[\w.-]+/g;
/** Its path to the schema holds only inside the package. */
const EDITOR_HINT = /^# yaml-language-server:.*\n/;

function exampleNames(): string[] {
  return readdirSync(packagePath("examples")).filter((name) => name.endsWith(".yaml"));
}

function exampleText(name: string): string {
  return readFileSync(packagePath("examples", name), "utf8");
}

export function listExamples(): FolderListing["examples"] {
  return exampleNames().map((name) => {
    const data = dataIn(exampleText(name), name);
    const instruments = itemsOf(valueIn(data, ["awards"])).map((_, index) => stepName(data, ["awards", index]));
    return {
      name,
      company: textOf(valueIn(data, ["company", "shortName"])),
      title: textOf(valueIn(data, ["plan", "title"])),
      kinds: [...instruments, ...(valueIn(data, ["events"]) ? ["含后续事件"] : [])].join("、"),
    };
  });
}

/** Copies an example and its rosters, overwriting nothing, and gives the name of the copy. */
export function copyExample(folder: WorkingFolder, name: string): string {
  if (!exampleNames().includes(name)) refuse(text("没有这个示例。", "There is no such example."));
  const source = exampleText(name)
    .replace(EDITOR_HINT, "")
    .replace(ROSTER, (roster) => folder.adopt(roster, readFileSync(packagePath("examples", roster))));
  return folder.add(name, source);
}
