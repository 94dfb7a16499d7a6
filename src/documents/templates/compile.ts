import Handlebars from "handlebars";
import type { CompiledTemplates } from "./compiled.ts";
import { HELPERS } from "./helpers.ts";
import { rewrite } from "./rewrite.ts";
import { parseTemplate } from "./syntax.ts";
import type { TemplateFile } from "./template-files.ts";

const OPTIONS = {
  ignoreStandalone: true,
  knownHelpers: Object.fromEntries(Object.keys(HELPERS).map((helper) => [helper, true])),
};

/** A template as JavaScript. That takes longer than filling it, so the shipped ones come compiled. */
export function precompile({ name, file, source }: TemplateFile): string {
  const program = parseTemplate(source, file);
  rewrite(program, name.startsWith("phrases/"));
  return Handlebars.precompile(program, OPTIONS) as string;
}

export function specificationOf(template: TemplateFile, compiled?: CompiledTemplates): TemplateSpecification {
  return new Function(`return ${compiled?.(template) ?? precompile(template)}`)();
}
