import { THE_PLAN } from "../../law/sources.ts";
import { type Text, text } from "../../messages/text.ts";
import { idNumberKey, nameKey, type Person, peopleOf } from "../../plan/identity.ts";
import type { Holder } from "../../plan/model.ts";
import { personLabel } from "../../plan/names.ts";
import { defineRule, under, type Verdict } from "../rule.ts";

export const samePerson = defineRule({
  id: "same-person",
  title: text("一人一个工号", "One id for one person"),
  description: text(
    "证件号码相同（15 位与 18 位视为相同），或姓名相同且工号只差前导零、大小写或全半角的，是同一人，上限和资格合并判断。同一人有两个工号、两个姓名或两个证件号码的，提示关注。",
    "Rows are one person if they share an ID number, in 15 or 18 digits, or a name and an id that differs only in leading zeros, case or width. Caps and bars take them together. It warns where one person has two ids, two names or two ID numbers.",
  ),
  check: ({ plan }) => peopleOf(plan).all.flatMap((person) => (person.rows.length > 1 ? judge(person) : [])),
});

function judge({ rows }: Person): Verdict[] {
  const differing = (field: string, keyOf: (row: Holder) => string | undefined, why: Text): Verdict | undefined => {
    const [first, ...others] = rows.filter(keyOf);
    const other = first && others.find((row) => keyOf(row) !== keyOf(first));
    if (!other) return undefined;
    const [a, b] = [personLabel(first), personLabel(other)];
    const message = text(`${a.zh}与${b.zh}${why.zh}`, `${a.en} and ${b.en} ${why.en}`);
    return under(THE_PLAN).warn([...other.path, field], message, { related: [[...first.path, field]] });
  };
  const verdict =
    differing(
      "name",
      ({ name }) => nameKey(name),
      text(
        "的证件号码相同，姓名却不同，已按同一人计算。请核对。",
        "have one ID number but two names, and are counted as one. Check both.",
      ),
    ) ??
    differing(
      "idNumber",
      idNumberKey,
      text("是同一人，证件号码却不同。请核对。", "are one person with two ID numbers. Check both."),
    ) ??
    differing(
      "id",
      ({ id }) => id,
      text(
        "是同一人。请统一工号：异动、考核和个税都按工号分别处理。",
        "are one person. Use one id: departures, ratings and tax are kept for each id apart.",
      ),
    );
  return verdict ? [verdict] : [];
}
