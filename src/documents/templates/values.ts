import type { Run } from "../tree.ts";

/** Something that only the company can supply. It is printed as a marked gap and listed when the build ends. */
export class Blank {
  readonly label: string;
  /** The field of the plan file that would fill it, if there is one. */
  readonly field: string | undefined;

  constructor(label: string, field?: string) {
    this.label = label;
    this.field = field;
  }
}

/** Text of several paragraphs. */
export class Prose {
  readonly paragraphs: readonly string[];

  constructor(prose: string) {
    this.paragraphs = prose.split(/\s*\n\s*/);
  }
}

/** A clause's number or a cross-reference is a run of its own. It is asked for last, because a target may come later. */
export type Value = string | Blank | (() => Run);

/**
 * Stands in the Markdown for the value of that number. No value passes through the Markdown parser, so nothing that a
 * user typed needs escaping, and every holder's agreement is the same Markdown, parsed once.
 */
export const slot = (index: number): string => `\ue000${index}\ue001`;

export const SLOT = /\ue000(\d+)\ue001/;
