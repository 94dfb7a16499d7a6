import { resolve } from "node:path";
import { refuse, startOf } from "../messages/problem.ts";
import { text } from "../messages/text.ts";

/** Stops an output from landing on one of the files that it was made from. */
export function refuseToReplace(output: string, inputs: readonly string[]): void {
  if (!inputs.some((input) => resolve(input).toLowerCase() === resolve(output).toLowerCase())) return;
  refuse(
    text(
      "这是输入文件，不能用作输出。请换一个文件名。",
      "This is an input file and cannot be the output. Use another name.",
    ),
    { location: startOf(output) },
  );
}
