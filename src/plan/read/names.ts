import { formatLocation, type Location, type Path, type Problem } from "../../messages/problem.ts";
import { listOf, type Text, text } from "../../messages/text.ts";
import type { Plan } from "../model.ts";
import { isGroup } from "../people.ts";
import { at } from "../problems.ts";

interface Name {
  typed: string;
  path: Path;
}

/** The names that go into agreements and announcements, where they hold a character of the given kind. */
function namesWith({ company, awards }: Plan, character: RegExp): Name[] {
  const names: Name[] = [];
  const look = (typed: string | undefined, path: Path, field: string): void => {
    if (typed && character.test(typed)) names.push({ typed, path: [...path, field] });
  };
  for (const field of ["name", "shortName", "legalRepresentative"] as const) look(company[field], ["company"], field);
  for (const { allocation, holders } of awards.flatMap(({ grants }) => grants))
    for (const row of new Set([...allocation, ...holders])) if (!isGroup(row)) look(row.name, row.path, "name");
  return names;
}

/** Saving in a code page that lacks a character leaves a question mark, and the character is gone. */
export function lostCharacterProblems(plan: Plan): Problem[] {
  return namesWith(plan, /[?？]/).map(({ typed, path }) =>
    at(
      path,
      `“${typed}”中有问号，多半是生僻字或间隔号“·”在保存时丢失了。请补上原字，并把文件存为 .xlsx 或 UTF-8。`,
      `"${typed}" holds a question mark, most likely where a rare character or a "·" was lost in saving. Type it again, and save the file as .xlsx or UTF-8.`,
    ),
  );
}

/** Older input methods and household registers give rare characters private codes, which only their own fonts show. */
export function privateUseNotes(plan: Plan, locate: (path: Path) => Location): Text[] {
  return namesWith(plan, /\p{Co}/u).map(({ typed, path }) => {
    const codes = listOf(
      (typed.match(/\p{Co}/gu) ?? []).map((character) => `U+${character.codePointAt(0)?.toString(16).toUpperCase()}`),
    );
    const place = formatLocation(locate(path));
    return text(
      `${place}：“${typed}”含有私用区字符（${codes.zh}），在别的电脑上会显示为空白或别的字。请改用该字的标准编码重新输入。`,
      `${place}: "${typed}" holds a private-use character (${codes.en}), which other computers show as a blank or as another character. Type the standard character instead.`,
    );
  });
}
