import { type Text, text } from "../../messages/text.ts";
import type { Grant } from "../../plan/model.ts";
import type { Day } from "../../values/day.ts";
import { Exact, type Shares } from "../../values/exact.ts";

export const ACCOUNTS = {
  expense: text("管理费用", "Administrative expenses"),
  "finance-cost": text("财务费用", "Finance costs"),
  bank: text("银行存款", "Bank"),
  "share-capital": text("股本", "Share capital"),
  "share-premium": text("资本公积——股本溢价", "Capital reserve: share premium"),
  "other-reserve": text("资本公积——其他资本公积", "Capital reserve: other"),
  "treasury-stock": text("库存股", "Treasury stock"),
  "repurchase-liability": text("其他应付款——限制性股票回购义务", "Other payables: repurchase obligation"),
  "profit-distribution": text("利润分配——应付现金股利或利润", "Profit distribution: cash dividends"),
  "dividends-payable": text("应付股利——限制性股票股利", "Dividends payable: restricted stock"),
};

export const PURPOSES = {
  expense: text("确认股份支付费用", "Share-based payment expense"),
  subscription: text("收到认购款", "Subscription received"),
  obligation: text("确认回购义务", "Repurchase obligation"),
  dividend: text("分配限售股的现金股利", "Dividend on locked shares"),
  "dividend-paid": text("支付限售股的现金股利", "Dividend paid"),
  "dividend-reversed": text("冲回不能解除限售部分的股利分配", "Dividend on forfeited shares reversed"),
  release: text("解除限售，冲销回购义务", "Obligation ended by release"),
  "reserve-transfer": text("结转等待期内的资本公积", "Reserve moved to share premium"),
  exercise: text("行权或归属", "Exercise or vesting"),
  remeasurement: text("按回购价款调整回购义务", "Obligation set to the repurchase price"),
  repurchase: text("支付回购价款", "Repurchase paid"),
  cancellation: text("注销回购的股份", "Shares cancelled"),
};

export type AccountName = keyof typeof ACCOUNTS;

/** A debit is positive and a credit negative. */
export type Posting = [AccountName, Exact];

export interface JournalEntry {
  date: Day;
  grant: Grant;
  purpose: keyof typeof PURPOSES;
  shares?: Shares;
  /** To the fen, debits first. They add up to nothing. */
  postings: Posting[];
}

/** Rounds each posting and gives the difference to one more account. Postings of nothing are dropped. */
export function balancedBy(account: AccountName, ...postings: Posting[]): Posting[] {
  const rounded = postings.map(([name, amount]): Posting => [name, amount.round(2)]);
  return debitsFirst([...rounded, [account, Exact.sum(rounded.map(([, amount]) => amount)).negated()]]);
}

/** One posting for each account. */
export function combined(postings: readonly Posting[]): Posting[] {
  const sums = new Map<AccountName, Exact>();
  for (const [account, amount] of postings) sums.set(account, amount.plus(sums.get(account) ?? 0));
  return debitsFirst([...sums]);
}

function debitsFirst(postings: readonly Posting[]): Posting[] {
  return [...postings.filter(([, amount]) => amount.gt(0)), ...postings.filter(([, amount]) => amount.lt(0))];
}

export function transfer(debit: AccountName, credit: AccountName, amount: Exact): Posting[] {
  return balancedBy(credit, [debit, amount]);
}

/** An entry that could not be made. */
export interface Omission {
  date: Day;
  grant: Grant;
  why: Text;
  /** The grant's later entries rest on it, and are left out too. */
  lasting: boolean;
}
