import { splitSheet } from "../../host/paths.ts";
import { InputError, type Location, type Path, type Problem, refuse } from "../../messages/problem.ts";
import { sentences, type Text, text } from "../../messages/text.ts";

export interface Attachment {
  file: string;
  bytes: Uint8Array;
  /** From `名单.xlsx#首次授予`, for a workbook in which several sheets could be meant. */
  sheet?: string;
}

export type ReadSibling = (name: string) => Promise<Attachment>;

/** What a roster or a ratings file says, with the way back to its cells. */
export interface Attached<T> {
  content: T;
  notes: Text[];
  locate(inside: Path): Location | undefined;
}

/** The files that a plan names. It keeps their problems, so that all are reported at once. */
export class Attachments {
  readonly problems: Problem[] = [];
  readonly notes: Text[] = [];
  readonly files: string[] = [];
  readonly #readSibling: ReadSibling | undefined;
  readonly #tables: { path: Path; locate: Attached<unknown>["locate"] }[] = [];

  constructor(readSibling: ReadSibling | undefined) {
    this.#readSibling = readSibling;
  }

  async read<T>(path: Path, name: string, parse: (input: Attachment) => T | Promise<T>): Promise<T | undefined> {
    try {
      const input = await this.#open(path, name);
      this.files.push(input.file);
      return await parse(input);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      for (const problem of error.problems) this.problems.push(problem);
      return undefined;
    }
  }

  async readTable<T>(
    path: Path,
    name: string,
    parse: (input: Attachment) => Promise<Attached<T>>,
  ): Promise<T | undefined> {
    const table = await this.read(path, name, parse);
    if (!table) return undefined;
    this.notes.push(...table.notes);
    this.#tables.push({ path, locate: table.locate });
    return table.content;
  }

  /** The cell behind a path that leads into one of the files. */
  locate(path: Path): Location | undefined {
    const table = this.#tables.find(
      (each) => each.path.length < path.length && each.path.every((step, index) => step === path[index]),
    );
    return table?.locate(path.slice(table.path.length));
  }

  async #open(path: Path, name: string): Promise<Attachment> {
    const { file, sheet } = splitSheet(name);
    if (!this.#readSibling) refuse(text(`此处无法读取“${file}”。`, `"${file}" cannot be read from here.`), { path });
    try {
      return { ...(await this.#readSibling(file)), sheet };
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      return refuse(sentences(text(`${file}：`, `${file}:`), ...error.problems.map(({ message }) => message)), {
        path,
      });
    }
  }
}
