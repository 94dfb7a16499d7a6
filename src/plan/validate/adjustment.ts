import type { Path, Problem } from "../../messages/problem.ts";
import type { Award, Plan } from "../model.ts";
import { at } from "../problems.ts";

const isStock = ({ instrument }: Award): boolean => instrument === "restricted-stock";

const onlyForStock = (path: Path): Problem =>
  at(
    path,
    `${path.at(-1)} 仅用于授予时即登记的限制性股票。请删去。`,
    `${path.at(-1)} is only for restricted stock that is registered at grant. Remove it.`,
  );

export function adjustmentProblems({ awards, adjustment }: Plan): Problem[] {
  return [
    ...awards
      .filter((award) => award.dividends === "held" && !isStock(award))
      .map(({ path }) => onlyForStock([...path, "dividends"])),
    ...(adjustment?.rights === "subscribed" && !awards.some(isStock) ? [onlyForStock(["adjustment", "rights"])] : []),
  ];
}
