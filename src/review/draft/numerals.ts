const DIGITS = "零一二三四五六七八九";
const CAPITALS = "零壹贰叁肆伍陆柒捌玖";
const POWERS: Record<string, number> = { 十: 10, 拾: 10, 百: 100, 佰: 100, 千: 1000, 仟: 1000 };

/** A pattern for a small whole number in either script. */
export const NUMERAL = "(?:[〇零一二两三四五六七八九十百]{1,6}|\\d{1,3})";

function digitOf(character: string): number {
  if (character === "两") return 2;
  return /\d/.test(character) ? Number(character) : Math.max(0, DIGITS.indexOf(character), CAPITALS.indexOf(character));
}

/** Reads 12, 十二, 二〇二二, 三百万 and 肆仟叁佰贰拾陆万. */
export function wholeNumber(written: string): number {
  let [total, section, digits] = [0, 0, 0];
  for (const character of written) {
    const power = POWERS[character];
    if (power) [section, digits] = [section + (digits || 1) * power, 0];
    else if (character === "万") [total, section, digits] = [total + (section + digits) * 1e4, 0, 0];
    else if (character === "亿") [total, section, digits] = [(total + section + digits) * 1e8, 0, 0];
    else digits = digits * 10 + digitOf(character);
  }
  return total + section + digits;
}
