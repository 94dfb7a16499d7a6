import { type Text, text } from "../../messages/text.ts";

const OF_STEP = {
  granted: text("授予数量", "the quantity granted"),
  grantees: text("授予人数", "the number of grantees"),
  price: text("授予或行权价格", "the grant or exercise price"),
  subscription: text("认购资金", "the money subscribed"),
  adjustedPrice: text("调整后的价格", "the adjusted price"),
  adjustedQuantity: text("调整后的数量", "the adjusted quantity"),
  vested: text("解除限售、归属或行权的数量", "the quantity released, vested or exercised"),
  recipients: text("解除限售、归属或行权的人数", "the number of people who qualify"),
  repurchased: text("回购数量", "the quantity repurchased"),
  sellers: text("回购涉及的人数", "the number of people bought out"),
  repurchasePrice: text("回购价格", "the repurchase price"),
  repurchaseAmount: text("回购金额", "the cost of the repurchase"),
  grantDay: text("授予日", "the grant date"),
  registrationDay: text("登记日", "the day of registration"),
  listingDay: text("上市流通日", "the day of listing"),
  cancellationDay: text("注销日", "the day of cancellation"),
};
const CAPITAL_PARTS = {
  restricted: text("有限售条件股份", "restricted shares"),
  unrestricted: text("无限售条件股份", "unrestricted shares"),
  total: text("股份总数", "total shares"),
};
const CAPITAL_COLUMNS = {
  before: text("变动前的", "before the change"),
  change: text("本次增减的", "added or removed"),
  after: text("变动后的", "after the change"),
};

export type CapitalPart = keyof typeof CAPITAL_PARTS;
export type CapitalColumn = keyof typeof CAPITAL_COLUMNS;

/** What a figure in an announcement or an opinion can be about. */
export type StepSubject = keyof typeof OF_STEP | `${CapitalPart}.${CapitalColumn}`;

export function isOfCapital(subject: StepSubject): subject is `${CapitalPart}.${CapitalColumn}` {
  return !(subject in OF_STEP);
}

export function subjectName(subject: StepSubject): Text {
  if (!isOfCapital(subject)) return OF_STEP[subject];
  const [part, column] = subject.split(".") as [CapitalPart, CapitalColumn];
  const [what, when] = [CAPITAL_PARTS[part], CAPITAL_COLUMNS[column]];
  return text(when.zh + what.zh, `the ${what.en} ${when.en}`);
}
