import type { Path } from "../../messages/problem.ts";
import { type ImportedPlan, placeName } from "../../review/import.ts";
import { textOf, valueIn } from "../edits.ts";
import { fieldOf, pathName } from "../fields.ts";
import { dataIn } from "../yaml/edit-source.ts";
import { stepsOf } from "./vocabulary.ts";
import { inPageWords } from "./wording.ts";

export interface Passage {
  path: Path;
  /** The value that was read from it. */
  value: string;
  place: string;
  words: string;
}

export interface Imported {
  text: string;
  sources: Passage[];
  /** What the draft did not give, or left in doubt. */
  unread: { path?: Path; place?: string; message: string }[];
}

export function imported({ yaml, sources, missing }: ImportedPlan): Imported {
  const data = dataIn(yaml, "");
  return {
    text: yaml,
    sources: sources.map(({ path, place, words }) => ({
      path,
      value: textOf(valueIn(data, path)),
      place: placeName(place).zh,
      words,
    })),
    unread: missing.map(({ zh }) => {
      const [, field, says] = /^([a-z][\w.[\]-]*)：(.+)/s.exec(zh) ?? [];
      if (!field || !says) return { message: inPageWords(zh, data) };
      const path = fieldOf(data, stepsOf(field));
      return { path, place: pathName(data, path), message: inPageWords(says, data, path) };
    }),
  };
}
