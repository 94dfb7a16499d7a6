import { sentences, type Text, text } from "../../messages/text.ts";
import type { Finding } from "../../rules/finding.ts";
import { firstMatch } from "../draft/spots.ts";
import type { Analysis } from "../statements/analysis.ts";

const ONLY_WITHIN_ROUNDING = text(
  "草案中的数字经过四舍五入，差异在尾差之内，请按精确数字核对。",
  "The draft's figures are rounded and the breach lies within that rounding. Check the exact figures.",
);
const CAPITAL_IS_BOUNDED = text(
  "（草案未载明股本总额，此处取其所列比例推得的最小值。）",
  "(The draft does not print share capital; this is the least that its percentages allow.)",
);
const AVERAGES_ARE_IMPLIED = text(
  "（草案只载明折算后的价格，均价系据此反推。）",
  "(The draft prints only the discounted prices; the averages are worked back from them.)",
);

/** Breaches that the draft itself may account for, in a way that a plan file would have to declare. */
const EXCUSES: { rules: RegExp; words: RegExp; because: Text }[] = [
  {
    rules: /^individual-cap$/,
    words: /(?<![不未]得?)超过[^。]{0,40}(?:1(?:\.0+)?%|百分之一)[^。]{0,80}特别决议/,
    because: text(
      "草案称将提交股东会特别决议，通过后方可授予。",
      "The draft puts this to a special resolution, which must pass first.",
    ),
  },
  {
    rules: /price/,
    words:
      /价格[^。]{0,20}由[\d.]+元[^。]{0,8}调整为|20\d\d年[^。]{0,8}(?:权益分派|利润分配)[^。]{0,80}(?:授予|行权)价格/,
    because: text(
      "草案称价格已经调整，请按调整前的价格核对。",
      "The draft says that the price has been adjusted. Check the price before that.",
    ),
  },
  {
    rules: /^price-floor$/,
    words: /自主定价|自行定价|定价(?:依据|方式|方法)?的?合理性|定价依据|价格(?:分别)?占前\d+[个、]/,
    because: text(
      "低于下限的定价须说明依据，并由独立财务顾问发表意见。",
      "A price below the floor needs its reasons and an independent financial adviser's opinion.",
    ),
  },
];
const FIELD_NAME = /\b[a-z]+(?:\.[a-z]{2,}|[A-Z][a-z])/;

/** Advice about the fields of a plan file means nothing to someone who has only a draft. */
function withoutFieldAdvice({ zh, en }: Text): Text {
  const kept = (message: string, boundary: RegExp): string[] =>
    message.split(boundary).filter((sentence) => !FIELD_NAME.test(sentence));
  return text(kept(zh, /(?<=。)/).join("") || zh, kept(en, /(?<=\.) /).join(" ") || en);
}

/** Why a breach is only a warning, if there is a reason. */
function excuseFor(
  { draft, instruments }: Analysis,
  { rule, status }: Finding,
  survivesRounding: boolean,
): Text | undefined {
  if (status === "pass") return undefined;
  if (!survivesRounding) return ONLY_WITHIN_ROUNDING;
  const excuses = status === "fail" && instruments[0] !== "esop" ? EXCUSES : [];
  return excuses.find(({ rules, words }) => rules.test(rule) && firstMatch(draft.body, words))?.because;
}

/** A finding of the rule book as it applies to a draft, saying which of its figures were worked out and not read. */
export function qualified(analysis: Analysis, finding: Finding, survivesRounding: boolean): Finding {
  const { status, message } = finding;
  const excuse = excuseFor(analysis, finding, survivesRounding);
  const isBounded = !analysis.stated.figure("capital") && message.zh.includes("股本");
  const isImplied = analysis.averages.some(({ average, floor }) => floor && !average) && message.zh.includes("均价");
  return {
    ...finding,
    status: excuse ? "warn" : status,
    message: sentences(
      withoutFieldAdvice(message),
      isBounded && CAPITAL_IS_BOUNDED,
      isImplied && AVERAGES_ARE_IMPLIED,
      excuse,
    ),
  };
}
