const anyNumber = (words: string): { one: string; other: string } => ({ one: words, other: words });

/** yargs reads its own translations from files beside its source, which a bundle does not have. */
export const YARGS_IN_CHINESE = {
  "Commands:": "命令：",
  "Options:": "选项：",
  "Positionals:": "参数：",
  "Show help": "显示帮助",
  "Show version number": "显示版本号",
  boolean: "开关",
  string: "文字",
  number: "数字",
  array: "可多个",
  required: "必填",
  "default:": "默认：",
  "choices:": "可选：",
  "Did you mean %s?": "是否应为 %s？",
  "Invalid values:": "选项的值无效：",
  "Argument: %s, Given: %s, Choices: %s": "--%s 不能是 %s，可选 %s",
  "Not enough arguments following: %s": "--%s 之后缺少值",
  "Unknown argument: %s": anyNumber("无法识别：%s"),
  "Missing required argument: %s": anyNumber("缺少必填的选项：%s"),
  "Not enough non-option arguments: got %s, need at least %s": anyNumber("缺少参数：给了 %s 个，至少需要 %s 个"),
  // yargs takes singular and plural forms here, though its types allow only strings.
} as unknown as Record<string, string>;
