import { type Alias, isAlias, isMap, isNode, isScalar, isSeq, LineCounter, type Node, type YAMLMap } from "yaml";
import { LIMITS } from "../../formats/limits.ts";
import { type Location, type Path, type Problem, refuse } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { hashSlip, parseYaml, slipIn, tooDeep } from "./yaml-syntax.ts";

/** A plan file as maps, lists and typed text, before the schema has seen it. A field left empty is absent. */
export interface Source {
  data: unknown;
  problems: Problem[];
  locate(path: Path): Location;
}

/** Where a value starts and, for a map or a list, the same for what it holds. */
interface Place {
  offset: number;
  inside?: Map<string | number, Place>;
}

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
  const { value, place } = reader.read(parseYaml(source, lines, at).contents, 0);
  const locate = (path: Path): Location => {
    let nearest = place;
    for (const step of path) {
      const next = nearest.inside?.get(step);
      if (!next) break;
      nearest = next;
    }
    return at(nearest.offset);
  };
  return { data: value, problems: reader.problems, locate };
}

function startOf(node: unknown): number {
  return (isNode(node) && node.range?.[0]) || 0;
}

class NodeReader {
  readonly problems: Problem[] = [];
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

  read(node: unknown, depth: number): Read {
    const place: Place = { offset: startOf(node) };
    if (depth > LIMITS.nesting) tooDeep(this.#at(place.offset));
    if (
      (this.#openAliases > 0 && ++this.#aliasedValues > LIMITS.aliasedValues) ||
      this.#aliases.size > LIMITS.yamlAliases
    )
      this.#tooLarge(place.offset);
    if (isAlias(node)) return this.#readAlias(node, depth);
    if (isNode(node) && node.anchor) this.#anchors.set(node.anchor, node);
    if (isMap(node)) return this.#readMap(node, depth);
    if (isSeq(node)) {
      if (node.flow && !/^\s*\{/.test(this.#source)) {
        for (const [index, item] of node.items.entries()) this.#splitNumber(node.items[index - 1], item);
      }
      const items = node.items.map((item) => this.read(item, depth + 1));
      place.inside = new Map(items.map((item, index) => [index, item.place]));
      return { value: items.map((item) => item.value ?? null), place };
    }
    if (!isScalar(node)) return { value: undefined, place };
    const typed = String(node.value ?? "");
    const slip = node.type === "PLAIN" && hashSlip(typed, node.comment);
    if (slip) this.#complain(node, slip);
    return { value: node.type === "PLAIN" && /^(|~|null|Null|NULL)$/.test(typed) ? undefined : typed, place };
  }

  #readAlias(alias: Alias, depth: number): Read {
    if (!this.#aliases.has(alias)) this.#aliases.set(alias, this.#anchors.get(alias.source));
    const target = this.#aliases.get(alias);
    if (target) {
      this.#openAliases++;
      const read = this.read(target, depth + 1);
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

  #readMap(map: YAMLMap, depth: number): Read {
    // With no prototype, a holder whose id is "constructor" is just another key.
    const fields: Record<string, unknown> = Object.create(null);
    const inside = new Map<string | number, Place>();
    const merged: Read[] = [];
    let previous: unknown;
    for (const { key, value: node } of map.items) {
      const name = String(isScalar(key) ? (key.value ?? "") : key).trim();
      const stray = map.flow && node === null && (this.#splitNumber(previous, key) || this.#slip(key, name));
      previous = stray ? undefined : node;
      if (stray) continue;
      const { value, place } = this.read(node, depth + 1);
      if (name === "<<") merged.push({ value, place });
      else if (inside.has(name))
        this.#complain(
          key,
          text(`“${name}”在同一处写了两次。请删去其一。`, `"${name}" is given twice here. Remove one.`),
        );
      else inside.set(name, typeof value === "string" ? place : { ...place, offset: startOf(key) });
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

  #slip(key: unknown, name: string): boolean {
    const slip = slipIn(name);
    if (slip) this.#complain(key, slip.mend);
    return slip !== undefined;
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
