import { formatPath, type Problem, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { Plan } from "../../plan/model.ts";
import { laterTermsOf } from "./later-terms.ts";
import { EXTENSION, type TemplateFile, type TemplateFiles } from "./template-files.ts";

type ByName = ReadonlyMap<string, TemplateFile>;

const byName = (files: readonly TemplateFile[]): ByName => new Map(files.map((file) => [file.name, file]));

/** A template and all that it includes, however deep. */
function withPartials(file: TemplateFile | undefined, files: ByName, found = new Set<TemplateFile>()): TemplateFile[] {
  if (file && !found.has(file)) {
    found.add(file);
    for (const [, name] of file.source.matchAll(/\{\{~?>\s*["']?([^\s"'}~]+)/g))
      withPartials(files.get(name + EXTENSION), files, found);
  }
  return [...found];
}

/** The firm's files, among those that these templates use, that lack a sign which the shipped file of the same name has. */
export function copiesLacking({ shipped, own }: TemplateFiles, names: readonly string[], sign: RegExp): TemplateFile[] {
  const [ours, inUse, oursFirst] = [byName(shipped), byName([...shipped, ...own]), byName([...own, ...shipped])];
  const used = new Set(names.flatMap((name) => withPartials(inUse.get(name + EXTENSION), inUse)));
  const hasSign = ({ source }: TemplateFile): boolean => sign.test(source);
  return own.filter((copy) => {
    const original = ours.get(copy.name);
    if (!used.has(copy) || !original || !withPartials(original, ours).some(hasSign)) return false;
    // Each copy answers for itself: the partials that it includes are taken as shipped. What the original says in its
    // own lines, a shipped partial cannot say for it.
    return !withPartials(copy, oursFirst)
      .filter((file) => !hasSign(original) || own.includes(file))
      .some(hasSign);
  });
}

/** Each of the firm's files that would misword or leave out a term of this plan. */
export function unwordedTerms(files: TemplateFiles, names: readonly string[], plan: Plan): Problem[] {
  if (files.own.length === 0) return [];
  return laterTermsOf(plan).flatMap(({ term, path }) => {
    const [field, comment] = [formatPath(path), `{{! covers ${term.field} }}`];
    const covers = new RegExp(`\\{\\{!(?:--)?\\s*covers\\s+${term.field}\\b`);
    return copiesLacking(files, names, term.sign)
      .filter(({ source }) => !covers.test(source))
      .map(({ file }) => ({
        location: startOf(file),
        message: text(
          `计划使用了 ${field}，而这个模板没有写到它，生成的条款会有错漏。请对照 equiplan templates 导出的同名文件补上，或删去这个文件；已用自己的措辞写明的，在文件中加一行 ${comment}。`,
          `The plan uses ${field}, which this template does not word, so its clause would be wrong or missing. Bring it into line with the file that equiplan templates writes, or delete it. If it covers the term in its own words, add the line ${comment}.`,
        ),
      }));
  });
}
