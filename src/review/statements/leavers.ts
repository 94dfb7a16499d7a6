import type { LeaverReason, LeaverTerms } from "../../plan/generated/types.ts";
import type { Draft, Passage, Spot } from "../draft/model.ts";
import { matchesIn, textOf, whole } from "../draft/spots.ts";
import { VEST } from "./payouts.ts";

/** What a draft says becomes of someone's rights, and for which reasons. */
export interface LeaverClause {
  reasons: LeaverReason[];
  /** Undefined where the words were not understood. */
  terms?: Pick<LeaverTerms, "unvested" | "vested" | "price" | "graceMonths" | "rating" | "decidedBy" | "clawback">;
  at: Spot;
}

const ON_DUTY = "(?:因?执行职务|因工伤?|因公|工伤)";
const OFF_DUTY = `(?:非[^，。]{0,10}?${ON_DUTY}|因?其[他它]原因)`;
const DISABLED = "[^，。]{0,10}丧失(?:劳动|工作)能?力?";
const DIES = "[^，。]{0,6}(?:身故|死亡)";
const CONTRACT_ENDS = "(?:合同|协议|关系)?(?:到期|期满|届满)";
/** Each is taken out of the words before the next is looked for, so that 非因工 is not also 因工. */
const REASONS: [LeaverReason[], RegExp][] = (
  [
    [
      [],
      "（不含[^）]*）|除[^，。]{2,30}(?:外|的)，|不存在[^。]{0,40}行为的?|未出现[^，。]*|（未返聘）|未(?:被公司|被|提出)?返聘|不再?返聘|提出返聘[^，。]{0,10}拒绝|拒绝[^，。]{0,4}返聘|因组织调动不能",
    ],
    [["other-incapacity"], `${OFF_DUTY}${DISABLED}`],
    [["work-injury"], `${ON_DUTY}${DISABLED}`],
    [["work-injury", "other-incapacity"], "丧失(?:劳动|工作)能力(?!前)"],
    [["other-death"], `${OFF_DUTY}${DIES}`],
    [["death-on-duty"], `${ON_DUTY}${DIES}`],
    [["death-on-duty", "other-death"], "(?:身故|死亡)(?!前)"],
    [["retirement", "rehired"], "退休（(?:包?含|包括)[^）]*返聘[^）]*）"],
    [["rehired"], "退休[^。]{0,16}(?:返聘|继续聘用)"],
    [["retirement"], "退休(?!前)"],
    [["disqualified"], "不适当人选|(?:失去|丧失)[^，。]{0,12}资格|不再符合[^，。]{0,6}资格"],
    [["ineligible-post"], "(?:担任|成为|改任)[^，。]{0,12}(?:监事|独立董事|不[能得])"],
    [["misconduct"], "触犯法律|违法违纪|严重违纪|渎职|受贿|泄露"],
    [["subsidiary-sold"], "(?:失去|丧失)[^，。]{0,16}控制权|子公司[^，。]{0,6}(?:控制权|不再受)"],
    [["not-renewed"], `${CONTRACT_ENDS}[^。、]{0,4}公司(?:决定|提出|[^，。]{0,12}原因)?不再?(?:与其)?续[约签聘]`],
    [["contract-end"], `${CONTRACT_ENDS}[^。、]{0,4}(?:个人|本人|主动)(?:决定|提出)?不再?续[约签聘]`],
    [["contract-end", "not-renewed"], `(?:合同|协议|关系|聘用期)(?:到期|期满|届满)|到期不再?续[约签]`],
    [["mutual"], "(?<!未能?[^，。]{0,4})协商(?:一致|解除)"],
    [["layoff"], "裁员"],
    [["resignation"], "辞职|主动离职|(?:个人|激励对象)单方面"],
    [["dismissal"], "辞退|(?:个人原因|个人过错|不能?胜任|无法胜任)[^，。]{0,12}被[^，。]{0,4}解[除聘]"],
    [["transfer"], "(?:组织|工作)(?:安排|调动)|调离"],
    [["demotion"], "降[职级]"],
  ] satisfies [LeaverReason[], string][]
).map(([reasons, source]) => [reasons, new RegExp(source, "g")]);

const CHAPTER = /异动|个人情况|(?:激励对象|持有人)[^，。]{0,8}(?:变化|变动|离职)|特殊情[形况]/;
const LONGEST_TITLE = 36;
const SENTENCE = /(?:(?!，但是，)[^。；])+/g;
/** Another case, whether or not its reason is known. */
const OPENS_A_CASE = /^(?:但是，|同时，)?[若如]?激励对象[若如]?非?因[^，]+的，/;
/** Where the words turn from the cause to its effect. */
const EFFECT = /已获授|获授的|获准|已行权|已解除限售|已归属|尚未|未行权|所持|持有的|其余|其获授|董事会|委员会|有权/;
const HEADS_LIST = /(?:[以如]下|下列)(?:任一|任何|特殊)?(?:情[形况]|原因)/;
const ON_TAX = /[^，。；]*所得税[^，。；]*|(?:并|且)应?在其后每次[^，。；]*/g;
/** What has been exercised already is not what the terms are about. */
const ON_WHAT_IS_TAKEN = new RegExp(
  `(?<=[，；。])[^，；。未或]*已经?${VEST}[^，；。未]*(?:，仍[^，；。未]*)?(?=[，；。]|$)`,
  "g",
);
const FORFEITED = /不得(?:行权|解除限售|归属)|注销|作废|失效|终止行[权使]|收回/;
const GOES_ON = new RegExp(
  `(?:按照?|依照)[^，。]{0,24}(?:程序|安排|规定)(?:和程序)?(?:进行(?!追|处[理罚]|注销|回购)|办理|执行|考核|${VEST})|不[作做]变更|不受影响|尚未${VEST}的[^，；。]{0,10}不[作做]处理|其获授的[^，；。]{0,12}继续有效`,
);
const REDUCED = /(?:降职|降级|新岗位|新的岗位)[^。]{0,24}(?:调整|调减)/;
const BY_COMMITTEE = /(?:委员会|董事会)(?:酌情|根据[^，。]{2,12})?(?:决定|确定)[^。]*(?:是否|或|处理方式)/;
const MAY_LET_GO_ON = /(?:委员会|董事会)可以?决定[^。；]*(?:按照?|依照)[^，。]{0,24}程序/;
const COMMITTEE = /委员会/;
/** Terms that turn on more than the reason, or that keep a part. */
const QUALIFIED = /当年|当期|任职(?:时[间限]|月数)|折算|酌情|否则|导致[^，。]{0,8}不属于|(?:或者?|也可)由公司/;
const UNRATED = /(?:个人|绩效)[^，。]{0,12}不再(?:纳入|作为)|不再[^，。]{0,6}个人[^，。]{0,6}(?:考核|条件)/;
const MAY_WAIVE = /(?:可以?|有权)决定[^，。]{0,20}(?:不再|免除|考核结果是否纳入)/;
const RATED_IF_ANY = /(?:无|没有)[^，。]{0,8}考核[^。]*有[^，。]{0,8}考核|有个人考核结果的/;
const GRACE = /(半年|[\d六]{1,2}个月)之?内[^。；]{0,40}(?:行权|解除限售|归属|行使)/;
const KEEPS_EARNED =
  /(?:(?<![未不])获准|已达到|(?<![未不])满足|已通过考核)[^，。；]{0,24}(?:继续保留|可保留|继续有效|不再处理|可以?(?:继续)?行权|部分外)/;
const CLAWBACK = /(?:返还|追回|追缴|退还)[^，。]{0,30}(?:收益|利益)|(?:收益|利益)[^，。]{0,6}(?:返还|退还)/;
const PRICES: [LeaverTerms["price"], RegExp][] = [
  ["lower-of-grant-and-market", /孰低|较低[者值]/],
  ["grant-plus-interest", /(?:授予价格|出资额?)[^。；]{0,24}利息/],
  ["grant", /(?:[按以为]照?)(?:授予价格|原始出资额)/],
];

export function priceRuleIn(words: string): LeaverTerms["price"] {
  return PRICES.find(([, sign]) => sign.test(words))?.[0];
}

function reasonsIn(sentence: string): LeaverReason[] {
  let cause = sentence.split(EFFECT)[0] ?? "";
  const reasons = REASONS.flatMap(([named, sign]) => {
    const isNamed = cause.search(sign) >= 0;
    cause = cause.replace(sign, "，");
    return isNamed ? named : [];
  });
  // Being dismissed for misconduct is misconduct.
  return reasons.includes("misconduct") && reasons.every((one) => /misconduct|dismissal|demotion/.test(one))
    ? ["misconduct"]
    : reasons;
}

function unvestedIn(words: string): LeaverTerms["unvested"] | undefined {
  if (REDUCED.test(words)) return "reduce";
  if (MAY_LET_GO_ON.test(words) || (BY_COMMITTEE.test(words) && !MAY_WAIVE.test(words))) return "committee";
  const [goesOn, isForfeited] = [GOES_ON.test(words), FORFEITED.test(words)];
  if (goesOn === isForfeited || (QUALIFIED.test(words) && !GRACE.test(words))) return undefined;
  if (isForfeited) return "forfeit";
  return UNRATED.test(words) && !MAY_WAIVE.test(words) && !RATED_IF_ANY.test(words) ? "continue-unrated" : "continue";
}

function termsIn(clause: string): LeaverClause["terms"] {
  const words = clause.replace(ON_TAX, "");
  const unvested = unvestedIn(words.replace(ON_WHAT_IS_TAKEN, ""));
  const grace = GRACE.exec(words)?.[1];
  const graceMonths = grace ? Number.parseInt(grace, 10) || 6 : undefined;
  const rating = RATED_IF_ANY.test(words) ? "optional" : MAY_WAIVE.test(words) ? "waivable" : undefined;
  return (
    unvested && {
      unvested,
      vested: !grace && KEEPS_EARNED.test(words) ? "keep" : undefined,
      price: priceRuleIn(words),
      graceMonths,
      rating: unvested === "continue" ? rating : undefined,
      decidedBy: unvested === "committee" && !COMMITTEE.test(words) ? "board" : undefined,
      clawback: CLAWBACK.test(words) || undefined,
    }
  );
}

/** The sentence that says what follows from each item of a list. It may be the list's heading, or stand under that. */
function sentenceOver({ passages }: Draft, { marker, headings }: Passage): Passage | undefined {
  const heading = headings.at(-1);
  const candidates = marker && heading ? passages.slice(heading.index, heading.index + 2) : [];
  return candidates.find(
    (one) => (one === heading || !one.marker) && HEADS_LIST.test(one.text) && EFFECT.test(one.text),
  );
}

/** A clause runs from a sentence that names a reason to the next that opens another case. */
function clausesIn(passage: Passage, list: Passage | undefined): LeaverClause[] {
  const sentences = matchesIn([passage], SENTENCE);
  const starts = sentences.filter((at) => reasonsIn(textOf(at)).length > 0 || OPENS_A_CASE.test(textOf(at)));
  return starts.flatMap((start, index): LeaverClause[] => {
    const at = { ...start, end: starts[index + 1]?.start ?? passage.text.length };
    const [words, reasons] = [textOf(at), reasonsIn(textOf(start))];
    // What the sentence over a list says holds for each of its items.
    if (EFFECT.test(words))
      return [{ reasons, terms: termsIn(words + (UNRATED.exec(list?.text ?? "")?.[0] ?? "")), at }];
    return list ? [{ reasons, terms: termsIn(list.text), at: whole(list) }] : [];
  });
}

export function findLeavers(draft: Draft): LeaverClause[] {
  const isTitle = ({ text }: Passage): boolean => text.length < LONGEST_TITLE && CHAPTER.test(text);
  return draft.body
    .filter(({ isRow, headings }) => !isRow && headings.some(isTitle))
    .flatMap((passage) => clausesIn(passage, sentenceOver(draft, passage)));
}
