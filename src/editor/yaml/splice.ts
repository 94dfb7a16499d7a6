import { isScalar, isSeq } from "yaml";
import type { Value } from "../edits.ts";
import { type Entry, entriesOf, isBlock, lineEnd, lineStart, startOf } from "./outline.ts";
import { blockLines, entryLines, fitsOneLine, inline, keyText, type Syntax } from "./render.ts";

/** Each method gives the text with one entry changed and every other character as it was. */
export class Splicer {
  readonly #source: string;
  readonly #syntax: Syntax;

  constructor(source: string, syntax: Syntax) {
    this.#source = source;
    this.#syntax = syntax;
  }

  replace(entry: Entry, value: Value): string {
    const { parent, step, node, start, end } = entry;
    if (parent.flow) return this.#splice(start, end, this.#flowEntry(step, value));
    if (typeof step === "number") return this.#splice(start, end, this.#below(entry, entryLines(step, value)).trim());
    const colonEnd = this.#colonEnd(entry);
    if (fitsOneLine(step, value)) {
      const written = inline(value, this.#syntax);
      return !node || isBlock(node) || startOf(node) >= end
        ? this.#splice(colonEnd, end, ` ${written}`)
        : this.#splice(startOf(node), end, written);
    }
    const lines = this.#below(
      entry,
      blockLines(value).map((line) => `  ${line}`),
    );
    return this.#splice(colonEnd, lineEnd(this.#source, end), (isBlock(node) ? "" : this.#comment(entry)) + lines);
  }

  addAfter(previous: Entry, step: string | number, value: Value): string {
    if (!previous.parent.flow) {
      const end = lineEnd(this.#source, previous.end);
      return this.#splice(end, end, this.#below(previous, entryLines(step, value)));
    }
    const written = this.#flowEntry(step, value);
    const added = this.#startsLine(previous) ? this.#below(previous, [written]) : ` ${written}`;
    return this.#splice(previous.end, previous.end, `,${added}`);
  }

  remove(entry: Entry): string {
    const { parent, node, start, end } = entry;
    // An empty field counts as absent, so the comment beside it can stay for the next value.
    if (isBlock(parent) && !isSeq(parent) && isScalar(node) && this.#comment(entry))
      return this.#splice(this.#colonEnd(entry), end, "");
    if (!parent.flow && this.#startsLine(entry))
      return this.#splice(lineStart(this.#source, start), lineEnd(this.#source, end) + 1, "");
    const [previous, next] = this.#neighbours(entry);
    return next ? this.#splice(start, next.start, "") : this.#splice(previous?.end ?? start, end, "");
  }

  rename({ start, leadEnd }: Entry, key: string): string {
    return this.#splice(start, leadEnd, keyText(key, this.#syntax));
  }

  raise(entry: Entry): string {
    const [previous] = this.#neighbours(entry);
    if (!previous) return this.#source;
    const endOf = ({ end }: Entry): number => (entry.parent.flow ? end : lineEnd(this.#source, end));
    const textOf = (each: Entry): string => this.#source.slice(each.start, endOf(each));
    const between = this.#source.slice(endOf(previous), entry.start);
    return this.#splice(previous.start, endOf(entry), textOf(entry) + between + textOf(previous));
  }

  #splice(from: number, to: number, added: string): string {
    return this.#source.slice(0, from) + added + this.#source.slice(to);
  }

  #flowEntry(step: string | number, value: Value): string {
    return (typeof step === "string" ? `${keyText(step, this.#syntax)}: ` : "") + inline(value, this.#syntax);
  }

  /** New lines, indented like this entry. */
  #below({ start }: Entry, lines: readonly string[]): string {
    const indent = this.#source.slice(lineStart(this.#source, start), start).replace(/\S/g, " ");
    return lines.map((line) => `\n${indent}${line}`).join("");
  }

  #startsLine({ start }: Entry): boolean {
    return this.#source.slice(lineStart(this.#source, start), start).trim() === "";
  }

  #colonEnd({ leadEnd }: Entry): number {
    return this.#source.indexOf(":", leadEnd) + 1;
  }

  #comment({ end }: Entry): string {
    return this.#source.slice(end, lineEnd(this.#source, end)).trimEnd();
  }

  #neighbours({ parent, step }: Entry): [Entry | undefined, Entry | undefined] {
    const entries = entriesOf(this.#source, parent);
    const index = entries.findIndex((each) => each.step === step);
    return [entries[index - 1], entries[index + 1]];
  }
}
