import type { Text } from "./text.ts";

/** The way to a value in a plan, such as `["awards", 0, "price"]`. */
export type Path = readonly (string | number)[];

/** A place in a file. Lines and columns start at 1; in a spreadsheet they are the row and the column. */
export interface Location {
  file: string;
  line: number;
  column: number;
  /** A spreadsheet cell, such as `名单!C7`. */
  cell?: string;
  /** In a reviewed draft: the page of a PDF, the paragraph of a Word file, and the words found there. */
  page?: number;
  paragraph?: number;
  quote?: string;
}

/** What is wrong with an input, and how to mend it. Calculations give a path; whoever read the file locates it. */
export interface Problem {
  message: Text;
  path?: Path;
  location?: Location;
}

/** The input cannot be used as it stands. The command line prints each problem and exits with 2. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly problems: readonly Problem[];

  constructor(problems: readonly Problem[]) {
    super(problems.map((problem) => describeProblem(problem, "en")).join("\n"));
    this.problems = problems;
  }
}

export function refuse(message: Text, place: Omit<Problem, "message"> = {}): never {
  throw new InputError([{ message, ...place }]);
}

export function refuseAny(problems: readonly Problem[]): void {
  if (problems.length > 0) throw new InputError(problems);
}

export function startOf(file: string): Location {
  return { file, line: 1, column: 1 };
}

export function startsWith(path: Path, start: Path): boolean {
  return start.length <= path.length && start.every((step, index) => step === path[index]);
}

export function formatPath(path: Path): string {
  return path.map((step, index) => (typeof step === "number" ? `[${step}]` : index > 0 ? `.${step}` : step)).join("");
}

export function formatLocation({ file, line, column, cell }: Location): string {
  return `${file}:${line}:${column}${cell ? ` (${cell})` : ""}`;
}

export function describeProblem({ message, path, location }: Problem, lang: keyof Text): string {
  return [location && formatLocation(location), path && formatPath(path), message[lang]].filter(Boolean).join("  ");
}
