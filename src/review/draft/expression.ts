import { difference, product, quotient, type Range, sum } from "./range.ts";

/** An operand, or one of `+ - × ÷ ( )`. */
export type Token = Range | string;

const SPELLINGS: Record<string, string> = {
  "*": "×",
  "/": "÷",
  "—": "-",
  "（": "(",
  "[": "(",
  "{": "(",
  "）": ")",
  "]": ")",
  "}": ")",
};

export function operator(character: string): string {
  return SPELLINGS[character] ?? character;
}

/** Undefined where the tokens are not one whole expression. Two operands side by side multiply. */
export function evaluate(tokens: readonly Token[]): Range | undefined {
  let position = 0;

  function operand(): Range | undefined {
    const token = tokens[position++];
    if (token !== "(") return typeof token === "string" ? undefined : token;
    const inner = terms();
    return tokens[position++] === ")" ? inner : undefined;
  }

  function factors(): Range | undefined {
    let value = operand();
    for (let next = tokens[position]; value && next !== undefined; next = tokens[position]) {
      if (next === "+" || next === "-" || next === ")") break;
      if (next === "×" || next === "÷") position++;
      const right = operand();
      value = right && (next === "÷" ? quotient : product)(value, right);
    }
    return value;
  }

  function terms(): Range | undefined {
    let value = factors();
    while (value && (tokens[position] === "+" || tokens[position] === "-")) {
      const adds = tokens[position++] === "+";
      const right = factors();
      value = right && (adds ? sum([value, right]) : difference(value, right));
    }
    return value;
  }

  const value = terms();
  return position === tokens.length ? value : undefined;
}
