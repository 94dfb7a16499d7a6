import type { UnreadablePlan } from "../../actions/company.ts";
import { utf8 } from "../../formats/bytes.ts";
import type { Host } from "../../host/host.ts";
import type { Note } from "../protocol.ts";
import { problemNote } from "../views/notes.ts";

export interface UnreadPlan {
  file: string;
  note?: Note;
}

/** The folder as it would be with one file saved, so that unsaved work counts. */
export function asIfSaved(host: Host, file: string, text: string): Host {
  const { folder } = host;
  const identity = folder.identify(file);
  return {
    ...host,
    folder: {
      read: async (path) => (folder.identify(path) === identity ? utf8(text) : folder.read(path)),
      list: (path) => folder.list(path),
      identify: (path) => folder.identify(path),
    },
  };
}

/** Opening the plan shows the rest of its problems, each at its field. */
export function unreadPlan({ file, problems: [first] }: UnreadablePlan): UnreadPlan {
  return { file, note: first && problemNote(first) };
}
