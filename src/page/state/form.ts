import { type ReadonlySignal, signal } from "@preact/signals";
import { type Edit, itemsOf, type Value, valueIn } from "../../editor/edits.ts";
import { pathName, stepName } from "../../editor/fields.ts";
import type { Note } from "../../editor/protocol.ts";
import type { Path } from "../../messages/problem.ts";
import { childOf, type SchemaNode, shapeAt } from "../../plan/schema.ts";
import { isUnder, keyOf } from "./paths.ts";

/** A term that waits to be confirmed, or that an amendment has changed. */
export type Mark = "held" | "amended";

export interface FormSource {
  /** Shaped like a plan, however little of one it holds. */
  data: ReadonlySignal<Value>;
  /** The file's own data, where `data` has its amendments applied. */
  recorded?: ReadonlySignal<Value>;
  markOf?(path: Path): Mark | undefined;
  notes: ReadonlySignal<readonly Note[]>;
  /** Makes edits that count as one change. */
  edit(...edits: Edit[]): void;
  /** Keeps the ids of a dialog's fields apart from those behind it. */
  idPrefix?: string;
}

/** What the field editors read and write: the open plan, or a scratch value. */
export class Form {
  /** The field last gone to. Whatever hides it opens. */
  readonly revealed = signal<Path | undefined>(undefined);
  readonly #source: FormSource;

  constructor(source: FormSource) {
    this.#source = source;
  }

  get data(): Value {
    return this.#source.data.value;
  }

  get recorded(): Value {
    return (this.#source.recorded ?? this.#source.data).value;
  }

  markOf(path: Path): Mark | undefined {
    return this.#source.markOf?.(path);
  }

  get notes(): readonly Note[] {
    return this.#source.notes.value;
  }

  typedAt(path: Path): Value | undefined {
    return valueIn(this.data, path);
  }

  shapeOf(path: Path): SchemaNode {
    return shapeAt(this.data, path);
  }

  /** The field as the schema declares it, before its value has picked one of several shapes. */
  declarationOf(path: Path): SchemaNode | undefined {
    return childOf(this.shapeOf(path.slice(0, -1)), path.at(-1) ?? "");
  }

  titleOf(path: Path): string {
    return stepName(this.data, path);
  }

  fullTitleOf(path: Path): string {
    return pathName(this.data, path);
  }

  idOf(path: Path): string {
    return (this.#source.idPrefix ?? "") + keyOf(path);
  }

  notesUnder(path: Path): Note[] {
    return this.notes.filter((note) => isUnder(note.path, path));
  }

  notesAt(path: Path): Note[] {
    return this.notesUnder(path).filter((note) => note.path?.length === path.length);
  }

  edit(...edits: Edit[]): void {
    this.#source.edit(...edits);
  }

  set(path: Path, value: Value): void {
    this.edit({ op: "set", path, value });
  }

  /** Removes a value, and with it an optional list or group that would be wrong or misleading if left empty. */
  remove(path: Path): void {
    const parent = path.slice(0, -1);
    const shape = this.shapeOf(parent);
    const owner = this.shapeOf(path.slice(0, -2));
    const isLast = Object.keys(this.typedAt(parent) ?? {}).length === 1;
    const isOptional = owner.properties !== undefined && !owner.required?.includes(String(parent.at(-1)));
    const isPointless = shape.required !== undefined || !shape.properties;
    if (parent.length > 0 && isLast && isOptional && isPointless) this.remove(parent);
    else this.edit({ op: "remove", path });
  }

  append(path: Path, value: Value): Path {
    const added = [...path, itemsOf(this.typedAt(path)).length];
    this.set(added, value);
    return added;
  }

  /** Opens whatever hides a field, and puts the cursor in it. */
  reveal(path: Path): void {
    this.revealed.value = [...path];
    requestAnimationFrame(() => {
      const element = this.#elementFor(path);
      const target =
        element?.querySelector<HTMLElement>(":not(th) > :is(input, select, textarea)") ??
        element?.querySelector("button") ??
        element;
      target?.focus({ preventScroll: true });
      target?.scrollIntoView({ block: "nearest" });
    });
  }

  #elementFor(path: Path): HTMLElement | null {
    return document.getElementById(this.idOf(path)) ?? (path.length > 1 ? this.#elementFor(path.slice(0, -1)) : null);
  }
}
