import { existsSync } from "node:fs";
import type { ArgumentsCamelCase } from "yargs";
import { DISK } from "../disk/host.ts";
import { readInput } from "../disk/read.ts";
import { writeAtomically, writeNew } from "../disk/write.ts";
import type { Host } from "../host/host.ts";
import { extensionOf } from "../host/paths.ts";
import { refuse, startOf } from "../messages/problem.ts";
import { type Text, text } from "../messages/text.ts";
import { type Command, type Definition, defineCommand, type ExitCode, type Terminal, tell } from "./command.ts";
import { choiceOption, textOption } from "./options.ts";

/** What a command has to say. Text may come in pieces: whole, a large plan's would be a hundred megabytes. */
export interface Printout {
  content: string | Iterable<string> | Uint8Array;
  /** For standard error. */
  notes?: readonly Text[];
  code?: ExitCode;
}

export interface Context extends Terminal {
  host: Host;
  /** Writes a file, unless it is one that the command has read. */
  save(file: string, content: Uint8Array | string): void;
}

interface Printing<Args, Format> extends Omit<Definition<Args>, "run"> {
  /** The first is the default. */
  formats?: readonly [Format, ...Format[]];
  /** What it prints will be edited by hand, so `--out` replaces nothing. */
  keepsExisting?: boolean;
  run(args: ArgumentsCamelCase<Args> & { format: Format; out?: string }, context: Context): Promise<Printout>;
}

const FORMAT_OF_ENDING: Record<string, string> = { md: "markdown", xml: "junit" };
const CHARACTERS_A_WRITE = 65_536;

/** A command that prints one result, and so takes `--out`: PowerShell's `>` garbles Chinese. */
export function printingCommand<Args, Format extends string = never>(definition: Printing<Args, Format>): Command {
  const { formats, keepsExisting } = definition;
  return defineCommand<Args>({
    ...definition,
    options(yargs, say) {
      if (formats) yargs.option("format", choiceOption(say("输出格式", "Output format"), formats));
      const describe = say(
        "写入该文件，而不是打印；未指定格式的，依扩展名而定",
        "Write to this file instead of printing; its ending sets the format, unless one is given",
      );
      return definition.options(yargs.option("out", textOption(describe)), say);
    },
    async run(args, terminal) {
      const { out, format } = args as { out?: string; format?: Format };
      const context = contextOf({ ...terminal, colour: terminal.colour && !out });
      const chosen = formatFor(out, format, formats ?? []) as Format;
      const { content, notes = [], code = 0 } = await definition.run({ ...args, format: chosen, out }, context);
      tell(terminal, notes);
      if (out === undefined) print(typeof content === "string" ? [content] : (content as Iterable<string>), terminal);
      else if (content !== "") {
        const whole = content instanceof Uint8Array || typeof content === "string" ? content : [...content].join("");
        (keepsExisting ? writeNew : context.save)(out, whole);
        tell(terminal, [text(`已写入 ${out}`, `Wrote ${out}`)]);
      }
      return code;
    },
  });
}

/** What `--out` is about to replace. A calendar file's last contents tell which events have moved or gone. */
export function lastWritten(out: string | undefined): string | undefined {
  return out && existsSync(out) ? new TextDecoder().decode(readInput(out)) : undefined;
}

function formatFor(out: string | undefined, asked: string | undefined, formats: readonly string[]): string | undefined {
  const ending = extensionOf(out ?? "");
  if (["csv", "tsv", "xls"].includes(ending) || (ending === "xlsx" && !formats.includes(ending))) {
    const mend = formats.includes("xlsx") ? text("表格请用 .xlsx。", " For a table, use .xlsx.") : text("", "");
    refuse(text(`不能写出 .${ending} 文件。${mend.zh}`, `A .${ending} file cannot be written.${mend.en}`));
  }
  if (asked === "xlsx" && !out)
    refuse(text("请用 --out 指定要写入的 .xlsx 文件。", "Give the .xlsx file to write with --out."));
  const implied = formats.find((format) => format === (FORMAT_OF_ENDING[ending] ?? ending));
  return implied && (asked === formats[0] || implied === "xlsx") ? implied : asked;
}

function contextOf(terminal: Terminal): Context {
  const key = (path: string): string => DISK.folder.identify(path).toLowerCase();
  const inputs = new Set<string>();
  const read = (path: string): Promise<Uint8Array> => {
    inputs.add(key(path));
    return DISK.folder.read(path);
  };
  return {
    ...terminal,
    host: { ...DISK, folder: { ...DISK.folder, read } },
    save(file, content) {
      if (inputs.has(key(file)))
        refuse(
          text(
            "这是输入文件，不能用作输出。请换一个文件名。",
            "This is an input file and cannot be the output. Use another name.",
          ),
          { location: startOf(file) },
        );
      writeAtomically(file, content);
    },
  };
}

function print(pieces: Iterable<string>, terminal: Terminal): void {
  let pending = "";
  for (const piece of pieces) {
    pending += piece;
    if (pending.length < CHARACTERS_A_WRITE) continue;
    terminal.out(pending);
    pending = "";
  }
  terminal.out(pending);
}
