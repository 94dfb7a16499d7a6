import { decodeText } from "../formats/decode.ts";
import { type Problem, refuseAny } from "../messages/problem.ts";
import type { Day } from "../values/day.ts";
import { parseDate, Unreadable } from "../values/parse.ts";

/** One date a line. Blank lines and anything after `#` are passed over. */
export function readClosures(bytes: Uint8Array, file: string): Day[] {
  const days: Day[] = [];
  const problems: Problem[] = [];
  for (const [index, line] of decodeText(bytes, file).split("\n").entries()) {
    const typed = line.replace(/#.*/, "").trim();
    if (typed === "") continue;
    const date = parseDate(typed);
    if (date instanceof Unreadable)
      problems.push({ message: date.message, location: { file, line: index + 1, column: 1 } });
    else days.push(date);
  }
  refuseAny(problems);
  return days;
}
