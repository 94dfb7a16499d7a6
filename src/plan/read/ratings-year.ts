import type { Column, Layout } from "../../formats/tables/layout.ts";
import { refuse } from "../../messages/problem.ts";
import { type Text, text } from "../../messages/text.ts";
import { withArabicDigits } from "../../values/parse.ts";

/** A year in the name of a plan, a regulation or a notice is not the year assessed. */
const NAMES =
  /《[^》]*》|〔\d+〕|\d{4}[^\d考绩]{0,20}计划|\d{4}年?(?:第.期)?(?:A股)?(?:限制性股票|股票期权|股票增值权|股权激励|员工持股|首次授予|预留授予|授予|入职)/g;
const DATES = /\d{4}(?:年\d\d?月|[-/.]\d\d?(?!\d))|(?<!\d)\d{8}(?!\d)/g;
const ABOUT_ASSESSMENT = /考核|考评|绩效|评[价级定分]|年度|rating|performance|review|appraisal|^\S{0,8}$/i;

/** The years that a title, a header or the name of a sheet says were assessed. */
export function yearsIn(label: string): number[] {
  const words = withArabicDigits(label.slice(0, 300).normalize("NFKC"))
    .replace(/(?<!\d) | (?!\d)/g, "")
    .replace(NAMES, "|")
    .replace(DATES, (date, at, all) => (/期间|周期/.test(all.slice(0, at)) ? date : "|"))
    .replace(/(?<=FY)\d\d(?!\d)|(?<!\d)[12]\d(?=年|财年)/gi, "20$&");
  return [...words.matchAll(/(?<!\d)(20\d\d)(?:年?[-–—~至](20\d\d))?(?!\d)/g)].flatMap(([, first, last = first]) =>
    Array.from({ length: Math.max(1, Number(last) - Number(first) + 1) }, (_, index) => Number(first) + index),
  );
}

/** A column's own header counts before a label that spans several. */
export function yearsOf({ labels, groups }: Column): number[] {
  return [labels.at(-1) ?? "", ...labels, ...groups.toReversed()].map(yearsIn).find(({ length }) => length > 0) ?? [];
}

export const excludes = (years: readonly number[], year: number): boolean => years.length > 0 && !years.includes(year);

const titlesOf = ({ titles }: Layout): Layout["titles"] =>
  titles.filter((title) => ABOUT_ASSESSMENT.test(title.text) && !/^(?:注|备注|说明)/.test(title.text));

/** The title, or failing that the sheet's name, that puts the whole sheet in another year. */
export function labelOfOtherYear(layout: Layout, year: number): Layout["titles"][number] | undefined {
  const dated = titlesOf(layout).filter((title) => yearsIn(title.text).length > 0);
  if (dated.length > 0) return dated.every((title) => excludes(yearsIn(title.text), year)) ? dated[0] : undefined;
  const { sheet = "", columns } = layout;
  return columns[0] && excludes(yearsIn(sheet), year) ? { text: sheet, location: columns[0].location } : undefined;
}

export function refuseOtherYear({ text: label, location }: Layout["titles"][number], year: number): never {
  const other = yearsIn(label).join("、");
  return refuse(
    text(
      `“${label}”表明这是 ${other} 年度的结果，而本次考核的是 ${year} 年度。请换用 ${year} 年度的文件；若只是标错了年份，请改正，或把结果列的表头写成“${year}年考核结果”。`,
      `"${label}" says that these are the results for ${other}, but the assessment is for ${year}. Use that year's file. If only the label is wrong, correct it, or head the column "${year}年考核结果".`,
    ),
    { location },
  );
}

/** For labels that name another year and are outweighed, or that say too little to refuse the file on. */
export function otherYearNotes(file: string, layout: Layout, year: number): Text[] {
  const labels = [...titlesOf(layout).map((title) => title.text), layout.sheet ?? "", file.replace(/^.*[\\/]/, "")];
  const label = labels.find((each) => excludes(yearsIn(each), year));
  if (label === undefined) return [];
  const other = yearsIn(label).join("、");
  return [
    text(
      `${file}：已用于 ${year} 年度的考核，但“${label}”写的是 ${other} 年。请核对是否用错了文件。`,
      `${file}: read as the results for ${year}, though "${label}" is for ${other}. Check that this is the right file.`,
    ),
  ];
}
