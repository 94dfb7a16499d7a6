import { type Text, text } from "../messages/text.ts";
import { chineseNumeral } from "../values/chinese.ts";
import { groupBy } from "../values/group.ts";
import type { Citation, Verification } from "./provision.ts";

const source =
  (title: string, usually: Verification) =>
  (article: string | null = null, verified = usually): Citation => ({ source: title, article, verified });

export const measures = source("上市公司股权激励管理办法", "text");
export const companyLaw = source("中华人民共和国公司法", "text");
export const labourContractLaw = source("中华人民共和国劳动合同法", "recalled");
export const securitiesLaw = source("中华人民共和国证券法", "text");
export const meetingRules = source("上市公司股东会规则", "text");
export const governanceCode = source("上市公司治理准则", "text");
export const chinextRules = source("深圳证券交易所创业板股票上市规则", "text");
export const starRules = source("上海证券交易所科创板股票上市规则", "text");
export const starSupervision = source("科创板上市公司持续监管办法（试行）", "text");
export const bseSupervision = source("北京证券交易所上市公司持续监管办法（试行）", "text");
export const bseRules = source("北京证券交易所股票上市规则", "text");
export const sseGuideline = source("上海证券交易所上市公司自律监管指引第1号——规范运作", "text");
export const chinextGuideline = source("深圳证券交易所上市公司自律监管指引第2号——创业板上市公司规范运作", "text");
export const chinextSelfCheck = source("创业板上市公司股权激励计划自查表", "secondary");
export const sseFormat = source("上海证券交易所公告格式第四十二号", "text");
export const dealingRules = source("上市公司董事、监事和高级管理人员所持本公司股份及其变动管理规则", "text");
export const dealingRules2025 = source("上市公司董事和高级管理人员所持本公司股份及其变动管理规则", "text");
export const shortSwingRules = source("关于短线交易监管的若干规定", "text");
export const esopGuidance = source("关于上市公司实施员工持股计划试点的指导意见", "text");
export const stateTrialMeasures = source("国有控股上市公司（境内）实施股权激励试行办法", "text");
export const stateNotice2008 = source("关于规范国有控股上市公司实施股权激励制度有关问题的通知", "text");
export const stateNotice2019 = source("关于进一步做好中央企业控股上市公司股权激励工作有关事项的通知", "secondary");
export const stateGuideline = source("中央企业控股上市公司实施股权激励工作指引", "text");
export const taxNotice2018 = source("财税〔2018〕164号", "text");
export const taxExtensions = source("财政部 税务总局公告2021年第42号、2023年第2号", "recalled");
export const taxNotice2023 = source("财政部 税务总局公告2023年第25号", "text");
export const taxDeferral2024 = source("财政部 税务总局公告2024年第2号", "text");
export const taxReporting2021 = source("税总征科发〔2021〕69号", "text");
export const depositBenchmark = source("中国人民银行金融机构人民币存款基准利率", "secondary");

/** For what the plan binds itself to, and for plain arithmetic. */
export const THE_PLAN: Citation = { source: "本计划", article: null };

export const VERIFICATION_LABELS: Record<Verification, Text> = {
  text: text("已对照条文", "checked against the text"),
  secondary: text("仅见于公告或二手资料", "seen only in filings or commentary"),
  recalled: text("未找到出处，待核实", "no source at hand"),
};

/** 《上市公司股权激励管理办法》第十五条, with a caution where the text itself was not seen. */
export function cite({ source, article, verified }: Citation): Text {
  if (!verified) return text(source, "the plan itself");
  const place = article ? placeIn(article) : text("", "");
  const caution = verified === "text" ? undefined : VERIFICATION_LABELS[verified];
  return text(
    `《${source}》${place.zh}${caution ? `，${caution.zh}` : ""}`,
    `${source}${place.en}${caution ? `; ${caution.en}` : ""}`,
  );
}

/** One entry for each source, as an opinion cites it: 《管理办法》第十二条、第十四条. An unverified number is left out. */
export function citeInPaper(citations: readonly Citation[]): string[] {
  return groupBy(citations, ({ source }) => source).map((ofSource) => {
    const [{ source }] = ofSource;
    const articles = new Set(ofSource.flatMap(({ article, verified }) => (verified === "text" && article) || []));
    const places = [...articles]
      .sort((a, b) => (inOrder(a) < inOrder(b) ? -1 : 1))
      .map((article) =>
        source === esopGuidance().source ? `第（${chineseNumeral(Number(article))}）项` : placeIn(article).zh,
      );
    return `《${SHORT_TITLES[source] ?? source}》${places.join("、")}`;
  });
}

/** A notice has parts and items, such as 四（二）, which are not called articles. */
function placeIn(article: string): Text {
  if (!/^\d/.test(article)) return text(article, `, ${article}`);
  return text(`第${/^\d+$/.test(article) ? chineseNumeral(Number(article)) : article}条`, `, Art. ${article}`);
}

/** As filings abbreviate them. */
export const SHORT_TITLES: Readonly<Record<string, string>> = {
  [measures().source]: "管理办法",
  [companyLaw().source]: "公司法",
  [securitiesLaw().source]: "证券法",
  [chinextRules().source]: "创业板上市规则",
  [starRules().source]: "科创板上市规则",
  [starSupervision().source]: "科创板持续监管办法",
  [chinextGuideline().source]: "创业板规范运作指引",
  [chinextSelfCheck().source]: "创业板自查表",
  [sseFormat().source]: "公告格式第42号",
  [bseSupervision().source]: "北交所持续监管办法",
  [bseRules().source]: "北交所上市规则",
  [sseGuideline().source]: "规范运作指引",
  [esopGuidance().source]: "指导意见",
  [stateTrialMeasures().source]: "175号文",
  [stateNotice2008().source]: "171号文",
  [stateNotice2019().source]: "102号文",
  [stateGuideline().source]: "178号文",
};

/** Puts 7.7.8 before 7.7.10. */
function inOrder(article: string): string {
  return article.replace(/\d+/g, (digits) => digits.padStart(4, "0"));
}
