import { type Alias, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, type Node, type YAMLMap } from "yaml";
import { LIMITS } from "../../formats/limits.ts";
import { type Location, type Path, type Problem, refuse, refuseAny } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { FULL_WIDTH_MARK, fullWidthSlip, type Unquoted } from "./full-width.ts";
import { FULL_WIDTH, hashSlip, parseYaml, slipIn, tooDeep } from "./yaml-syntax.ts";

/** A plan file as maps, lists and typed text, before the schema has seen it. A field left empty is absent. */
export interface Source {
  data: unknown;
  problems: Problem[];
  locate(path: Path): Location;
  /** The names written in a map, those left empty too. */
  keysAt(path: Path): string[];
}

/** Where a value starts and, for a map or a list, the same for what it holds. */
interface Place {
  offset: number;
  inside?: Map<string | number, Place>;
}

type Position = Pick<Unquoted, "path" | "inBrackets">;

interface Read {
  value: unknown;
  place: Place;
}

export function readSource(source: string, file: string): Source {
  const lines = new LineCounter();
  const at = (offset: number): Location => {
    const { line, col } = lines.linePos(offset);
    return { file, line: Math.max(line, 1), column: Math.max(col, 1) };
  };
  const reader = new NodeReader(source, at);
  const { value, place } = reader.read(parseYaml(source, lines, at).contents, 0, { path: [], inBrackets: false });
  // Like a syntax error, such a slip displaces fields, and any further complaints would be its echoes.
  refuseAny(
    reader.fullWidth.flatMap(({ offset, ...scalar }) => {
      const message = fullWidthSlip(scalar, value);
      return message ? [{ message, location: at(offset) }] : [];
    }),
  );
  const locate = (path: Path): Location => {
    let nearest = place;
    for (const step of path) {
      const next = nearest.inside?.get(step);
      if (!next) break;
      nearest = next;
    }
    return at(nearest.offset);
  };
  const keysAt = (path: Path): string[] =>
    [...(path.reduce<Place | undefined>((outer, step) => outer?.inside?.get(step), place)?.inside?.keys() ?? [])].map(
      String,
    );
  return { data: value, problems: reader.problems, locate, keysAt };
}

function startOf(node: unknown): number {
  return (isNode(node) && node.range?.[0]) || 0;
}

class NodeReader {
  readonly problems: Problem[] = [];
  readonly fullWidth: (Unquoted & { offset: number })[] = [];
  readonly #source: string;
  readonly #at: (offset: number) => Location;
  readonly #anchors = new Map<string, Node>();
  readonly #aliases = new Map<Alias, Node | undefined>();
  #openAliases = 0;
  #aliasedValues = 0;

  constructor(source: string, at: (offset: number) => Location) {
    this.#source = source;
    this.#at = at;
  }

  read(node: unknown, depth: number, position: Position): Read {
    const place: Place = { offset: startOf(node) };
    if (depth > LIMITS.nesting) tooDeep(this.#at(place.offset));
    if (
      (this.#openAliases > 0 && ++this.#aliasedValues > LIMITS.aliasedValues) ||
      this.#aliases.size > LIMITS.yamlAliases
    )
      this.#tooLarge(place.offset);
    if (isAlias(node)) return this.#readAlias(node, depth, position);
    if (isNode(node) && node.anchor) this.#anchors.set(node.anchor, node);
    if (isMap(node)) return this.#readMap(node, depth, position.path);
    if (isSeq(node)) {
      if (node.flow && !/^\s*\{/.test(this.#source)) {
        for (const [index, item] of node.items.entries()) this.#splitNumber(node.items[index - 1], item);
      }
      const items = node.items.map((item, index) =>
        this.read(item, depth + 1, { path: [...position.path, index], inBrackets: Boolean(node.flow) }),
      );
      place.inside = new Map(items.map((item, index) => [index, item.place]));
      return { value: items.map((item) => item.value ?? null), place };
    }
    if (!isScalar(node)) return { value: undefined, place };
    const typed = String(node.value ?? "");
    const slip = node.type === "PLAIN" && hashSlip(typed, node.comment);
    if (slip) this.#complain(node, slip);
    this.#noteFullWidth(node, { ...position, isKey: false });
    return { value: node.type === "PLAIN" && /^(|~|null|Null|NULL)$/.test(typed) ? undefined : typed, place };
  }

  #readAlias(alias: Alias, depth: number, position: Position): Read {
    if (!this.#aliases.has(alias)) this.#aliases.set(alias, this.#anchors.get(alias.source));
    const target = this.#aliases.get(alias);
    if (target) {
      this.#openAliases++;
      const read = this.read(target, depth + 1, position);
      this.#openAliases--;
      return read;
    }
    const typed = `*${alias.source}`;
    this.#complain(
      alias,
      text(
        `以 * 开头表示引用，但前文没有 &${alias.source}。若是普通文字，请加上引号："${typed}"。`,
        `A leading * marks an alias, but no &${alias.source} comes before it. If it is plain text, quote it: "${typed}".`,
      ),
    );
    return { value: typed, place: { offset: startOf(alias) } };
  }

  #readMap(map: YAMLMap, depth: number, path: Path): Read {
    // With no prototype, a holder whose id is "constructor" is just another key.
    const fields: Record<string, unknown> = Object.create(null);
    const inside = new Map<string | number, Place>();
    const merged: Read[] = [];
    let previous: unknown;
    let previousKey: string | undefined;
    for (const { key, value: node } of map.items) {
      const name = String(isScalar(key) ? (key.value ?? "") : key).trim();
      const stray = map.flow && node === null && (this.#splitNumber(previous, key) || this.#strayWords(key, name));
      previous = stray ? undefined : node;
      if (stray) continue;
      const position = { path: [...path, name], inBrackets: Boolean(map.flow) };
      this.#noteFullWidth(key, { ...position, isKey: true, previousKey });
      previousKey = name;
      const { value, place } = this.read(node, depth + 1, position);
      if (name === "<<") merged.push({ value, place });
      else if (inside.has(name))
        this.#complain(
          key,
          text(`“${name}”在同一处写了两次。请删去其一。`, `"${name}" is given twice here. Remove one.`),
        );
      else inside.set(name, typeof value === "string" ? place : { ...place, offset: startOf(key) });
      // Other values are trimmed as they are converted, but this one chooses the schema to convert by.
      if (name === "type" && typeof value === "string") fields[name] ??= value.trim();
      if (value !== undefined && name !== "<<") fields[name] ??= value;
    }
    for (const { value, place } of merged) {
      if (!place.inside || Array.isArray(value)) fields["<<"] = value;
      else
        for (const [name, where] of place.inside) {
          const inherited = (value as Record<string, unknown>)[name];
          if (inside.has(name) || inherited === undefined) continue;
          fields[name] = inherited;
          inside.set(name, where);
        }
    }
    return { value: fields, place: { offset: startOf(map), inside } };
  }

  /** Inside brackets a comma ends a value, so `200,000` would be read as 200. */
  #splitNumber(before: unknown, after: unknown): boolean {
    if (
      !isScalar(after) ||
      after.type !== "PLAIN" ||
      !/\d,\d{3}/.test(this.#source.slice(startOf(after) - 2, startOf(after) + 3))
    )
      return false;
    if (!isScalar(before)) return true;
    const typed = /^-?\d{1,3}(?:,\d{3})+(?!\d)[^,\]}\s]*/.exec(
      this.#source.slice(startOf(before), startOf(before) + 60),
    )?.[0];
    if (typed)
      this.#complain(
        before,
        text(
          `在 { } 或 [ ] 中，${typed} 的逗号会被当作分隔符。请加上引号："${typed}"，或去掉逗号。`,
          `Inside { } or [ ], the comma in ${typed} ends the value. Quote it as "${typed}", or drop the comma.`,
        ),
      );
    return typed !== undefined;
  }

  /** Inside braces, words with no colon after them make a field without a value, which would be dropped unseen. */
  #strayWords(key: unknown, name: string): boolean {
    if (/^[\w-]*$/.test(name)) return false;
    const mend =
      slipIn(name)?.mend ??
      (name.includes("：") ? FULL_WIDTH.colon : undefined) ??
      (/:\s/.test(name) ? FULL_WIDTH.spaceAfterColon : undefined) ??
      (/^[，、；]/.test(name) ? FULL_WIDTH.comma : undefined) ??
      text(
        `在 { } 中，“${name}”不属于任何字段，会被略去。它若是前一个值的一部分，请给整个值加上引号；若是字段，请写成“字段名: 值”。`,
        `Inside { }, "${name}" belongs to no field and would be dropped. If it is part of the value before it, quote the whole value. If it is a field, write "name: value".`,
      );
    this.#complain(key, mend);
    return true;
  }

  #noteFullWidth(node: unknown, position: Omit<Unquoted, "typed">): void {
    if (!isScalar(node) || node.type !== "PLAIN" || this.#openAliases > 0) return;
    const typed = String(node.value);
    if (FULL_WIDTH_MARK.test(typed)) this.fullWidth.push({ ...position, typed, offset: startOf(node) });
  }

  #complain(node: unknown, message: Text): void {
    this.problems.push({ message, location: this.#at(startOf(node)) });
  }

  #tooLarge(offset: number): never {
    const { yamlAliases, aliasedValues } = LIMITS;
    return refuse(
      text(
        `超过 ${yamlAliases} 处引用或展开后 ${aliasedValues} 个值的上限。请减少引用。`,
        `The plan is over the limit of ${yamlAliases} aliases or ${aliasedValues} values once they are expanded. Use fewer.`,
      ),
      { location: this.#at(offset) },
    );
  }
}
