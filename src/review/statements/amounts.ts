import { asExact, inMonths, inUnit } from "../draft/figures.ts";
import type { Figure, Passage } from "../draft/model.ts";
import { after, leadOf, sentenceBefore, sentenceOf } from "../draft/spots.ts";
import { isAboutOtherMatters } from "./other-matters.ts";
import { subjectOf } from "./quantities.ts";
import { type Context, instrumentAt, partIn } from "./scope.ts";
import type { Statement, Topic } from "./statement.ts";

type Cue = [pattern: RegExp, topic: Topic | undefined];

const AS_A_BASIS = /^[^，。]{0,2}的基础上/;
const MARKET_FALLS = /股价[低高]于$/;
const PRICE_ROW = /^(?:\d+\t)?[^\t万]*价[格值]?\t$/;
/** The cue that ends nearest to the figure decides, and of two that end together the earlier in the list. */
const PER_SHARE: Cue[] = [
  [
    /均价|平均|[最较]高|[最较]低|净资产|每股收益|派[发息]|红利|股利|大于|回购价格|发行价|限制成本|看跌|认沽|折[价扣]/g,
    undefined,
  ],
  [/面值|票面金额/g, "par"],
  [/收盘价格?|收盘数据|股价|市价|市场价格?|股票(?:的|现行)?价格(?=[为：\t（])/g, "spot"],
  [/每份(?:份额|额)?(?:的?认购价格|金额|对应)?(?=为|[：\t]|人民币|$)|份额的?(?:认购)?(?:价格|单价)/g, "unitPrice"],
  [
    /公允价值|(?:期权|股票)的?价值|单位(?:激励)?成本|支付(?:成本|费用)|激励成本|单位价值|(?<=每股[^，]{0,8})成本/g,
    "unitValue",
  ],
  [/(?:授予|行权|购买|受让|认购|转让|过户)价格?|(?:购买|受让|认购|取得|获得)[^，]{0,22}?价格/g, "price"],
];
const TOTALS: Cue[] = [
  [
    /收入|利润|净资产|总资产|成交|支付的?(?:资金)?总|回购(?:的?资金|金额)|薪酬|自筹|融资|借款|奖励|基金|认购起点|起始|每/g,
    undefined,
  ],
  [/(?:筹集|募集)的?资金|资金总额|资金规模|规模上限|认购总金额|出资总额/g, "funds"],
  [
    /总成本|总费用|(?:成本|费用|价值)(?:总额|合计|总计|共计)|(?:激励|期权|股票|摊销|支付|管理)的?(?:成本|费用)|总价值|总摊销|(?<=\d万?[股份][^，]{0,10})公允价值/g,
    "cost",
  ],
];
const BUYS_AT = /^的?价格(?:购买|认购|受让)/;
const LESS_PRICE = /=.*[-—]授予价格(?:为|即|每股)+$/;
const BUYS_STOCK = /(?:购买|受让)[^，]*股票的?价格|授予的[^，日]{0,10}股票的?价格/;
const SETS_PRICE = /定价|公平市场价格|不低于|下列|前\d+个交易日/;
const ESTIMATES = /假设|测算|标的股价/;
const ANOTHER_PRICE = /不得?[低高]于|调整[为前后]|由$|[A-D一二三]类(?:激励对象|持有人|权益)/;
const EACH = /单位成本|每[股份]/;
const ANOTHER_COST = /利润|收入|20\d\d年度?(?:应|需|将|的)?(?:摊销|确认)/;
const TERM = /有效期|存续期/;
const STATES_TERM =
  /(?:有效|存续)期限?(?:最长)?(?:为|不得?超过|[：\t])+$|(?:最长|最多|合计|有效期自[^，。]{0,16}日起)(?:为|不得?超过)$|^不超过$/;
const ANOTHER_TERM = /延长|展期|届满|锁定期|预期|预计有效期|每[个一][^，]{0,6}期的|剩余/;
const RUNS_FROM = /计划|之日|日起/;
const RESERVES_TERM = /^[^，首]{0,8}预留[^，首]{0,12}有效期/;
const SMALLEST_TOTAL = 100;
const LARGEST_PRICE = 10_000;

function topicOf(lead: string, cues: readonly Cue[]): Topic | undefined {
  const ends = cues.map(([pattern]) => {
    const last = [...lead.matchAll(pattern)].at(-1);
    return last ? last.index + last[0].length : -1;
  });
  const nearest = Math.max(...ends);
  return nearest < 0 ? undefined : cues[ends.indexOf(nearest)]?.[1];
}

function perShareTopic(context: Context, figure: Figure): Topic | undefined {
  const lead = subjectOf(figure);
  const isEsop = context.instruments[0] === "esop";
  if (BUYS_AT.test(after(figure))) return "price";
  const topic = topicOf(isEsop ? lead : lead.replace(/每份/g, "每股"), PER_SHARE);
  if (LESS_PRICE.test(lead)) return "unitValue";
  if (AS_A_BASIS.test(after(figure)) || MARKET_FALLS.test(lead)) return undefined;
  if (topic === "unitPrice" && !isEsop) return undefined;
  if (topic === "spot" && BUYS_STOCK.test(lead)) return "price";
  if (topic === "spot" && SETS_PRICE.test(lead) && !ESTIMATES.test(lead)) return undefined;
  if (topic === "price" && (ANOTHER_PRICE.test(lead) || (isEsop && /份$/.test(figure.printed)))) return undefined;
  return topic;
}

function amountStatement(context: Context, figure: Figure): Statement | undefined {
  // A total that has lost its 万 is as small as a price.
  const total =
    figure.value.gte(SMALLEST_TOTAL) && !/\/[股份]/.test(figure.printed) && !EACH.test(subjectOf(figure))
      ? topicOf(subjectOf(figure), TOTALS)
      : undefined;
  const topic = total ?? (figure.value.lt(LARGEST_PRICE) ? perShareTopic(context, figure) : undefined);
  if (!topic || isAboutOtherMatters(context, figure)) return undefined;
  if (topic === "par" || topic === "unitPrice") return { topic, figure: asExact(figure) };
  const instrument = instrumentAt(context, figure);
  const lead = subjectOf(figure);
  if (topic === "cost" && (ANOTHER_COST.test(lead) || partIn(lead) === "reserve")) return undefined;
  if (topic === "funds") return { topic, instrument, part: partIn(lead), figure };
  const isOwnPrice = topic === "price" && partIn(lead) === "reserve" && !/首次/.test(sentenceOf(figure));
  if (isOwnPrice) return { topic, instrument, part: "reserve", figure: asExact(figure) };
  const isFixed = topic === "price" || topic === "spot";
  return { topic, instrument, figure: isFixed ? asExact(figure) : figure };
}

/** A table of inputs may keep 元 in the row's name, or leave it out. */
function isBarePrice(figure: Figure): boolean {
  return (
    figure.unit === "none" &&
    /^\d+\.\d\d$/.test(figure.printed) &&
    PRICE_ROW.test(leadOf(figure)) &&
    !/万/.test(sentenceBefore(figure))
  );
}

function termStatement(context: Context, figure: Figure): Statement | undefined {
  const sentence = sentenceBefore(figure);
  const lead = leadOf(figure);
  const states = STATES_TERM.test(lead);
  if (!states || !TERM.test(sentence) || ANOTHER_TERM.test(sentence)) return undefined;
  const isValuationInput = !RUNS_FROM.test(sentence) || /^[、，]\d/.test(after(figure));
  if (isValuationInput || isAboutOtherMatters(context, figure)) return undefined;
  const part = RESERVES_TERM.test(sentence) ? "reserve" : undefined;
  return { topic: "term", instrument: instrumentAt(context, figure), part, figure: inMonths(figure) };
}

/** Prices, sums of money and the plan's term, leaving aside the figures already read as averages. */
export function findAmounts(context: Context, prose: readonly Passage[], averages: ReadonlySet<Figure>): Statement[] {
  const statements = prose
    .flatMap(({ figures }) => figures.filter((figure) => !averages.has(figure)))
    .flatMap((figure) => {
      if (isBarePrice(figure)) return amountStatement(context, inUnit(figure, "yuan")) ?? [];
      if (figure.unit === "yuan") return amountStatement(context, figure) ?? [];
      return ((figure.unit === "months" || figure.unit === "years") && termStatement(context, figure)) || [];
    });
  // The two types of restricted stock may be given one price together.
  const forEachType = (statement: Statement): Statement[] =>
    statement.topic === "price" &&
    !statement.instrument &&
    !context.instruments.includes("option") &&
    context.instruments.length > 1
      ? context.instruments.map((instrument) => ({ ...statement, instrument }))
      : [statement];
  // Some plans recite the legal maximum of ten years beside their own, shorter term.
  const isRecital = ({ topic, figure }: Statement): boolean => topic === "term" && /^(?:10|十)年$/.test(figure.printed);
  const hasOwnTerm = statements.some((statement) => statement.topic === "term" && !isRecital(statement));
  return statements.filter((statement) => !(hasOwnTerm && isRecital(statement))).flatMap(forEachType);
}
