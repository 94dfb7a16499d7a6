// The vocabulary of company targets. The other files here hold the grammar.

import { UNIT_NAME } from "../../statements/levels.ts";
import { COMPLETION, VEST } from "../../statements/payouts.ts";
import type { Comparison, Joiner } from "./model.ts";

const pattern = (source: string, flags = ""): RegExp => new RegExp(source, flags);

// What is measured.

const COUNTED_IN =
  "[美港欧]?元|[平立]方米|平米|千瓦时?|公里|人次|[吨台套辆件头次个项家天倍片支户人名只款张箱条例瓶升羽座艘颗米度㎡]|[GMKkT][Ww]h?";
const YEAR = "20\\d\\d(?:会计)?年?[度末]?";
const YEAR_LIST = `${YEAR}(?:[-—~至到、和及与+]{1,2}${YEAR})*(?:[两二三四五2-5]个?(?:会计)?年度?)?`;
/** 两年营业收入, after a clause that has named them. */
export const THOSE_YEARS = /^[两二三四五]个?(?:会计)?年度?的?/;
export const PART_OF_A_YEAR = /^20\d\d年\d+月[^，；。]{0,4}[-—~至]|^20\d\d年度?[上下]半年$/;
const LAST_YEAR = "[上前]一?(?:个?会计)?年度?";
export const YEARS = pattern(YEAR_LIST);
export const YEAR_RANGE = /[-—~至到]/;
export const YEAR_CELL = pattern(`^${YEAR_LIST}$`);
/** 以2023年营业收入为基数 */
export const AS_BASE = pattern(
  `(?:以(?<owner>[^\\d，；。以]{0,16}?)|公司)?(?<years>${YEAR_LIST}|${LAST_YEAR})(?<name>(?:(?![以较]20)[^，；。]){0,50}?)作?为(?:业绩|考核|计算|固定|比较|对比)*基(?:数|[准础](?:年度?|值|数)?|期|年|值)的?`,
);
/** After the name in 以2023年净利润1.2亿元为基数. */
export const NO_PART_OF_A_BASE = /绝对值|（?[\d,.]+[万亿]?元）?$/g;
/** 两年均不低于: each year is a test of its own. */
export const EACH_YEAR = /各年度?|每年度?|均[需须应]?$/;
/** 较2023年 */
export const AGAINST_BASE = pattern(
  `(?:相[较比对]于?|较之?于?|定比|对比|基于|比(?!例)|与(?=.{4,20}相比))(?:公司)?(?<years>${YEAR_LIST}|${LAST_YEAR})(?<name>[^，；。增复年]{0,30}?)(?:基数|相比)?(?=的?(?:年均?)?(?:复合|增|累计|减亏)|[，）]|$)|(?<yearOnYear>[同环]比)`,
);
/** In a sentence above the table. The name starts after the last word that could not be part of one. */
export const GROWTH_OF_A_METRIC =
  /(?<=^|[，；。：对为的以据按年度]|考核|公司)(?!考核|公司|实际|目标)((?:(?!考核|公司)[^，；。：对为的以据按年度或和与及、\d]){0,10}(?:收入|利润|销量))(?:(?:相?[较比对]于?|定比)20\d\d年度?)?的?增长率/g;
export const SPEAKS_OF_A_BASE = /基[数准期础年]|[较比]20\d\d|相对于?20\d\d/;
export const MEAN = /(?<!加权)(?:算术)?平均(?!净资产|总资产)[值数]?|均值|年均(?!复合|增)/;
export const SUM = /(?:起的?)?累[计积]值?|合计值?|之和|总和/;
export const CUMULATIVE_GROWTH = /累[计积]增[长幅]/;
/** A sum only where several years are named. */
export const TOTAL = /(?<!(?<!净)利润|资产)总[额量计]|共计/;
/** Some plans mean the compound rate by it, and others the mean of the yearly rates. */
export const MEAN_YEARLY_GROWTH = /年(?:度?平)?均增[长速幅]/;
export const SUM_OF_GROWTH = /增长率(?:之和|累计|合计)/;
export const GROWTH =
  /(?:年均?|年度)?(?<compound>复合)(?:年均?)?增[长速]率?|(?:年度?)?增长(?:率|幅度|比例)?|增[幅速]|(?<loss>减亏)(?:比例|幅度|率)?/;
export const SYMBOL = /（(?<bracketed>[A-Z])[mn\d]?）|(?<![A-Za-z△Δ])为?(?<bare>[A-Z])[mn\d]?$/;
export const UNIT = pattern(`（(?:单位：)?(?:人民币)?(?<unit>[万亿]?(?:${COUNTED_IN})(?:/[一-龥]{1,2})?|[万亿]|%)）`);
export const ASIDE =
  /（(?:注\d?|含|含本数|合并报表口径|合并口径|下同|权重：?[\d.]+%)）|(?<=[元%])（(?:剔除|扣除|不含|不考虑)[^\d（）]*）|[“”"]/g;
/** Words of a heading that say what a column holds, and nothing of the metric. */
export const COLUMN_WORDS = pattern(
  String.raw`（[^（）]{0,8}(?:其一|之一|任一|同时)[^（）]{0,6}）|(?:公司层面|公司|经营)?(?:业绩|绩效)?考核(?:目标|指标|条件|要求)值?|^(?:经营)?业绩(?:考核|目标|指标|条件)?|^${VEST}条件$|^考核(?:年度|内容)$|(?:挑战|奋斗|基准|基本|中间|区间|最低)(?:目标值?|值)|目标(?!公司)值?|触发值?|门槛值?|第.档|^[A-D][档级]|^\d{1,3}分$|^(?:考核|业绩)?(?:指标|目标|条件)[一二三四\d](?:：|$)|下限$|(?:不[低少]于|≥)$|实际(?:完成|达成)?值?|^指标`,
  "g",
);
export const LEADING_FILLER =
  /^(?:[，：的]|其中|本?公司|上市公司(?!股东)|各个?|对应|当[年期]度?|考核(?:年度|期内?|当年)?|年度|实现|达成|完成|经审计后?|合并报表)+/;
export const TRAILING_FILLER =
  /(?:[，：的]|(?<=收入|利润)(?:值|金额|数值)|年度|各年|实现|[需须应]当?|均|都|业绩|水平)+$/;
/** What would be left in a name if part of the measure had not been understood. */
export const NOT_IN_NAME =
  /(?<![A-Za-z])\d(?![A-Z类])|[万亿]元|（[^）]*$|^[^（]*）|^(?:上述|前述|以上|该)|增[长幅速]|累计|基[数准期]|[，；。：≥≤<>=]|[低高少大]于|完成率|达成率|条件|激励对象|分别|^[较比即（]|即可|其一|之一|满足|且|^或|截至|^[两二三四]年|(?:下降|降低|减少)(?![量额])/;
export const METRIC_NAME = /(?:收入|营收|利润|利润总额|毛利|销量|产量|出货量|率)$/;
export const NAMES_A_METRIC = /收入|营收|利润|毛利|[销产货]量|收益率|复合|累计/;
export const RATIO_NAME = /率|强度|份额|比[重例]|占比|ROE|EOE|ROIC/i;
export const SENTENCE_OF_A_NOTE = /(?:(?!；(?:\d、|（\d）|“))[^。])+(?<!；)/g;
export const OPENS_A_NOTE = /^(?:(?:注|说明)\d?：|\d[、.](?!\d)|（\d）|[①-⑨])+/;
/** What follows a metric's name where it is being defined. */
export const DEFINES_A_METRIC =
  /^[^，。]{0,24}?(?:指(?!标)|=|[为以按取])[^。]*(?:经审计|归属于|归母|扣[除非]|剔除|合并报表|口径)/;
export const NAME_JOINER = /或者?|以及|[及和与、]/;

// What it is held against.

export const COMPARISONS: [Comparison, RegExp][] = [
  ["atLeast", /不得?[低少小]于|大于或?等于|达到或(?:超过|高于)|(?:至少)?达到|突破|≥|≧|>=/],
  ["atMost", /不得?(?:[高大多]于|超过)|小于或?等于|≤|≦|<=/],
  ["above", /[高大]于|超过|>/],
];
export const COMPARES = pattern(COMPARISONS.map(([, { source }]) => source).join("|"));
const NUMBER = "(?<![\\d.,A-Za-z])-?\\d[\\d,]*(?:\\.\\d+)?";
/** Any short noun, unless it would make the figure a date, a rank, a difference or a bound of another kind. */
const OTHER_UNIT =
  "(?![年月日季元万亿千百成分档级期类号]|个[月百会])(?:(?![的时则且或并为以及内之至和增降倍位左])[一-龥A-Za-z³²]){1,4}";
const amountIn = (units: string): string =>
  `(?:人民币)?(?<number>${NUMBER})(?<scale>[万亿]?)(?<unit>%|(?:${units})(?:/[一-龥A-Za-z]{1,3})?|)(?:人民币)?(?:[及或]?以上)?`;
export const AMOUNT = pattern(`^${amountIn(COUNTED_IN)}$`);
/** After a comparison, whatever follows a figure is its unit. */
export const COMPARED_AMOUNT = pattern(`^${amountIn(`${COUNTED_IN}|${OTHER_UNIT}`)}$`);
/** A cell may leave the comparison to its heading. */
export const ENDS_IN_AMOUNT = pattern(`(?:为|达|至少)?(?<amount>${amountIn(COUNTED_IN)})$`);
export const ABOVE_ZERO = /(?:实现)?(?:扭亏为盈|扭亏|盈利|转正|为正[数值]?)$/;
export const NOT_NEGATIVE = /不得?为负[数值]?$/;
export const GROWS = /(?:实现|保持)?正增长$/;
export const SET_BY_OTHERS =
  /(?:完成情况)?(?:达到|完成|满足)[^\d，]{0,16}(?:考核[^\d，]{0,8}|下达的?(?:20\d\d)?[^\d，且或]{0,20})$/;
/** Something to be done, with no figure to measure it by but a count. */
export const MILESTONE =
  /^(?:20\d\d年度?(?:底前|末|内)?(?!\d))?(?!.*(?:行权|限售|归属|解锁|条件|目标|考核|指标|激励|[或且，；]))(?=.*(?:完成|取得|获得|获批|通过|建成|投产|量产|进入|上市销售|交付|申报|受理|[未不]发生|无重大))((?:\D|\d{1,2}[个项款月日]|20\d\d年(?=\d)){6,60})$/;
/** A subject that stands for the measures of the clauses before it. */
export const AFORESAID =
  /^(?:[上前]述|以上|[该此两二])(?:(?<count>[两二三])|(?<items>(?:[①-⑨]、?)+))?[项个者]?(?:业绩|考核)?(?:指标|增长率)?(?<each>[均都])?[需须应]?$/;
export const INDUSTRY_MEAN = /行业.*(?:(?<!加权)平均|均值)/;
export const PEERS = /对[标比]|可比|样本/;
export const PEER_PERCENTILE = /(\d{2})%?分位/;
export const BOTH_BENCHMARKS = /(?<=[值平绩率])(?:以及|[和及与且、])/;
export const ENDS_IN_BENCHMARK = /(?:分位|行业)[^，；。]{0,8}$/;
export const EITHER_WILL_DO = /（(?:达到|满足)其一即可）$|(?:[两二]者)?(?:之一|中?的?(?:孰|较)低[者值]?)$/;
/** 不低于2023年营业收入的95% */
export const EARLIER_RESULT = pattern(
  `^(?<years>${YEAR_LIST}|${LAST_YEAR})的?(?<name>[^\\d]*?)(?:水平)?(?:的(?<share>[\\d.]+)%)?$`,
);
export const WEIGHT = /权重[：为]?([\d.]+%)/;
export const NOT_APPLICABLE = /^(?:不适用|无|[-—/]*)$/;

// How conditions are joined.

const JOINERS: [Joiner, RegExp][] = [
  ["weighted", /按权重/],
  [
    "any",
    /之一|其一|任[意何]?一(?![^，；。]{0,10}(?:未|没有|不)能?[达满完])|(?:其中|至少[^，：]{0,4})一[个项]|一[个项]即可|孰[高大]|[较最][高大](?:[者值]|的(?:一[项个]|完成|达成))|[两二三][项个][^，]{0,4}均未(?:达|满足|完成)[^。]{0,40}(?:不得|注销)|条件[一1]或条件|取高|max|≥[A-Z]m或[A-Z]≥[A-Z]m/i,
  ],
  [
    "all",
    /或[^，]{1,20}未达[到成][^，]{0,8}的，|任[意何]?一[项个]?(?:业绩|考核)*(?:指标|目标|条件)?(?:未|没有|不)能?(?:达|满足|完成)|同时(?:满足|达[到成]|完成)|(?:满足|达[到成])(?:全部|所有)|全部(?:满足|达[到成])|缺一不可|均[需须]?(?:满足|达[到成])|孰[低小]|[较最][低小][者值]|min/i,
  ],
];
/** The 1 of 1.4亿元 opens no list. */
const FIRST_ITEM = "（[1一ai]）|1(?:[、）]|\\.(?=\\D|20\\d\\d年))|①";
/** 公司需满足下列两个条件之一： */
export const LEAD_IN = pattern(
  `^[^：，；\\d[]{0,14}(?:满足|达[到成]|完成|下列|以下)[^：；[\\d]{0,18}(?:：|(?=\\[|${FIRST_ITEM}))`,
);
/** The base or the year, said once for all of a list. */
export const PREAMBLE = pattern(
  `^(?:(?:以[^，；：]{4,40}为基[数准础期]|${YEAR})[，：])+(?=${LEAD_IN.source.slice(1)}|${FIRST_ITEM})`,
);
export const CLOSING_WORDS =
  /[，；。（](?:上述|以上|[两二三][者项个]|满足|达[到成]|任一)[^\d，；。]{0,20}(?:即可|之一|其一|同时满足|同时达[到成])）?。?$/;
/** ，即营业收入不低于12亿元 */
export const RESTATEMENT =
  /，即[^，；。或且]+|（即[^）]+）|(?<=元)（(?:相?[比较]|同比)[^）或且]*增长[^）或且]*%）|(?<=%)(?:，(?:对应|折合|约合)[^，；。或且]+元|（(?:对应|折合|约合)[^）]+元）)/g;
/** Two of three conditions. */
export const SOME_OF = /(?:任意?|至少|其中)(?:满足|完成|达[到成])?(?:其中|任意)?([两二三23])[个项]/;
/** A condition that must hold beside a list that follows it. */
export const AND_A_LIST = pattern(`[，；](?:并且|且|并|同时)(?=${LEAD_IN.source.slice(1)})`);
/** A person's own rating may be listed among the company's targets. */
export const INDIVIDUAL_ITEM = /（\d）[^；。（]{0,8}激励对象[^；。]{0,6}考核[^；。]{0,12}。?$/;
export const ITEM_NUMBER =
  /（(?:\d|[一二三四a-d]|i{1,3})）|[①-⑨]|(?:考核|业绩)?(?:条件|指标|目标)[一二三\d①-③A-D]：|(?<=^|[：；。或且])(?:[1-4](?=以20)|[A-Da-d][、.）](?![A-Z])|[一二三]、)|(?<![\d.,A-Za-z（])\d(?:\.?、|）|\.(?=\D|20\d\d年))/;
export const OR = "或者?(?!等于|超过|以上)";
export const AND = "(?:并且|而且|且|并(?=[不实达])|同时)";
export const NOT_ALL_NEEDED =
  /[中每][^，]{0,2}一[项个](?!会计|年度)|(?:目标|指标)或|(?:指标|目标)的?(?:占比?|权重)为?\d/;
export const MAY_OFFER_CHOICE = /[任其之中]一|一[项个]|孰|权重|或(?!递延|不能|员工|对[标比]|同?行业|者?其[他它])/;
export const JOINER_CELL = pattern(`^(?:(${OR})|${AND})$`);
/** Being one of the conditions of vesting is no choice between targets. */
export const ONE_OF_THE_CONDITIONS = /作为[^，。]{0,30}条件之一/g;

// What each level pays.

export const TRIGGER_COLUMN = /触发|门槛(?:值|增长率)|基本目标/;
export const STRETCH_COLUMN = /挑战|奋斗/;
export const LEVEL_CELL = /^(?:目标|触发)值(?:（[A-Z][mn]）)?$/;
export const LEVEL_IN_CELL = /[；。，]?((?:目标|触发)值(?:（[A-Z][mn]）)?)：/;
export const SHARE_OF_TARGET = /^(?:当年)?(?:目标值|[A-Z]m)[的×*]([\d.]+%)$/;
/** A column that says again, as an amount, what another says as a rate. */
export const RESTATING_AMOUNT = /^对应的?.*(?:收入|利润)/;
/** A column that says again, as a rate, what another says as an amount. */
export const RESTATING_COLUMN = /(?:折合|元为基数|^对应的?(?:较|增长)).*增长率|^较20\d\d年度?的?增长率$/;
export const SERIAL_COLUMN = /^序号\t?/;
export const HEADS_A_TRANCHE = /^第|^20\d\d(?:年度?)?(?:目标值?)?(?:（第[^（）]*）)?$/;
export const OPENS_HEADER = /^[^\d\t]{0,8}\t(?!.*不低于\d).*(?:考核|目标值|年度|业绩指标)/;
export const ASSESSED_YEARS = pattern(
  `(?<=考核(?:年度|期间?)(?:分别|依次)?为)${YEAR_LIST}|${YEAR_LIST}(?=各年度[^，。]{0,8}目标)|(?<=计划在)${YEAR_LIST}(?=[^，。]{0,8}，分年度)`,
  "g",
);
export const WEIGHT_COLUMN = /权重$/;
export const LEVEL_SYMBOL = /(?<![A-Za-z])([A-Z])([mn\d])(?![A-Za-z\d])/;
export const PAYOUT_CELL = /^(?:[A-Z]=)?[\d.]+%$/;
export const PAYOUT_COLUMN = /(?:行权|限售|解锁|归属|层面|对应|标准)(?:数量)?(?:比例|系数)|占.*比例$/;
export const PAYOUT_IN_HEADING = /(?:比例|系数)(?:（[A-Z]）)?[：为=]?([\d.]+%)/;
export const PERIOD_COLUMN = /期|安排|年度|时间|批次/;
/** Columns for different people are no parts of one target. */
export const CLASS_COLUMN = /激励对象|人员|员工$/;
export const RESERVES_LABEL_TOO = /期[及和与/、]预留[^\t\d]{0,12}$/;
export const GRANT_CELL = /首次|预留|^授予|股票|期权|激励对象/;
export const PAYS_IN_PART = pattern(
  `(?<!未达到[^，。]{0,14})触发值|(?:目标|业绩|指标|实际)的?${COMPLETION}|(?:目标|指标)值?的(?!100%)\\d+%|插值`,
);
export const INTERPOLATES = /插值|线性/;
export const BEARS_ON_PAYOUT = pattern(`${VEST}(?![期价])|系数|触发值`);
export const TRIGGER_AS_SHARE = /触发值(?:（[A-Z]n）)?均?[为是=][^，；。\d]{0,8}目标值(?:（[A-Z]m）)?的?[×*]?([\d.]+%)/;
export const OF_A_PAYOUT = /比例|系数|%|触发值|部分|额度|数量|如下|下表|=/;
/** The shares meant are the tranches'. */
export const AS_THE_SCHEDULE_SAYS = /计划规定的比例/;
export const MEAN_OF_TWO = /[=\t]（[A-Z]\d?\+[A-Z]\d?）[/÷]2(?!\d)|完成率[^，。]{0,8}的(?:算术)?平均/;
export const DEFINES_COMPLETION = pattern(
  `(?:${COMPLETION}[^=。；，]{0,8}|(?<![A-Za-z])[PR](?==[^/÷]*实际))(?:=|是?指)([^。；，]*[/÷][^。；，]*)`,
);
export const OVER_TARGET = /[A-Z][/÷][A-Z]m/;
export const CAPS_COMPLETION = /(?<!不设)上限|封顶|按1\d\d%计|最高[为取按]|记为0|按0计/;
/** A rule that joins the tables of two metrics, and needs both for the whole payout. */
export const NEEDS_BOTH = /当[^，；]{0,10}≥[A-Z]m且[A-Z]≥[A-Z]m时/;
/** A last row that says the bands of a single metric again, in a sentence. */
export const RESTATES_BANDS = /^[^\t]*(?:规则|方法)\t+[当若]A[^B-W]*$/;
const RESULT_ENDS =
  "%|[A-Z][mn]?|(?:目标|触发|门槛)(?:值|增长率)|(?<=[^未不能]达到(?:或超过)?(?:上述|当年))目标|(?<=[级本斗])目标|[一二三四五六七八九]成|以[上下]|(?<![不未])达[成标]|完成|一[项个]|之间|分布|组合|情[形况]";
/** A clause that may name a result: 若A≥Am， or 仅达到触发值的. */
export const RESULT_CLAUSE = pattern(
  `(?:[若当如](?![年期])|(?<=^|[，；。：]))(?:考核指标)?(?:出现)?([^，；。：]{1,60}?(?:${RESULT_ENDS})）?(?:，[但且而][^，；。]{1,30}?(?:${RESULT_ENDS})）?)?)(?:[时的]?，则?|[时则]|(?=可?${VEST}|不得?${VEST}|取\\d))`,
  "g",
);
export const ABOUT_PEERS = /对[标比](?:企业|公司)|同行业|样本/;
/** Words that would be lost if they were taken for part of a metric's name. */
export const QUALIFIES_A_RANGE = /[未不否无]|同时|其[一中他余]|至少|连续|除外/;
export const COUNTS_TARGETS =
  /^(?:[A-Z]、[A-Z])?(?:(?<all>(?<count>[两二三])?[项个]?(?:考核|业绩)?[指目]?标?(?:均|都|全部|同时))|(?:仅|只|任意?|其中)有?一[项个]?(?:考核|业绩)?[指目]?标?)(?:达[成标]|完成|满足)$|^[仅只](?:达成|完成|满足)(?:其中)?一[项个](?:指标)?$/;
export const RANK = /(?<=^第?)[A-D一二三四](?=[档级])|(?<=目标)[A-D]$/;
/** Without it nothing vests, however the graded metric does. */
export const GATE = pattern(
  `若[^，；]{2,24}未达[标到成][^，；]{0,8}，[^；。]{0,40}不得${VEST}[^；。]*；若[^，；未]{2,24}达[标到成]`,
);
export const OTHERWISE = /^(?:其[他它余]|否则|除.{0,8}外)/;
/** A payout for each level inside one clause, as equiplan's own drafts word it. */
export const TIER_IN_CLAUSE = /不低于([^，；]+?)的，比例为([\d.]+%)/g;
export const ENDS_TIERS = /；均?未达到的，比例为0$/;
export const SLIDES_IN_CLAUSE =
  /^目标值(?<target>[^，]+)的，比例为100%；[^；]*触发值(?<trigger>[^，]+)的，比例=(?:实际值÷目标值|(?<start>[\d.]+%)\+（实际值-触发值）[^；]+)；低于触发值的，比例为0$/;
export const CONTINUES_CLAUSE =
  /^(?:未达前一档|均?未达到的|低于(?:目标|触发)值|比例[为=]|(?:当年|同期)?(?:(?:所[处在属])?同?行业|对[标比]|可比|\d\d分位))/;

/** A sentence beside the table that asks for something more. */
export const FURTHER_CONDITION = pattern(
  [
    "(?:还|另|此外|同时|并)[^。]{0,40}(?:不低于|不得?[高超][于过])|不得(?:低于|为负)",
    "[亦也]视为(?:满足|达)|须未发生[^。]{0,20}事故",
    "[若如][^。]{0,30}[低高]于[\\d,.]+[万亿]?元[^。]{0,30}基数",
    "(?:门槛|前提|前置|必要|否决|约束)性?(?:条件|指标)(?!之一|[。：，]?(?:$|各|具体|本))",
    `(?:为负|亏损|事故)[^。]{0,30}(?:不得${VEST}|比例均?为[0零]|注销)`,
  ].join("|"),
  "g",
);

/** The score of a person, into which the company's result is weighted. */
export const SCORES_COMPLETION = /考核总分|总分[值数]（[A-Z]）/;

// Where the passage on company targets ends.

export const HEADS_TARGETS = /公司[^，。]{0,8}考核(?:要求|目标|条件|指标)?：?$/;
export const OTHER_LEVEL = pattern(
  `^.{0,16}(?:个人|${UNIT_NAME}|组织|子公司|激励对象)[^，。]{0,10}考[核评]|^.{0,16}(?:科学性|合理性)`,
);
export const GROWTH_OVER_LOSS = /[^。]{0,30}增长率[^。]{0,60}(?:绝对值|\|)[^。]{0,30}/g;
export const GROWTHS_ADDED =
  /累[计积][^=。]{0,16}增长率[^=。]{0,4}(?:=[^。]*(?:-1）|增长率)\+|(?:=|是?指|为)[^。]*增长率的?(?:之和|累[计加]值?)(?:[。；]|$))/;
export const SUM_OVER_BASE =
  /累[计积][^=。]{0,16}增长率[^=。]{0,4}(?:=|是?指|计算公式[为：])[^。]*(?:\+[^。]*）|累计[^。]*|之和）?)[/÷]/;

export function joinersIn(words: string): Joiner[] {
  const relevant = words.replace(ONE_OF_THE_CONDITIONS, "");
  return JOINERS.filter(([, sign]) => sign.test(relevant)).map(([joiner]) => joiner);
}

/** Undefined where the words name none, or several. */
export function joinerIn(words: string): Joiner | undefined {
  const [first, second] = joinersIn(words);
  return second ? undefined : first;
}
