import Handlebars from "handlebars";
import { refuse, refuseAny, startOf } from "../../messages/problem.ts";
import { text } from "../../messages/text.ts";
import type { DocumentTree } from "../tree.ts";
import { checkTemplates } from "./check-set.ts";
import { specificationOf } from "./compile.ts";
import type { CompiledTemplates } from "./compiled.ts";
import { type Frame, HELPERS } from "./helpers.ts";
import { parseMarkdown } from "./markdown.ts";
import { Numbering } from "./numbering.ts";
import { type DocumentProperties, ParsedDocument } from "./parsed-document.ts";
import { NeedsRealText, Placeholder, type SeparatedTexts, separateTexts, withPlaceholders } from "./personal.ts";
import { EXTENSION, TERMS_FILE, type TemplateFile, type TemplateFiles } from "./template-files.ts";
import { Blank } from "./values.ts";
import { readVocabulary, type Vocabulary } from "./vocabulary.ts";

export interface Composed {
  tree: DocumentTree;
  blanks: Blank[];
}

interface Run {
  parsed: ParsedDocument;
  values: Frame["rendering"]["values"];
}

const PARSED_KEPT = 200;

/** The shipped templates, with a firm's own in place of those of the same name. */
export class Templates {
  readonly vocabulary: Vocabulary;
  readonly #handlebars = Handlebars.create();
  readonly #files = new Map<string, TemplateFile>();
  readonly #compiled: CompiledTemplates | undefined;
  readonly #loaded = new Map<string, Handlebars.TemplateDelegate>();
  readonly #sharedRuns = new WeakMap<object, Map<string, Run | undefined>>();
  readonly #parsed = new Map<string, ParsedDocument>();

  constructor({ shipped, own, compiled }: TemplateFiles) {
    this.#compiled = compiled;
    for (const template of [...shipped, ...own]) this.#files.set(template.name, template);
    this.vocabulary = readVocabulary([...shipped, ...own].filter(({ name }) => name === TERMS_FILE));
    this.#handlebars.registerHelper(HELPERS);
    // A partial is loaded when it is first reached: most belong to another instrument or another kind of plan.
    for (const file of [...this.#files.keys()].filter((each) => each.endsWith(EXTENSION))) {
      const name = file.slice(0, -EXTENSION.length);
      this.#handlebars.registerPartial(name, (context, options) => this.#load(name)(context, options));
    }
    // The shipped templates alone are checked by a test.
    if (own.length > 0) refuseAny(checkTemplates({ shipped, own }));
  }

  /** `personal` holds what differs from holder to holder. Those whose variables have one shape share one run. */
  compose(name: string, variables: object, properties: DocumentProperties, personal?: object): Composed {
    const separated = personal && separateTexts(personal);
    const { parsed, values } =
      (separated && this.#sharedRun(name, variables, separated)) ?? this.#run(name, { ...variables, ...personal });
    const own = values.map((value) => (value instanceof Placeholder ? (separated?.texts[value.index] ?? "") : value));
    return { tree: parsed.fill(own, properties), blanks: own.filter((value) => value instanceof Blank) };
  }

  /**
   * Whether a template goes through `byAward`. A firm's copy of an older one reads one award's variables at the top, and so
   * does its copy of the older recital of `history`, whichever template includes that.
   */
  coversAwards(name: string): boolean {
    const reads = (file: string, variable: RegExp): boolean =>
      variable.test(this.#files.get(file + EXTENSION)?.source ?? "");
    return reads(name, /\bbyAward\b/) && !reads("parts/approvals-so-far", /#each history\b/);
  }

  #sharedRun(name: string, variables: object, separated: SeparatedTexts): Run | undefined {
    const runs = this.#sharedRuns.get(variables) ?? new Map<string, Run | undefined>();
    const key = name + separated.shape;
    this.#sharedRuns.set(variables, runs);
    try {
      if (!runs.has(key)) runs.set(key, this.#run(name, { ...variables, ...withPlaceholders(separated) }));
    } catch (error) {
      if (!(error instanceof NeedsRealText)) throw error;
      runs.set(key, undefined);
    }
    return runs.get(key);
  }

  #run(name: string, variables: object): Run {
    const frame: Frame = { rendering: { values: [], numbering: new Numbering() }, scopes: [variables] };
    const markdown = this.#render(name, variables, frame);
    if (this.#parsed.size > PARSED_KEPT) this.#parsed.clear();
    const parsed = this.#parsed.get(markdown) ?? new ParsedDocument(parseMarkdown(markdown, this.#fileOf(name)));
    this.#parsed.set(markdown, parsed);
    return { parsed, values: frame.rendering.values };
  }

  #fileOf(name: string): string {
    return this.#files.get(name + EXTENSION)?.file ?? name;
  }

  #render(name: string, variables: object, frame: Frame): string {
    try {
      return this.#load(name)(variables, { data: frame });
    } catch (error) {
      if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
      return refuse(text("模板循环引用了自己。", "A template includes itself without end."), {
        location: startOf(this.#fileOf(name)),
      });
    }
  }

  #load(name: string): Handlebars.TemplateDelegate {
    const known = this.#loaded.get(name);
    if (known) return known;
    const file = this.#files.get(name + EXTENSION) as TemplateFile;
    const template = this.#handlebars.template(specificationOf(file, this.#compiled));
    this.#loaded.set(name, template);
    return template;
  }
}
