import { didYouMean } from "../../messages/nearest.ts";
import { type Path, type Problem, refuseAny } from "../../messages/problem.ts";
import { sentences, text } from "../../messages/text.ts";
import { readSource, type Source } from "../../plan/read/source.ts";
import { isRecord } from "../../plan/schema.ts";
import type { Vocabulary } from "../generated/vocabulary.ts";
import type { TemplateFile } from "./template-files.ts";

export type { Vocabulary };

/** The first file gives every word. A later one replaces only those that it names. */
export function readVocabulary(files: readonly TemplateFile[]): Vocabulary {
  const [shipped, ...own] = files.map(({ source, file }) => readSource(source, file));
  for (const source of own) refuseAny([...source.problems, ...override(shipped?.data, source.data ?? {}, [], source)]);
  return shipped?.data as Vocabulary;
}

function override(words: unknown, own: unknown, path: Path, source: Source): Problem[] {
  if (!isRecord(words) || !isRecord(own))
    return [
      {
        location: source.locate(path),
        message: text(
          "这里的结构与内置的 terms.yaml 不同。",
          "This does not have the shape of the shipped terms.yaml.",
        ),
      },
    ];
  return Object.entries(own).flatMap(([key, value]) => {
    if (!(key in words))
      return [
        {
          location: source.locate([...path, key]),
          message: sentences(
            text(`没有“${key}”这个用语。`, `There is no term "${key}".`),
            didYouMean(key, Object.keys(words)),
          ),
        },
      ];
    if (typeof words[key] !== "string" || typeof value !== "string")
      return override(words[key], value, [...path, key], source);
    words[key] = value;
    return [];
  });
}
