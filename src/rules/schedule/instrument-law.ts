import { OPTION, STOCK } from "../../law/measures.ts";
import type { Award } from "../../plan/model.ts";

/** Type II stock follows the articles on restricted stock, as the board rules are silent. */
export function lawFor({ instrument }: Award): typeof STOCK {
  return instrument === "option" ? OPTION : STOCK;
}
