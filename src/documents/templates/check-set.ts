import { didYouMean } from "../../messages/nearest.ts";
import { type Problem, startOf } from "../../messages/problem.ts";
import { sentences, text } from "../../messages/text.ts";
import { memoised } from "../../values/memoised.ts";
import { VARIABLE_TYPES } from "../generated/variable-types.ts";
import { TemplateChecker } from "./check.ts";
import { parseTemplate } from "./syntax.ts";
import { EXTENSION, TERMS_FILE, type TemplateFile, type TemplateFiles } from "./template-files.ts";
import { UNKNOWN } from "./variable-type.ts";

const nameOf = ({ name }: TemplateFile): string => (name.endsWith(EXTENSION) ? name.slice(0, -EXTENSION.length) : name);

/** The page checks a firm's templates again for each preview, and most of what they include is shipped. */
const parsedShipped = memoised((file: string) => memoised((source: string) => parseTemplate(source, file)));

/** The mistakes in every document's template, with a firm's files in place of the shipped ones, whatever plan is built. */
export function checkTemplates({ shipped, own }: TemplateFiles): Problem[] {
  const templates = [...shipped, ...own].filter(({ name }) => name.endsWith(EXTENSION));
  const files = new Map(templates.map((file) => [nameOf(file), file]));
  const checker = new TemplateChecker([...files.keys()], (name) => {
    const template = files.get(name) as TemplateFile;
    return own.includes(template)
      ? parseTemplate(template.source, template.file)
      : parsedShipped(template.file)(template.source);
  });
  for (const [name, variables] of VARIABLE_TYPES) checker.check(`documents/${name}`, variables);

  const shippedNames = shipped.map(({ name }) => name);
  const unreached = (): TemplateFile[] =>
    own.filter((file) => file.name !== TERMS_FILE && !checker.reached.has(nameOf(file)));
  // A firm may keep its copy of a part that no document includes any longer.
  for (const file of unreached()) if (shippedNames.includes(file.name)) checker.check(nameOf(file), UNKNOWN);
  const strays = unreached().map(({ name, file }) => ({
    location: startOf(file),
    message: sentences(
      text(
        "这个文件既不替换任何内置模板，也没有被其他模板引用。",
        "This file replaces no shipped template, and no template includes it.",
      ),
      didYouMean(name, shippedNames),
    ),
  }));
  return [...checker.problems, ...strays];
}
