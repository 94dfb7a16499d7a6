import type { ColumnSpec } from "../formats/tables/header.ts";

const named = (headers: string, pattern?: RegExp): ColumnSpec => ({ headers: headers.split(" "), pattern });

/** As Wind, 同花顺, 东方财富, 通达信, tushare, akshare, baostock and Yahoo head them. */
export const PRICE_COLUMNS = {
  date: {
    ...named("日期 交易日期 交易日 date tradedate tradingdate tradedt 时间 交易时间 datetime time day"),
    required: true,
  },
  code: named("股票代码 证券代码 代码 wind代码 tscode code symbol ticker thscode windcode"),
  adjustedClose: named("adjclose adjustedclose 复权收盘价 前复权收盘价 后复权收盘价"),
  close: named("收盘价 收盘 close closeprice closingprice 收盘点位 收盘指数"),
  high: named("最高价 最高 high highprice"),
  low: named("最低价 最低 low lowprice"),
  previousClose: named("前收盘价 前收盘 前收 昨收盘 昨收价 昨收 preclose prevclose previousclose"),
  change: named("涨跌额 涨跌 change chg"),
  volume: named(
    "成交量 成交股数 成交数量 交易量 总手 总量 volume vol",
    /^(?:成交量|(?:trading)?vol(?:ume)?)\/?(?:in)?(?:[百千万亿]*[手股]|lots?|shares?)?$/,
  ),
  // Beside "amount", "turnover" is the rate of turnover.
  turnover: named(
    "成交额 成交金额 交易金额 交易额 总金额 金额 amount amt money turnover value",
    /^(?:成交金?额|amount|turnover)\/?(?:in)?(?:[百千万亿]*元?|yuan|cny|rmb)$/,
  ),
  status: named("交易状态 tradestatus"),
  adjustment: named("复权状态 adjustflag"),
} as const;

export type PriceField = keyof typeof PRICE_COLUMNS;
